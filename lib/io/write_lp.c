/* The positional integer programme, in the CPLEX LP format. docs/files.md states it. Jobs,
 * positions and machines count from 1 in the names, and no name holds a job's own. */
#include <inttypes.h>

#include "io/report.h"

enum { TERMS_A_LINE = 6, MOST_TERMS = 100000000, WIDEST_NAME = 60 };

/* Solvers read coefficients as doubles, which hold whole numbers up to this exactly. */
static const int64_t MOST_EXACT = INT64_C(1) << 53;

typedef struct programme {
    etmax_sink *sink;
    const etmax_instance *instance;
    int terms; /* on the current row */
} programme;

static void make_room_for_term(programme *lp) {
    etmax_put(lp->sink, ++lp->terms % TERMS_A_LINE == 0 ? "\n   " : "");
}

static void end_row(programme *lp, const char *relation, int64_t right) {
    etmax_put_format(lp->sink, " %s %s\n", relation,
                     etmax_numeral_of(right, lp->sink->decimals).text);
    lp->terms = 0;
}

/* Subtracts the value of the job at a position, where a job's value is values[job * stride]. */
static void subtract_value_at(programme *lp, int position, const int64_t *values, size_t stride) {
    for (int job = 0; job < lp->instance->jobs && !lp->sink->failure; job++) {
        int64_t value = values[(size_t)job * stride];
        if (value != 0) {
            make_room_for_term(lp);
            etmax_put_format(lp->sink, " %c %s z_%d_%d", value > 0 ? '-' : '+',
                             etmax_numeral_of(etmax_magnitude(value), lp->sink->decimals).text,
                             job + 1, position);
        }
    }
}

static void put_assignment(programme *lp) {
    int jobs = lp->instance->jobs;
    for (int row = 0; row < 2 * jobs && !lp->sink->failure; row++) {
        bool of_job = row < jobs;
        int own = row % jobs + 1;
        etmax_put_format(lp->sink, " %s_%d:", of_job ? "job" : "position", own);
        for (int other = 1; other <= jobs; other++) {
            make_room_for_term(lp);
            etmax_put_format(lp->sink, " %sz_%d_%d", other > 1 ? "+ " : "", of_job ? own : other,
                             of_job ? other : own);
        }
        etmax_put(lp->sink, " = 1\n");
        lp->terms = 0;
    }
    for (int position = 1; position <= lp->instance->prefix_length; position++) {
        etmax_put_format(lp->sink, " prefix_%d: z_%d_%d = 1\n", position,
                         lp->instance->prefix[position - 1] + 1, position);
    }
}

/* Whether an operation can be held up from two sides: by its machine and by its job. */
static bool has_two_predecessors(const etmax_instance *instance, int machine) {
    return machine > 1 || instance->extent.latest_release > 0;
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
 * time here and what each other job takes longer here than there. */
static int64_t longest_wait(const etmax_instance *instance, int machine) {
    int64_t wait = machine == 1 ? latest_start(instance)
                                : instance->ready[machine - 1] + longest_time(instance, machine);
    for (int32_t job = 0; job < instance->jobs; job++) {
        const int64_t *time = etmax_job_times(instance, job) + machine - 1;
        wait += etmax_max(0, time[0] - (machine > 1 ? time[-1] : 0));
    }
    return wait;
}

/* An operation starts when its machine is free plus `idle`, and when its job arrives plus `wait`.
 */
static void put_operation(programme *lp, int position, int machine) {
    const etmax_instance *instance = lp->instance;
    etmax_sink *sink = lp->sink;
    char own[32];
    (void)snprintf(own, sizeof own, "%d_%d", position, machine);
    etmax_put_format(sink, " work_%s: done_%s - start_%s", own, own, own);
    subtract_value_at(lp, position, instance->time + machine - 1, (size_t)instance->machines);
    end_row(lp, "=", 0);

    etmax_put_format(sink, " machine_%s: start_%s", own, own);
    if (instance->waiting || has_two_predecessors(instance, machine)) {
        etmax_put_format(sink, " - idle_%s", own);
    }
    if (position > 1) {
        etmax_put_format(sink, " - done_%d_%d", position - 1, machine);
    }
    end_row(lp, "=", position > 1 ? 0 : instance->ready[machine - 1]);

    if (has_two_predecessors(instance, machine)) {
        etmax_put_format(sink, " arrival_%s: start_%s - wait_%s", own, own, own);
        if (machine > 1) {
            etmax_put_format(sink, " - done_%d_%d", position, machine - 1);
        } else {
            subtract_value_at(lp, position, instance->release, 1);
        }
        end_row(lp, "=", 0);
    }
}

/* Lets only one of `wait` and `idle` be positive, so that the operation starts as early as it can.
 */
static void put_no_delay(programme *lp, int position, int machine, int64_t wait, int64_t idle) {
    int decimals = lp->sink->decimals;
    etmax_put_format(lp->sink, " queue_%d_%d: wait_%d_%d - %s y_%d_%d", position, machine, position,
                     machine, etmax_numeral_of(wait, decimals).text, position, machine);
    end_row(lp, "<=", 0);
    etmax_put_format(lp->sink, " starve_%d_%d: idle_%d_%d + %s y_%d_%d", position, machine,
                     position, machine, etmax_numeral_of(idle, decimals).text, position, machine);
    end_row(lp, "<=", idle);
}

static void put_timing(programme *lp) {
    const etmax_instance *instance = lp->instance;
    /* A machine idles no longer than the one before it idles and works for the same job. */
    int64_t longest_idle = latest_start(instance);
    for (int machine = 1; machine <= instance->machines; machine++) {
        int64_t wait = longest_wait(instance, machine);
        for (int position = 1; position <= instance->jobs; position++) {
            put_operation(lp, position, machine);
            if (!instance->waiting && has_two_predecessors(instance, machine)) {
                put_no_delay(lp, position, machine, etmax_max(wait, 1), etmax_max(longest_idle, 1));
            }
        }
        longest_idle += longest_time(instance, machine);
    }
}

static void put_lateness(programme *lp) {
    int last = lp->instance->machines;
    for (int k = 1; k <= lp->instance->jobs; k++) {
        etmax_put_format(lp->sink, " date_%d: due_%d", k, k);
        subtract_value_at(lp, k, lp->instance->due, 1);
        end_row(lp, "=", 0);
        etmax_put_format(lp->sink, " ahead_%d: max_earliness + done_%d_%d - due_%d >= 0\n", k, k,
                         last, k);
        etmax_put_format(lp->sink, " behind_%d: max_tardiness - done_%d_%d + due_%d >= 0\n", k, k,
                         last, k);
    }
    if (lp->instance->jobs == 0) {
        etmax_put(lp->sink, " no_jobs: max_earliness + max_tardiness = 0\n");
    }
}

static void put_variables(programme *lp) {
    const etmax_instance *instance = lp->instance;
    etmax_put(lp->sink, instance->jobs > 0 ? "Bounds\n" : "");
    for (int position = 1; position <= instance->jobs; position++) {
        etmax_put_format(lp->sink, " due_%d free\n", position);
    }
    etmax_put(lp->sink, instance->jobs > 0 ? "Binaries\n" : "");
    for (int position = 1; position <= instance->jobs && !lp->sink->failure; position++) {
        for (int job = 1; job <= instance->jobs; job++) {
            make_room_for_term(lp);
            etmax_put_format(lp->sink, " z_%d_%d", job, position);
        }
        for (int machine = 1; !instance->waiting && machine <= instance->machines; machine++) {
            if (has_two_predecessors(instance, machine)) {
                make_room_for_term(lp);
                etmax_put_format(lp->sink, " y_%d_%d", position, machine);
            }
        }
        etmax_put_byte(lp->sink, '\n');
        lp->terms = 0;
    }
}

static etmax_code check_reach(const etmax_instance *instance, etmax_error *error) {
    int64_t jobs = instance->jobs;
    if (jobs * jobs > MOST_TERMS / (instance->machines + 4)) {
        return etmax_fail(
            error, ETMAX_ERROR_UNSUPPORTED,
            "the integer programme of %d jobs on %d machines would have over %d terms",
            instance->jobs, instance->machines, MOST_TERMS);
    }
    int64_t weight = etmax_max(instance->earliness_weight, instance->tardiness_weight);
    if (etmax_max(etmax_span(instance), 1) * weight > MOST_EXACT) {
        return etmax_fail(error, ETMAX_ERROR_UNSUPPORTED,
                          "the integer programme does not model a total time past 2^53 units, "
                          "which solvers would round; use a coarser time unit");
    }
    return ETMAX_OK;
}

etmax_code etmax_write_lp(etmax_sink *sink, const etmax_instance *instance, etmax_error *error) {
    etmax_code code = check_reach(instance, error);
    if (code) {
        return code;
    }
    etmax_put_format(sink, "\\ Flow shop, jobs: %d, machines: %d. %s\n", instance->jobs,
                     instance->machines, etmax_waiting_rule(instance->waiting));
    etmax_put(sink, "\\ z_j_k = 1 puts job j in position k.\n");
    for (int32_t job = 0; job < instance->names.count; job++) {
        etmax_put_format(sink, "\\ Job %d is named '", job + 1);
        etmax_put_label(sink, instance, (size_t)job, WIDEST_NAME, false);
        etmax_put(sink, "'\n");
    }
    etmax_put_format(sink,
                     "Minimize\n cost: %" PRId64 " max_earliness + %" PRId64
                     " max_tardiness\nSubject To\n",
                     instance->earliness_weight, instance->tardiness_weight);
    programme lp = {sink, instance, 0};
    put_assignment(&lp);
    put_timing(&lp);
    put_lateness(&lp);
    put_variables(&lp);
    etmax_put(sink, "End\n");
    return ETMAX_OK;
}
