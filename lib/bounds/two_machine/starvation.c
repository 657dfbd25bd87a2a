#include "bounds/two_machine/starvation.h"

/* A job's idle time comes before the end of every set of earliest deadlines that holds it. */
void etmax_find_allowed_idle(const etmax_segment *segment, int64_t *allowed) {
    int64_t work = segment->second_free + segment->second_total;
    int64_t slack = INT64_MAX;
    for (int32_t position = segment->count; position-- > 0;) {
        const etmax_f2_job *job = &segment->shop->job[segment->by_deadline[position]];
        slack = etmax_min(slack, etmax_deadline(segment, job) - work);
        allowed[segment->by_deadline[position]] = slack;
        work -= job->second;
    }
}

/* The idle time that the releases force before a job must fit before the deadline of every set of
 * earliest deadlines that holds the job. */
int64_t etmax_starvation_excess(const etmax_segment *segment, int64_t *scratch) {
    const etmax_segment own = *segment;
    const etmax_f2_job *jobs = own.shop->job;
    etmax_find_allowed_idle(&own, scratch);
    etmax_supply supply = {{0}};
    int64_t excess = 0;
    for (int32_t position = 0; position < own.count; position++) {
        int32_t j = own.by_release[position];
        int64_t release = etmax_release(&jobs[j]);
        int64_t supplied = etmax_supply_within(&supply, release - 1 - own.first_free);
        excess = etmax_max(excess, release - supplied - own.second_free - scratch[j]);
        etmax_supply_add(&supply, jobs[j].first, jobs[j].second);
    }
    return excess;
}

/* The spare time is what machine 2 can afford before any job outside the pool starts. A job of the
 * pool may run after those, but the idle time counted here lies before its release, which is no
 * later than theirs. */
bool etmax_fringe_starves(const etmax_fringe *fringe, const etmax_fringe_node *node) {
    etmax_supply supply = {{0}};
    for (int index = 0; index < fringe->size; index++) {
        const etmax_fringe_job *job = &fringe->pool[index];
        if (!etmax_fringe_holds(node, index)) {
            int64_t supplied = etmax_supply_within(&supply, job->release - 1 - node->leader_free);
            if (job->release - supplied > etmax_fringe_latest_start(fringe, node)) {
                return true;
            }
            etmax_supply_add(&supply, job->lead, job->follow);
        }
    }
    return false;
}
