#include "search.h"

#include <math.h>

#include "terminal.h"

static const double POLISH_AFTER_CTRL_C = 0.1;

static double time_limit(const cli_option *options) {
    return cli_real(&options[OPTION_TIME_LIMIT], 0, INFINITY, INFINITY);
}

void configure_solver(etmax_solver *solver, const cli_option *options) {
    static const char *const algorithms[] = {"auto", "paper", NULL};
    etmax_algorithm algorithm = (etmax_algorithm)cli_choice(&options[OPTION_ALGORITHM], algorithms);
    double seconds = time_limit(options);
    uint64_t nodes = cli_unsigned(&options[OPTION_NODE_LIMIT], 0, UINT64_MAX, ETMAX_NO_NODE_LIMIT);
    double percent = cli_real(&options[OPTION_GAP], 0, 100, 0);
    size_t threads = (size_t)cli_unsigned(&options[OPTION_THREADS], 1, ETMAX_MAX_THREADS, 1);
    size_t mebibytes = (size_t)cli_unsigned(&options[OPTION_MEMORY_LIMIT], 1, SIZE_MAX >> 20, 0);

    etmax_error error = ETMAX_ERROR_INIT;
    cli_check(etmax_solver_set_algorithm(solver, algorithm, &error), NULL, &error);
    cli_check(etmax_solver_set_time_limit(solver, seconds, &error), NULL, &error);
    cli_check(etmax_solver_set_node_limit(solver, nodes, &error), NULL, &error);
    cli_check(etmax_solver_set_gap_limit(solver, percent / 100, &error), NULL, &error);
    cli_check(etmax_solver_set_threads(solver, threads, &error), NULL, &error);
    if (mebibytes > 0) {
        cli_check(etmax_solver_set_memory_limit(solver, mebibytes << 20, &error), NULL, &error);
    }
}

static size_t cheapest_point(const etmax_front *front, const etmax_instance *instance) {
    size_t cheapest = 0;
    int64_t least = INT64_MAX;
    for (size_t point = 0; point < etmax_front_points(front); point++) {
        int64_t cost =
            etmax_instance_earliness_weight(instance) * etmax_front_max_earliness(front, point) +
            etmax_instance_tardiness_weight(instance) * etmax_front_max_tardiness(front, point);
        if (cost <= least) {
            least = cost;
            cheapest = point;
        }
    }
    return cheapest;
}

static etmax_code solve(etmax_solver *solver, const etmax_instance *instance, bool whole_front,
                        result *found, etmax_error *error) {
    if (!whole_front) {
        return etmax_solve(solver, instance, &found->schedule, error);
    }
    etmax_code code = etmax_solve_front(solver, instance, &found->front, error);
    return code ? code
                : etmax_front_schedule(found->front, cheapest_point(found->front, instance),
                                       &found->schedule, error);
}

/* About what polishing takes, and at most a tenth of the limit. */
static double time_for_polish(const etmax_instance *instance, double limit) {
    double needed = 0.05 + 5e-6 * (double)etmax_instance_jobs(instance);
    return needed < limit / 10 ? needed : limit / 10;
}

/* Within what the solve has left of the limit. A failure leaves the schedule as it is. */
static etmax_code polish(etmax_solver *solver, const etmax_instance *instance, double limit,
                         result *found, etmax_error *error) {
    double left = limit - etmax_solver_seconds(solver);
    if (etmax_solver_outcome(solver) == ETMAX_OUTCOME_CANCELLED && left > POLISH_AFTER_CTRL_C) {
        left = POLISH_AFTER_CTRL_C;
    }
    etmax_keep keep = found->front ? ETMAX_KEEP_MAXIMA : ETMAX_KEEP_OBJECTIVE;
    etmax_schedule *polished = NULL;
    etmax_code code = etmax_solver_set_time_limit(solver, left > 0 ? left : 0, error);
    code = code ? code : etmax_polish(solver, instance, found->schedule, keep, &polished, error);
    if (!code) {
        etmax_schedule_free(found->schedule);
        found->schedule = polished;
    }
    return code;
}

result search(etmax_solver *solver, const etmax_instance *instance, const cli_option *options) {
    etmax_error error = ETMAX_ERROR_INIT;
    bool polishes = !options[OPTION_NO_POLISH].value;
    double limit = time_limit(options);
    double to_solve = polishes ? limit - time_for_polish(instance, limit) : limit;
    cli_check(etmax_solver_set_time_limit(solver, to_solve, &error), NULL, &error);

    result found = {0};
    watch_solver(solver, instance);
    etmax_code code = solve(solver, instance, options[OPTION_PARETO].value != NULL, &found, &error);
    etmax_code polish_code =
        !code && polishes ? polish(solver, instance, limit, &found, &error) : ETMAX_OK;
    stop_watching();
    if (code == ETMAX_ERROR_INTERNAL || polish_code == ETMAX_ERROR_INTERNAL) {
        cli_say("%s", error.message);
        etmax_front_free(found.front);
        etmax_schedule_free(found.schedule);
        found = (result){.contradicted = true};
        code = etmax_solver_best_so_far(solver, &found.schedule, &error);
        polish_code = ETMAX_OK;
    }
    cli_check(code, NULL, &error);
    if (polish_code) {
        cli_say("note: the schedule is not polished: %s", error.message);
    }
    return found;
}
