#include "io/write/lp/operations.h"

/* Whether an operation can be held up from two sides: by its machine and by its job. */
static bool has_two_predecessors(const etmax_instance *instance, int machine) {
    return machine > 1 || instance->extent.latest_release > 0;
}

bool etmax_lp_forbids_delay(const etmax_instance *instance, int machine) {
    return !instance->waiting && has_two_predecessors(instance, machine);
}

static int64_t latest_start(const etmax_instance *instance) {
    return etmax_max(instance->extent.latest_ready, instance->extent.latest_release);
}

static int64_t longest_time(const etmax_instance *instance, int machine) {
    int64_t longest = 0;
    for (int32_t job = 0; job < instance->jobs; job++) {
        longest = etmax_max(longest, etmax_job_times(instance, job)[machine - 1]);
    }
    return longest;
}

/* No job queues longer before a machine. From one job to the next the wait grows by at most the
 * former's time here less the latter's time on the machine before; so over a run of jobs, by one
 * time here and what each other job takes longer here than there. Each changeover
 * may add to that. */
static int64_t longest_wait(const etmax_instance *instance, int machine) {
    int64_t wait = machine == 1 ? latest_start(instance)
                                : instance->ready[machine - 1] + longest_time(instance, machine);
    for (int32_t job = 0; job < instance->jobs; job++) {
        const int64_t *time = etmax_job_times(instance, job) + machine - 1;
        wait += etmax_max(0, time[0] - (machine > 1 ? time[-1] : 0)) +
                instance->extent.longest_changeover;
    }
    return wait;
}

/* An operation starts when its machine is free and set up plus `idle`, and when its job arrives
 * plus `wait`. */
static void put_operation(etmax_lp *lp, const etmax_lp_families *families, int position,
                          int machine) {
    const etmax_instance *instance = lp->instance;
    etmax_sink *sink = lp->sink;
    char own[32];
    (void)snprintf(own, sizeof own, "%d_%d", position, machine);
    etmax_put_format(sink, " work_%s: done_%s - start_%s", own, own, own);
    etmax_lp_subtract_at(lp, position, instance->time + machine - 1, (size_t)instance->machines);
    etmax_lp_end_row(lp, "=", 0);

    etmax_put_format(sink, " machine_%s: start_%s", own, own);
    if (instance->waiting || has_two_predecessors(instance, machine)) {
        etmax_put_format(sink, " - idle_%s", own);
    }
    if (position > 1) {
        etmax_put_format(sink, " - done_%d_%d", position - 1, machine);
    }
    etmax_lp_subtract_changeover(lp, families, position, machine);
    etmax_lp_end_row(lp, "=", position > 1 ? 0 : instance->ready[machine - 1]);

    if (has_two_predecessors(instance, machine)) {
        etmax_put_format(sink, " arrival_%s: start_%s - wait_%s", own, own, own);
        if (machine > 1) {
            etmax_put_format(sink, " - done_%d_%d", position, machine - 1);
        } else {
            etmax_lp_subtract_at(lp, position, instance->release, 1);
        }
        etmax_lp_end_row(lp, "=", 0);
    }
}

/* Lets only one of `wait` and `idle` be positive, so that the operation starts as early as it can.
 */
static void put_no_delay(etmax_lp *lp, int position, int machine, int64_t wait, int64_t idle) {
    int decimals = lp->sink->decimals;
    etmax_put_format(lp->sink, " queue_%d_%d: wait_%d_%d - %s y_%d_%d", position, machine, position,
                     machine, etmax_numeral_of(wait, decimals).text, position, machine);
    etmax_lp_end_row(lp, "<=", 0);
    etmax_put_format(lp->sink, " starve_%d_%d: idle_%d_%d + %s y_%d_%d", position, machine,
                     position, machine, etmax_numeral_of(idle, decimals).text, position, machine);
    etmax_lp_end_row(lp, "<=", idle);
}

void etmax_lp_put_operations(etmax_lp *lp, const etmax_lp_families *families) {
    const etmax_instance *instance = lp->instance;
    /* A machine idles no longer than the one before it idles, is set up and works for the same job.
     */
    int64_t longest_idle = latest_start(instance);
    for (int machine = 1; machine <= instance->machines; machine++) {
        int64_t wait = longest_wait(instance, machine);
        for (int position = 1; position <= instance->jobs; position++) {
            put_operation(lp, families, position, machine);
            if (etmax_lp_forbids_delay(instance, machine)) {
                put_no_delay(lp, position, machine, etmax_max(wait, 1), etmax_max(longest_idle, 1));
            }
        }
        longest_idle += longest_time(instance, machine) + instance->extent.longest_changeover;
    }
}
