/* The tests work on copies of the segment and the survey, which a store to `ends` cannot alias. */
#include "bounds/windows.h"

#include "bounds/starvation.h"
#include "support/prefetch.h"

/* Johnson's order leaps about the jobs, so a long list is fetched this many positions ahead. */
enum { AHEAD = 24 };

static inline void strike(etmax_survey *survey, int32_t job, etmax_end end, bool impossible) {
    survey->ends[job] &= (uint8_t) ~(impossible ? end : 0);
}

void etmax_open_ends(const etmax_segment *segment, etmax_survey *survey) {
    const etmax_segment own = *segment;
    const etmax_pair_job *jobs = own.pair->job;
    uint8_t *ends = survey->ends;
    int64_t first_end = own.first_free + own.first_total;
    for (int32_t position = 0; position < own.count; position++) {
        int32_t j = own.by_release[position];
        int64_t release = etmax_release(&own, &jobs[j]);
        int64_t latest = etmax_deadline(&own, &jobs[j]) - jobs[j].second;
        int64_t start = etmax_front_start(&own, &jobs[j]);
        bool front = (release <= start) & (start <= latest);
        bool back =
            (etmax_max(first_end, release) <= latest) & (own.least_end <= latest + jobs[j].second);
        ends[j] = (uint8_t)(front * ETMAX_FRONT + back * ETMAX_BACK);
    }
    survey->need = 0;
}

/* Even if machine 2 took any number of jobs at once, each must leave machine 1 by its deadline less
 * its second time, and MST2 order is best for that. A job put first delays those before it. */
int64_t etmax_first_machine_excess(const etmax_segment *segment, etmax_survey *out) {
    const etmax_segment own = *segment;
    const etmax_pair_job *jobs = own.pair->job;
    etmax_survey survey = *out;
    int64_t now = own.first_free - own.tardiness;
    int64_t least = INT64_MAX;
    for (int32_t position = 0; position < own.count; position++) {
        int32_t j = own.by_release[position];
        strike(&survey, j, ETMAX_FRONT, jobs[j].first > least);
        now += jobs[j].first;
        int64_t slack = jobs[j].due - jobs[j].second - now;
        least = etmax_min(least, slack);
    }
    return -least;
}

/* Machine 2 alone does best in EDD order, and starts no sooner than its first job arrives. A job
 * put first delays those before it until its end, and all the others until its start. */
int64_t etmax_second_machine_excess(const etmax_segment *segment, etmax_survey *out) {
    const etmax_segment own = *segment;
    const etmax_pair_job *jobs = own.pair->job;
    etmax_survey survey = *out;
    int64_t work = 0;
    int64_t latest_start = INT64_MAX;
    int64_t shortest = INT64_MAX;
    for (int32_t position = 0; position < own.count; position++) {
        const etmax_pair_job *job = &jobs[own.by_due[position]];
        survey.scratch[position] = latest_start;
        shortest = etmax_min(shortest, job->first);
        work += job->second;
        int64_t start = etmax_deadline(&own, job) - work;
        latest_start = etmax_min(latest_start, start);
    }
    int64_t excess = etmax_max(own.second_free, own.first_free + shortest) - latest_start;
    if (excess > 0) {
        return excess;
    }
    for (int32_t position = 0; position < own.count; position++) {
        int32_t j = own.by_due[position];
        int64_t start = etmax_front_start(&own, &jobs[j]);
        strike(&survey, j, ETMAX_FRONT,
               (start > latest_start) | (start + jobs[j].second > survey.scratch[position]));
    }
    return 0;
}

/* No order ends sooner than Johnson's, and that stays Johnson's order when a job is taken out. The
 * path through a job is machine 1 up to it and machine 2 from it on. */
int64_t etmax_makespan_excess(const etmax_segment *segment, etmax_survey *out) {
    const etmax_segment own = *segment;
    const etmax_pair_job *jobs = own.pair->job;
    etmax_survey survey = *out;
    int64_t *before = survey.scratch;
    int64_t path = own.first_free + own.second_total;
    int64_t longest = ETMAX_LONG_AGO;
    for (int32_t position = 0; position < own.count; position++) {
        const etmax_pair_job *job = &jobs[own.by_johnson[position]];
        if (position + AHEAD < own.count) {
            etmax_prefetch(&jobs[own.by_johnson[position + AHEAD]]);
        }
        before[position] = longest;
        longest = etmax_max(longest, path + job->first);
        path += job->first - job->second;
    }
    int64_t end = etmax_deadline(&own, &jobs[own.by_due[own.count - 1]]);
    int64_t unbroken = own.second_free + own.second_total;
    if (etmax_max(longest, unbroken) > end) {
        return etmax_max(longest, unbroken) - end;
    }
    int64_t after = ETMAX_LONG_AGO;
    for (int32_t position = own.count; position-- > 0;) {
        int32_t j = own.by_johnson[position];
        if (position >= AHEAD) {
            etmax_prefetch(&jobs[own.by_johnson[position - AHEAD]]);
        }
        int64_t gain = jobs[j].first - jobs[j].second;
        int64_t if_last = etmax_max(etmax_max(before[position], unbroken), after - gain);
        strike(&survey, j, ETMAX_FRONT, before[position] + gain > end);
        strike(&survey, j, ETMAX_BACK, if_last > etmax_deadline(&own, &jobs[j]));
        after = etmax_max(after, path + jobs[j].second);
        path -= gain;
    }
    return 0;
}

/* The mirror of the second machine's test: the jobs from any release on start no sooner than it,
 * and must all end in time. A job put last adds its own time to the ones released after it. */
int64_t etmax_release_excess(const etmax_segment *segment, etmax_survey *out) {
    const etmax_segment own = *segment;
    const etmax_pair_job *jobs = own.pair->job;
    etmax_survey survey = *out;
    int64_t work = 0;
    int64_t end = ETMAX_LONG_AGO;
    for (int32_t position = own.count; position-- > 0;) {
        const etmax_pair_job *job = &jobs[own.by_release[position]];
        survey.scratch[position] = end + job->second;
        work += job->second;
        end = etmax_max(end, etmax_release(&own, job) + work);
    }
    end = etmax_max(end, own.least_end);
    int64_t excess = end - etmax_deadline(&own, &jobs[own.by_due[own.count - 1]]);
    if (excess > 0) {
        return excess;
    }
    for (int32_t position = 0; position < own.count; position++) {
        int32_t j = own.by_release[position];
        strike(&survey, j, ETMAX_BACK,
               etmax_max(end, survey.scratch[position]) > etmax_deadline(&own, &jobs[j]));
    }
    out->need = end - own.second_free - own.second_total;
    return 0;
}

/* Without waiting, the first to run among the jobs from some release on is held back only by the
 * jobs released sooner. These delay it most in reverse Johnson order: they keep both machines busy
 * for at most the longer time of each, plus the shorter time of one, or its own first time. */
int64_t etmax_delay_shortfall(const etmax_segment *segment, etmax_survey *survey) {
    const etmax_segment own = *segment;
    const etmax_pair_job *jobs = own.pair->job;
    int64_t *arrival = survey->scratch; /* the least release - first, from each position on */
    int64_t least = INT64_MAX;
    for (int32_t position = own.count; position-- > 0;) {
        const etmax_pair_job *job = &jobs[own.by_release[position]];
        arrival[position] = least = etmax_min(least, etmax_release(&own, job) - job->first);
    }
    int64_t longer = own.first_free;
    int64_t shorter = 0;
    int64_t unbroken = own.second_free;
    int64_t shortfall = 0;
    for (int32_t position = 0; position < own.count; position++) {
        const etmax_pair_job *job = &jobs[own.by_release[position]];
        int64_t if_held = etmax_release(&own, job) - etmax_max(unbroken, longer + shorter);
        shortfall = etmax_max(shortfall, etmax_min(if_held, arrival[position] - longer));
        longer += etmax_max(job->first, job->second);
        shorter = etmax_max(shorter, etmax_min(job->first, job->second));
        unbroken += job->second;
    }
    return etmax_max(shortfall, own.least_end - etmax_max(unbroken, longer + shorter));
}

/* The idle time that the releases force before a job must fit before the deadline of every set of
 * earliest due dates that holds the job. */
int64_t etmax_starvation_excess(const etmax_segment *segment, etmax_survey *survey) {
    const etmax_segment own = *segment;
    const etmax_pair_job *jobs = own.pair->job;
    etmax_find_allowed_idle(&own, survey->scratch);
    etmax_supply supply = {{0}};
    int64_t excess = 0;
    for (int32_t position = 0; position < own.count; position++) {
        int32_t j = own.by_release[position];
        int64_t release = etmax_release(&own, &jobs[j]);
        int64_t supplied = etmax_supply_within(&supply, release - 1 - own.first_free);
        excess = etmax_max(excess, release - supplied - own.second_free - survey->scratch[j]);
        etmax_supply_add(&supply, jobs[j].first, jobs[j].second);
    }
    return excess;
}

/* A job's idle time comes before the end of every set of earliest due dates that holds it. */
void etmax_find_allowed_idle(const etmax_segment *segment, int64_t *allowed) {
    int64_t work = segment->second_free + segment->second_total;
    int64_t slack = INT64_MAX;
    for (int32_t position = segment->count; position-- > 0;) {
        const etmax_pair_job *job = &segment->pair->job[segment->by_due[position]];
        slack = etmax_min(slack, etmax_deadline(segment, job) - work);
        allowed[segment->by_due[position]] = slack;
        work -= job->second;
    }
}
