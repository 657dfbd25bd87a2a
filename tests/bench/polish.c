/* What polishing removes from the solver's schedules, what single moves still remove, and its time.
 *
 * usage: etmax-bench-polish JOBS [MACHINES [SEEDS [RULES]]]
 * RULES has any of w (waiting), j (job weights) and c (changeovers). With e the order by due date
 * stands in for the solver's, which on long lists may depend on the clock. */
#include <etmax/etmax.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "heuristics/polish/balance.h"
#include "model/evaluate.h"

enum { MOST_CHECKED = 200, MOST_CHECKED_WAITING = 50, NODES = 20000, SECONDS = 3 };

static void require(bool met) {
    if (!met) {
        fputs("etmax-bench-polish: a call failed\n", stderr);
        exit(EXIT_FAILURE);
    }
}

static etmax_instance *generate(etmax_generator generator, const char *rules) {
    static const char *const families[] = {"A", "B", "C", "D", "E"};
    etmax_instance *instance = NULL;
    require(!etmax_generate(&generator, &instance, NULL));
    require(!etmax_instance_set_waiting(instance, strchr(rules, 'w'), NULL));
    for (size_t job = 0; job < generator.jobs; job++) {
        require(!strchr(rules, 'j') ||
                !etmax_instance_set_job_weights(instance, job, (int64_t)(1 + job % 3),
                                                (int64_t)(1 + job % 7), NULL));
        require(!strchr(rules, 'c') ||
                !etmax_instance_set_family(instance, job, families[job % 5], NULL));
    }
    require(!strchr(rules, 'c') || !etmax_instance_set_common_changeover(instance, 10, NULL));
    return instance;
}

static double total(const etmax_schedule *schedule) {
    return (double)etmax_schedule_total_earliness(schedule) +
           (double)etmax_schedule_total_tardiness(schedule);
}

static bool never_stop(void *context, int64_t effort) {
    (void)context;
    (void)effort;
    return true;
}

/* Times a whole order afresh; with waiting, under every split of the objective. */
static bool offer(etmax_incumbent *best, etmax_idler *idler, const int32_t *order) {
    const etmax_instance *instance = best->instance;
    if (instance->waiting) {
        return etmax_balance(idler, best, order);
    }
    etmax_reset_machines(instance, idler->free_at);
    for (int32_t position = 0; position < instance->jobs; position++) {
        idler->end[position] = etmax_run_job(instance, etmax_job_before(order, position),
                                             order[position], idler->free_at);
    }
    return etmax_propose(best, order, idler->end);
}

static bool offer_neighbours(etmax_incumbent *best, etmax_idler *idler, int32_t from, int32_t to) {
    int32_t order[MOST_CHECKED];
    size_t bytes = (size_t)best->instance->jobs * sizeof *order;
    memcpy(order, best->sequence, bytes);
    order[from] = best->sequence[to];
    order[to] = best->sequence[from];
    if (from < to && offer(best, idler, order)) {
        return true;
    }
    for (int32_t at = from, step = from < to ? 1 : -1; at != to; at += step) {
        order[at] = best->sequence[at + step];
    }
    return offer(best, idler, order);
}

/* The sum at which a plain descent by moves and swaps ends. */
static double descend(const etmax_instance *instance, const etmax_schedule *schedule) {
    int32_t sequence[MOST_CHECKED];
    int64_t end[MOST_CHECKED];
    for (int32_t position = 0; position < instance->jobs; position++) {
        sequence[position] = (int32_t)etmax_schedule_sequence(schedule)[position];
    }
    etmax_incumbent best = {
        .instance = instance,
        .sequence = sequence,
        .end = end,
        .sum = {0, (uint64_t)total(schedule)},
        .ceiling = {etmax_no_limit(instance), etmax_no_limit(instance)},
        .objective = etmax_schedule_objective(schedule),
        .meter = {NULL, never_stop},
        .budget = INT64_MAX,
    };
    etmax_idler idler;
    require(etmax_idler_open(&idler, instance));
    for (bool improved = true; improved;) {
        improved = false;
        for (int32_t from = 0; from < instance->jobs; from++) {
            for (int32_t to = 0; to < instance->jobs; to++) {
                improved |= from != to && offer_neighbours(&best, &idler, from, to);
            }
        }
    }
    etmax_idler_close(&idler);
    return (double)best.sum.low;
}

static etmax_schedule *first_schedule(const etmax_instance *instance, const char *rules) {
    etmax_schedule *schedule = NULL;
    if (strchr(rules, 'e')) {
        require(!etmax_run_heuristic(instance, ETMAX_HEURISTIC_EDD, &schedule, NULL));
        return schedule;
    }
    etmax_solver *solver = NULL;
    require(
        !etmax_solver_create(&solver, NULL) &&
        !etmax_solver_set_node_limit(solver, NODES + 10 * etmax_instance_jobs(instance), NULL) &&
        !etmax_solver_set_time_limit(solver, SECONDS, NULL) &&
        !etmax_solve(solver, instance, &schedule, NULL));
    etmax_solver_free(solver);
    return schedule;
}

static double percent_removed(double before, double after) {
    return before > 0 ? 100 * (before - after) / before : 0;
}

static void measure(etmax_generator generator, size_t seeds, const char *rules) {
    bool checked = generator.jobs <= (strchr(rules, 'w') ? MOST_CHECKED_WAITING : MOST_CHECKED);
    double removed = 0;
    double left = 0;
    double most_left = 0;
    double seconds = 0;
    for (generator.seed = 1; generator.seed <= seeds; generator.seed++) {
        etmax_instance *instance = generate(generator, rules);
        etmax_schedule *solved = first_schedule(instance, rules);
        etmax_schedule *polished = NULL;
        etmax_solver *solver = NULL;
        require(!etmax_solver_create(&solver, NULL) &&
                !etmax_polish(solver, instance, solved, ETMAX_KEEP_OBJECTIVE, &polished, NULL));
        double share = checked ? percent_removed(total(polished), descend(instance, polished)) : 0;
        removed += percent_removed(total(solved), total(polished));
        left += share;
        most_left = share > most_left ? share : most_left;
        seconds += etmax_solver_polish_seconds(solver);
        etmax_schedule_free(polished);
        etmax_schedule_free(solved);
        etmax_solver_free(solver);
        etmax_instance_free(instance);
    }
    printf("%8.2f%% %10.2f", removed / (double)seeds, 1000 * seconds / (double)seeds);
    if (checked) {
        printf(" %9.3f%% %9.3f%%", left / (double)seeds, most_left);
    }
    putchar('\n');
}

int main(int argc, char **argv) {
    static const double classes[][2] = {{0.2, 0.6}, {0.6, 0.6}, {0.6, 1.6}, {0.2, 1.6}};
    etmax_generator generator = ETMAX_GENERATOR_INIT;
    generator.jobs = argc > 1 ? strtoul(argv[1], NULL, 10) : 0;
    generator.machines = argc > 2 ? strtoul(argv[2], NULL, 10) : 2;
    size_t seeds = argc > 3 ? strtoul(argv[3], NULL, 10) : 1;
    if (generator.jobs == 0 || generator.machines == 0 || seeds == 0) {
        fputs("usage: etmax-bench-polish JOBS [MACHINES [SEEDS [w|j|c|e...]]]\n", stderr);
        return EXIT_FAILURE;
    }
    puts("class  removed         ms  mean left  most left");
    for (int i = 0; i < 4; i++) {
        generator.tardiness_factor = classes[i][0];
        generator.due_range = classes[i][1];
        printf("%5d", i + 1);
        measure(generator, seeds, argc > 4 ? argv[4] : "");
    }
    return EXIT_SUCCESS;
}
