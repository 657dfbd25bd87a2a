#include "model/presolve.h"

#include "model/timing.h"
#include "model/window.h"

/* Whether some job is released after the fixed prefix has left the first machine. */
static bool releases_can_bind(const etmax_instance *instance) {
    int64_t free_at = instance->ready[0];
    for (int32_t position = 0; position < instance->prefix_length; position++) {
        etmax_operations job = etmax_operations_of(
            instance, etmax_job_before(instance->prefix, position), instance->prefix[position]);
        job.machines = 1;
        etmax_run_forwards(job, &free_at, &free_at);
    }
    return instance->extent.latest_release > free_at;
}

/* Whether some deadline is before the end of all work, done one operation after another from the
 * latest time for which any of it may have to wait. */
static bool deadlines_can_bind(const etmax_instance *instance) {
    const etmax_extent *extent = &instance->extent;
    int64_t start = etmax_max(extent->latest_ready, extent->latest_release);
    int64_t earliest = ETMAX_NO_DEADLINE;
    for (int32_t job = 0; instance->users.deadlines > 0 && job < instance->jobs; job++) {
        start = etmax_max(start, instance->waiting ? etmax_due_window(instance, job).opens : 0);
        earliest = etmax_min(earliest, instance->terms[job].deadline);
    }
    return earliest < start + extent->total_time + extent->operations * extent->longest_changeover;
}

static bool any_positive(const int64_t *times, size_t count) {
    while (count > 0 && times[count - 1] == 0) {
        count--;
    }
    return count > 0;
}

/* Whether some job needs a changeover if it goes first, or if it follows some other job. */
static bool changeovers_can_bind(const etmax_changeovers *table) {
    int64_t families = 0; /* that have jobs */
    for (int32_t family = 1; family <= table->families.count; family++) {
        families += table->jobs[family] > 0;
    }
    int64_t unlisted = families * (families - 1);
    for (size_t row = ETMAX_FIRST_LISTED_ROW; row < table->row_count; row++) {
        etmax_family_pair pair = table->pairs[row];
        bool occurs = table->jobs[pair.from] > 0 && table->jobs[pair.to] > (pair.from == pair.to);
        if (occurs && any_positive(table->rows + row * table->width, table->width)) {
            return true;
        }
        unlisted -= occurs && pair.from != pair.to;
    }
    return (unlisted > 0 && etmax_common_changeover(table) > 0) ||
           any_positive(table->first,
                        ((size_t)table->families.count + 1) * (size_t)table->machines);
}

etmax_instance etmax_presolved(const etmax_instance *instance) {
    etmax_instance presolved = *instance;
    if (!etmax_is_covered(instance, ETMAX_WITH_READY_TIMES | ETMAX_WITH_PREFIX |
                                        ETMAX_WITH_WAITING | ETMAX_WITH_RELEASES |
                                        ETMAX_WITH_JOB_WEIGHTS | ETMAX_WITH_DUE_WINDOWS |
                                        ETMAX_WITH_DEADLINES | ETMAX_WITH_CHANGEOVERS)) {
        return presolved;
    }
    if (etmax_has_changeovers(instance) && !changeovers_can_bind(instance->changeovers)) {
        presolved.extent.longest_changeover = 0;
    }
    presolved.users.deadlines *= deadlines_can_bind(&presolved);
    presolved.releases_cannot_bind = !releases_can_bind(&presolved);
    return presolved;
}
