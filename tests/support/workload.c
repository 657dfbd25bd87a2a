#include "support/workload.h"

#include <inttypes.h>

enum { RESCHEDULING = SHOP_WEIGHTS | SHOP_READY | SHOP_PREFIX };

const workload workloads[] = {
    {"one machine", 1, .options = SHOP_PLAIN},
    {"one machine, waiting", 1, .options = SHOP_WAITING | SHOP_WEIGHTS},
    {"one machine, front", 1, .front = true},
    {"proportional", 2, .proportional = true},
    {"two machines", 2, .options = SHOP_PLAIN},
    {"two machines, rescheduling", 2, .options = RESCHEDULING},
    {"two machines, waiting", 2, .options = SHOP_WAITING},
    {"two machines, front", 2, .front = true},
    {"two machines, release times", 2, .options = SHOP_RELEASE},
    {"four machines", 4, .options = SHOP_PLAIN},
    {"three machines, front", 3, .front = true},
    {"three machines, all options, front", 3, .options = SHOP_ALL_OPTIONS, .front = true},
    {"one machine, terms", 1, .options = SHOP_TERMS},
    {"two machines, terms, waiting", 2, .options = SHOP_TERMS | SHOP_WAITING},
    {"two machines, terms, front", 2, .options = SHOP_TERMS, .front = true},
    {"three machines, all rules", 3, .options = SHOP_ALL_RULES},
    {"published", 2, .algorithm = ETMAX_ALGORITHM_PAPER},
    {"published, proportional", 2, .proportional = true, .algorithm = ETMAX_ALGORITHM_PAPER},
    {0},
};

/* The order of the input meets them, so that every stop leaves a schedule that does. */
static void add_deadlines(etmax_instance *instance) {
    etmax_schedule *schedule = NULL;
    assert_ok(etmax_evaluate(instance, NULL, 0, &schedule, NULL));
    size_t last = etmax_instance_machines(instance) - 1;
    for (size_t position = 0; position < etmax_instance_jobs(instance); position += 5) {
        assert_ok(etmax_instance_set_deadline(instance, etmax_schedule_sequence(schedule)[position],
                                              etmax_schedule_end(schedule, position, last) + 40,
                                              NULL));
    }
    etmax_schedule_free(schedule);
}

etmax_instance *workload_instance(const workload *kind, size_t jobs, uint64_t seed) {
    static const double classes[][2] = {{0.2, 0.6}, {0.6, 0.6}, {0.6, 1.6}, {0.2, 1.6}};
    etmax_generator generator = ETMAX_GENERATOR_INIT;
    generator.jobs = jobs;
    generator.machines = kind->machines;
    generator.seed = seed;
    generator.tardiness_factor = classes[seed % 4][0];
    generator.due_range = classes[seed % 4][1];
    generator.release_range = kind->options & SHOP_RELEASE ? 0.4 : 0;
    generator.early_weight_high = kind->options & SHOP_JOB_WEIGHTS ? 2 : 0;
    generator.late_weight_high = kind->options & SHOP_JOB_WEIGHTS ? 3 : 0;
    generator.window_width_high = kind->options & SHOP_WINDOWS ? 30 : 0;
    if (kind->options & SHOP_CHANGEOVERS) {
        generator.families = 3;
        generator.changeover_high = 15;
    }
    if (kind->proportional) {
        generator.later_time_low = 25;
        generator.later_time_high = 45;
    }
    etmax_instance *instance = NULL;
    assert_ok(etmax_generate(&generator, &instance, NULL));
    assert_ok(etmax_instance_set_waiting(instance, kind->options & SHOP_WAITING, NULL));
    if (kind->options & SHOP_WEIGHTS) {
        assert_ok(etmax_instance_set_weights(instance, 2, 3, NULL));
    }
    if (kind->options & SHOP_READY) {
        const int64_t ready[SHOP_MAX_MACHINES] = {7, 30, 11};
        assert_ok(etmax_instance_set_ready_times(instance, ready, kind->machines, NULL));
    }
    if (kind->options & SHOP_PREFIX) {
        assert_ok(etmax_instance_set_prefix(instance, (size_t[]){1}, 1, NULL));
    }
    if (kind->options & SHOP_DEADLINES) {
        add_deadlines(instance);
    }
    return instance;
}

etmax_solver *workload_solver(const workload *kind, size_t threads) {
    etmax_solver *solver = new_solver();
    assert_ok(etmax_solver_set_algorithm(solver, kind->algorithm, NULL));
    assert_ok(etmax_solver_set_threads(solver, threads, NULL));
    return solver;
}

static void solve_front(verdict *found, etmax_solver *solver, const etmax_instance *instance) {
    etmax_front *front = NULL;
    found->code = etmax_solve_front(solver, instance, &front, &found->error);
    if (found->code) {
        return;
    }
    size_t cheapest = 0;
    int64_t least = INT64_MAX;
    for (size_t point = 0; point < etmax_front_points(front); point++) {
        int64_t earliness = etmax_front_max_earliness(front, point);
        int64_t tardiness = etmax_front_max_tardiness(front, point);
        int64_t cost = etmax_instance_earliness_weight(instance) * earliness +
                       etmax_instance_tardiness_weight(instance) * tardiness;
        cheapest = cost < least ? point : cheapest;
        least = cost < least ? cost : least;
        found->front_print =
            (found->front_print * 1000003 + (uint64_t)earliness) * 1000003 + (uint64_t)tardiness;
    }
    found->complete = etmax_front_is_complete(front);
    found->code = etmax_front_schedule(front, cheapest, &found->schedule, &found->error);
    etmax_front_free(front);
}

verdict workload_solve(const workload *kind, etmax_solver *solver, const etmax_instance *instance) {
    verdict found = {.kind = kind, .error = ETMAX_ERROR_INIT};
    if (kind->front) {
        solve_front(&found, solver, instance);
    } else {
        found.code = etmax_solve(solver, instance, &found.schedule, &found.error);
    }
    found.outcome = etmax_solver_outcome(solver);
    found.value = etmax_schedule_objective(found.schedule);
    found.bound = etmax_solver_lower_bound(solver);
    found.nodes = etmax_solver_nodes(solver);
    return found;
}

verdict checked_verdict(const etmax_instance *instance, verdict found) {
    if (found.code) {
        fail_msg("%s: %s", found.kind->name, found.error.message);
    }
    check_schedule(instance, found.schedule);
    etmax_schedule_free(found.schedule);
    found.schedule = NULL;
    bool optimal = found.outcome == ETMAX_OUTCOME_OPTIMAL;
    bool met = found.bound == found.value;
    if (found.outcome == ETMAX_OUTCOME_NONE || found.bound > found.value || (optimal && !met) ||
        optimal != (found.kind->front ? found.complete : met)) {
        fail_msg("%s: %s with the value %" PRId64 " and the bound %" PRId64, found.kind->name,
                 etmax_outcome_name(found.outcome), found.value, found.bound);
    }
    return found;
}

verdict checked_solve(const workload *kind, etmax_solver *solver, const etmax_instance *instance) {
    return checked_verdict(instance, workload_solve(kind, solver, instance));
}

void check_agreement(verdict one, verdict other) {
    if (one.bound > other.value || other.bound > one.value) {
        fail_msg("%s: the optimum is from %" PRId64 " to %" PRId64 ", and from %" PRId64
                 " to %" PRId64,
                 one.kind->name, one.bound, one.value, other.bound, other.value);
    }
    if (one.complete && other.complete && one.front_print != other.front_print) {
        fail_msg("%s: two complete fronts differ", one.kind->name);
    }
}
