#include "model/waiting.h"

#include "model/timing.h"
#include "support/alloc.h"

enum { MANY_OPERATIONS = 4096 };

/* A job on the last machine, without holds. */
typedef struct passage {
    int64_t soonest; /* end */
    int64_t time;
    int64_t changeover;
} passage;

/* A sequence to be timed again and again. A long one runs through the earlier machines only once.
 */
typedef struct timer {
    const etmax_instance *instance;
    const int32_t *sequence;
    int64_t *free_at;
    passage *passages; /* NULL if they are not kept */
} timer;

static passage run_position(const timer *self, int32_t position) {
    const etmax_instance *instance = self->instance;
    int32_t last = instance->machines - 1;
    etmax_operations operations = etmax_operations_of(
        instance, etmax_job_before(self->sequence, position), self->sequence[position]);
    etmax_fetch_ahead(instance, self->sequence, position);
    return (passage){etmax_run_forwards(operations, self->free_at, self->free_at),
                     operations.time[last], etmax_changeover_on(operations.changeover, last)};
}

static etmax_timing time_within(const timer *self, int64_t allowance) {
    const etmax_instance *instance = self->instance;
    etmax_timing timing = {.tardiest = ETMAX_NO_JOB, .held = ETMAX_NO_JOB};
    int32_t held = ETMAX_NO_JOB;
    etmax_reset_machines(instance, self->free_at);
    int64_t end = self->free_at[instance->machines - 1]; /* with the holds */
    for (int32_t position = 0; position < instance->jobs; position++) {
        int32_t job = self->sequence[position];
        passage own = self->passages ? self->passages[position] : run_position(self, position);
        int64_t opens = etmax_window_of(instance, job, (etmax_point){allowance, 0}).opens;
        int32_t column = 0;
        etmax_operations last = {&own.time, 1, own.soonest - own.time, {&own.changeover, &column}};
        etmax_run_held(last, opens, &end, &end);
        if (end == own.soonest || end == opens) {
            held = end == own.soonest ? ETMAX_NO_JOB : job;
        }
        etmax_point point = etmax_incur(instance, timing.point, job, end);
        if (point.tardiness > timing.point.tardiness) {
            timing.tardiest = job;
            timing.tardiest_end = end;
            timing.held = held;
        }
        timing.point = point;
        timing.overruns |= end > own.soonest && etmax_overrun_of(instance, job, end) > 0;
    }
    return timing;
}

etmax_timing etmax_time_with_waiting(const etmax_instance *instance, const int32_t *sequence,
                                     int64_t allowance, int64_t *free_at) {
    timer once = {.instance = instance, .sequence = sequence};
    once.free_at = free_at;
    return time_within(&once, allowance);
}

/* A range of allowances, and a bound on their cost. */
typedef struct range {
    int64_t low;
    int64_t high;
    int64_t bound;
} range;

/* At any allowance, the tardiest job of one timing ends no sooner than that timing's hold makes it.
 * That end falls by 1 at each multiple of the held job's weight, and the cost rises in between. So
 * this bound is least at the range's start, its first multiple or its last that matters. */
static range bound_range(const etmax_instance *instance, const etmax_timing *timing,
                         int64_t allowance, int64_t low, int64_t high) {
    if (low > high || timing->held == ETMAX_NO_JOB) {
        int64_t bound = low > high
                            ? INT64_MAX
                            : etmax_cost(instance, (etmax_point){low, timing->point.tardiness});
        return (range){low, high, bound};
    }
    int64_t weight = etmax_terms_of(instance, timing->held).early_weight;
    int64_t on_time = timing->tardiest_end - instance->due[timing->tardiest] + allowance / weight;
    int64_t trials[] = {low, etmax_divide_up(low, weight) * weight,
                        etmax_min(high / weight, on_time) * weight};
    range result = {low, high, INT64_MAX};
    for (size_t i = 0; i < sizeof trials / sizeof *trials; i++) {
        if (low <= trials[i] && trials[i] <= high) {
            int64_t end =
                instance->due[timing->tardiest] + etmax_max(0, on_time - trials[i] / weight);
            int64_t tardiness = etmax_own_point(instance, timing->tardiest, end).tardiness;
            result.bound =
                etmax_min(result.bound, etmax_cost(instance, (etmax_point){trials[i], tardiness}));
        }
    }
    return result;
}

static int64_t least_allowance(const timer *self, int64_t high) {
    int64_t low = 0;
    for (int64_t trial = 0; self->instance->users.deadlines && low < high;
         trial = low + (high - low) / 2) {
        if (time_within(self, trial).overruns) {
            low = trial + 1;
        } else {
            high = trial;
        }
    }
    return low;
}

static etmax_point cheaper(const etmax_instance *instance, etmax_point best, etmax_point other) {
    return etmax_cost(instance, other) < etmax_cost(instance, best) ? other : best;
}

/* Branch and bound on the allowance. Each range is at most half its parent, which bounds the stack.
 */
static etmax_point search_allowances(const timer *self) {
    const etmax_instance *instance = self->instance;
    etmax_point best = time_within(self, etmax_no_limit(instance)).point;
    range stack[66] = {{least_allowance(self, best.earliness), best.earliness, 0}};
    for (int size = 1; size > 0;) {
        range next = stack[--size];
        if (next.bound >= etmax_cost(instance, best)) {
            continue;
        }
        int64_t middle = next.low + (next.high - next.low) / 2;
        etmax_timing timing = time_within(self, middle);
        best = cheaper(instance, best, timing.point);
        if (timing.held !=
            ETMAX_NO_JOB) { /* on a stretch of equal cost, only a multiple meets the bound */
            int64_t multiple = middle - middle % etmax_terms_of(instance, timing.held).early_weight;
            if (next.low <= multiple && multiple < timing.point.earliness) {
                best = cheaper(instance, best, time_within(self, multiple).point);
            }
        }
        range below = bound_range(instance, &timing, middle, next.low, timing.point.earliness - 1);
        range above = bound_range(instance, &timing, middle, middle + 1, next.high);
        stack[size++] = below.bound <= above.bound ? above : below;
        stack[size++] = below.bound <= above.bound ? below : above;
    }
    return best;
}

etmax_point etmax_cheapest_timing(const etmax_instance *instance, const int32_t *sequence,
                                  int64_t *free_at) {
    timer self = {instance, sequence, free_at, NULL};
    if (instance->extent.operations >= MANY_OPERATIONS) {
        self.passages = etmax_alloc((size_t)instance->jobs, sizeof(passage));
    }
    etmax_reset_machines(instance, free_at);
    for (int32_t position = 0; self.passages && position < instance->jobs; position++) {
        self.passages[position] = run_position(&self, position);
    }
    etmax_point best = search_allowances(&self);
    free(self.passages);
    return best;
}
