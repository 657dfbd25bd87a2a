/* Polishing against a search of its neighbourhood and of all timings that shares no code with it.
 */
#include <inttypes.h>
#include <math.h>
#include <string.h>

#include "support/workload.h"

#define NEVER INT64_MAX

enum { LONGEST_ORDER = 50, LAST_TIME = 400 };

static int64_t greater(int64_t a, int64_t b) {
    return a > b ? a : b;
}

static int64_t lesser(int64_t a, int64_t b) {
    return a < b ? a : b;
}

static int64_t total(const etmax_schedule *schedule) {
    return etmax_schedule_total_earliness(schedule) + etmax_schedule_total_tardiness(schedule);
}

static int64_t completion(const etmax_schedule *schedule, size_t position) {
    return etmax_schedule_end(schedule, position, etmax_schedule_machines(schedule) - 1);
}

/* The latest end that each job is promised, for test_free(). */
static int64_t *latest_ends(const etmax_instance *instance, const etmax_schedule *given) {
    int64_t *latest = test_calloc(etmax_schedule_jobs(given) + 1, sizeof *latest);
    for (size_t position = 0; position < etmax_schedule_jobs(given); position++) {
        size_t job = etmax_schedule_sequence(given)[position];
        latest[job] = greater(etmax_instance_deadline(instance, job), completion(given, position));
    }
    return latest;
}

static bool keeps(const etmax_instance *instance, const etmax_schedule *given, etmax_keep keep,
                  const etmax_schedule *other) {
    bool kept = etmax_schedule_objective(other) <= etmax_schedule_objective(given);
    if (keep == ETMAX_KEEP_MAXIMA) {
        kept = etmax_schedule_max_earliness(other) <= etmax_schedule_max_earliness(given) &&
               etmax_schedule_max_tardiness(other) <= etmax_schedule_max_tardiness(given);
    }
    int64_t *latest = latest_ends(instance, given);
    for (size_t position = 0; position < etmax_schedule_jobs(other); position++) {
        kept &= completion(other, position) <= latest[etmax_schedule_sequence(other)[position]];
    }
    test_free(latest);
    return kept;
}

/* Asserts all that is promised of any polish, and leaves the sum to the caller. */
static etmax_schedule *polish(const etmax_instance *instance, const etmax_schedule *given,
                              etmax_keep keep) {
    etmax_solver *solver = new_solver();
    etmax_schedule *polished = NULL;
    assert_ok(etmax_polish(solver, instance, given, keep, &polished, NULL));
    check_schedule(instance, polished);
    assert_true(keeps(instance, given, keep, polished));
    etmax_solver_free(solver);
    return polished;
}

static etmax_schedule *evaluated(const etmax_instance *instance, const size_t *order) {
    etmax_schedule *schedule = NULL;
    size_t count = order ? etmax_instance_jobs(instance) : 0;
    assert_ok(etmax_evaluate(instance, order, count, &schedule, NULL));
    return schedule;
}

static etmax_schedule *solved(const etmax_instance *instance) {
    etmax_solver *solver = new_solver();
    etmax_schedule *schedule = NULL;
    assert_ok(etmax_solver_set_node_limit(solver, 200, NULL));
    assert_ok(etmax_solve(solver, instance, &schedule, NULL));
    etmax_solver_free(solver);
    return schedule;
}

typedef struct promise {
    const etmax_instance *instance;
    const etmax_schedule *given;
    etmax_keep keep;
} promise;

/* Goes through all completions of each job in turn. `least[t]` is the least sum of the jobs so far
 * if the latest of them ends by t. */
static int64_t least_sum_within(promise made, const etmax_schedule *timed, shop_point limits) {
    const etmax_instance *instance = made.instance;
    size_t last = etmax_instance_machines(instance) - 1;
    int64_t *latest = latest_ends(instance, made.given);
    int64_t least[LAST_TIME + 1] = {0};
    const char *family = etmax_instance_present_family(instance, last);
    for (size_t position = 0; position < etmax_schedule_jobs(timed); position++) {
        size_t job = etmax_schedule_sequence(timed)[position];
        int64_t time = etmax_instance_time(instance, job, last);
        int64_t arrival = last ? etmax_schedule_end(timed, position, last - 1)
                               : etmax_instance_release_time(instance, job);
        int64_t gap = time + etmax_instance_changeover(instance, last, family,
                                                       etmax_instance_family(instance, job));
        int64_t soonest = greater(arrival + time, etmax_instance_ready_time(instance, last) + gap);
        int64_t next[LAST_TIME + 1];
        for (int64_t end = 0; end <= LAST_TIME; end++) {
            int64_t early = etmax_instance_early_weight(instance, job) *
                            greater(0, etmax_instance_due_from(instance, job) - end);
            int64_t late = etmax_instance_late_weight(instance, job) *
                           greater(0, end - etmax_instance_due(instance, job));
            bool fits = end >= soonest && end <= latest[job] && early <= limits.earliness &&
                        late <= limits.tardiness && least[end - gap] != NEVER;
            next[end] =
                lesser(end ? next[end - 1] : NEVER, fits ? least[end - gap] + early + late : NEVER);
        }
        memcpy(least, next, sizeof least);
        family = etmax_instance_family(instance, job);
    }
    test_free(latest);
    return least[LAST_TIME];
}

static int64_t least_sum_with_waiting(promise made, const etmax_schedule *timed) {
    if (made.keep == ETMAX_KEEP_MAXIMA) {
        return least_sum_within(made, timed,
                                (shop_point){etmax_schedule_max_earliness(made.given),
                                             etmax_schedule_max_tardiness(made.given)});
    }
    int64_t early = etmax_instance_earliness_weight(made.instance);
    int64_t late = etmax_instance_tardiness_weight(made.instance);
    int64_t objective = etmax_schedule_objective(made.given);
    if (early == 0 || late == 0) {
        return least_sum_within(
            made, timed,
            (shop_point){early ? objective / early : NEVER, late ? objective / late : NEVER});
    }
    int64_t least = NEVER;
    for (int64_t limit = 0; limit * early <= objective; limit++) {
        shop_point limits = {limit, (objective - limit * early) / late};
        least = lesser(least, least_sum_within(made, timed, limits));
    }
    return least;
}

/* The least sum of an order that keeps the promise, or NEVER. */
static int64_t least_sum(promise made, const size_t *order) {
    etmax_schedule *timed = evaluated(made.instance, order);
    int64_t least = NEVER;
    if (etmax_instance_waiting(made.instance)) {
        least = least_sum_with_waiting(made, timed);
    } else if (keeps(made.instance, made.given, made.keep, timed)) {
        least = total(timed);
    }
    etmax_schedule_free(timed);
    return least;
}

static int64_t least_sum_of_neighbours(promise made, const size_t *sequence) {
    size_t jobs = etmax_instance_jobs(made.instance);
    size_t fixed = etmax_instance_prefix_length(made.instance);
    int64_t least = NEVER;
    for (size_t from = fixed; from < jobs; from++) {
        for (size_t to = fixed; to < jobs; to++) {
            size_t order[LONGEST_ORDER];
            memcpy(order, sequence, jobs * sizeof *order);
            order[from] = sequence[to];
            order[to] = sequence[from];
            least = from < to ? lesser(least, least_sum(made, order)) : least;
            for (size_t at = from; at != to; at = from < to ? at + 1 : at - 1) {
                order[at] = sequence[from < to ? at + 1 : at - 1];
            }
            least = from + 1 < to || to + 1 < from ? lesser(least, least_sum(made, order)) : least;
        }
    }
    return least;
}

/* Starts from a good schedule or a bad one, and frees the instance. */
static void check_local_optimum(etmax_instance *instance, uint64_t seed) {
    etmax_schedule *given = seed / 4 % 2 ? solved(instance) : evaluated(instance, NULL);
    promise made = {instance, given, seed % 3 ? ETMAX_KEEP_OBJECTIVE : ETMAX_KEEP_MAXIMA};
    etmax_schedule *polished = polish(instance, given, made.keep);
    const size_t *sequence = etmax_schedule_sequence(polished);
    int64_t sum = total(polished);
    if (sum > total(given) || sum != least_sum(made, sequence) ||
        sum > least_sum_of_neighbours(made, sequence)) {
        fail_msg("seed %" PRIu64 ": the sum %" PRId64 " is not the least nearby", seed, sum);
    }
    etmax_schedule_free(polished);
    etmax_schedule_free(given);
    etmax_instance_free(instance);
}

static void no_move_or_swap_improves_a_small_shop(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(1500); seed++) {
        small_shop problem = shop_random(seed, (int)(seed % 13), 1 + (int)(seed % 5),
                                         SHOP_ANYTHING & ~(unsigned)SHOP_WAITING);
        check_local_optimum(shop_instance(&problem), seed);
    }
}

static void no_move_or_swap_improves_fifty_jobs(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(16); seed++) {
        workload kind = {.machines = 2 + seed / 8 % 2, .options = seed % 5 ? 0 : SHOP_WEIGHTS};
        check_local_optimum(workload_instance(&kind, LONGEST_ORDER, seed), seed);
    }
}

/* Whether no timing that matters passes LAST_TIME. */
static bool is_brief(etmax_instance *instance) {
    assert_ok(etmax_instance_set_waiting(instance, false, NULL));
    etmax_schedule *schedule = evaluated(instance, NULL);
    int64_t farthest = etmax_schedule_makespan(schedule);
    for (size_t job = 0; job < etmax_instance_jobs(instance); job++) {
        farthest = greater(farthest, etmax_instance_due(instance, job));
    }
    etmax_schedule_free(schedule);
    assert_ok(etmax_instance_set_waiting(instance, true, NULL));
    return farthest <= LAST_TIME / 4;
}

static void with_waiting_no_timing_of_a_neighbour_is_better(void **state) {
    (void)state;
    for (uint64_t seed = 0, checked = 0; checked < test_seeds(300); seed++) {
        small_shop problem =
            shop_random(seed, 1 + (int)(seed % 5), 1 + (int)(seed / 8 % 3), SHOP_ANYTHING);
        etmax_instance *instance = shop_instance(&problem);
        if (is_brief(instance)) {
            check_local_optimum(instance, seed);
            checked++;
        } else {
            etmax_instance_free(instance);
        }
    }
}

/* Three jobs of 10 are due at 100. If none is early, they are tardy by 0, 10 and 20. */
static void waiting_shares_the_objective_between_early_and_tardy(void **state) {
    (void)state;
    etmax_instance *instance = NULL;
    assert_ok(etmax_instance_create(3, 1, (int64_t[]){10, 10, 10}, (int64_t[]){100, 100, 100},
                                    &instance, NULL));
    assert_ok(etmax_instance_set_waiting(instance, true, NULL));
    etmax_schedule *given = evaluated(instance, NULL);
    etmax_schedule *shared = polish(instance, given, ETMAX_KEEP_OBJECTIVE);
    etmax_schedule *kept = polish(instance, given, ETMAX_KEEP_MAXIMA);
    assert_int_equal(etmax_schedule_max_earliness(shared), 10);
    assert_int_equal(total(shared), 20);
    assert_int_equal(total(kept), 30);
    etmax_schedule_free(kept);
    etmax_schedule_free(shared);
    etmax_schedule_free(given);
    etmax_instance_free(instance);
}

/* In A A B B the short jobs are last, and any move of one job adds a changeover. */
static void a_whole_batch_moves(void **state) {
    (void)state;
    etmax_instance *instance = NULL;
    assert_ok(etmax_instance_create(4, 1, (int64_t[]){3, 3, 1, 1}, (int64_t[]){0, 0, 0, 0},
                                    &instance, NULL));
    assert_ok(etmax_instance_set_common_changeover(instance, 100, NULL));
    for (size_t job = 0; job < 4; job++) {
        assert_ok(etmax_instance_set_family(instance, job, job < 2 ? "A" : "B", NULL));
    }
    etmax_schedule *given = evaluated(instance, NULL);
    etmax_schedule *polished = polish(instance, given, ETMAX_KEEP_OBJECTIVE);
    assert_int_equal(total(polished), 1 + 2 + 105 + 108);
    etmax_schedule_free(polished);
    etmax_schedule_free(given);
    etmax_instance_free(instance);
}

static void add_rules(etmax_instance *instance, uint64_t seed) {
    uint64_t state = seed;
    int64_t rules = shop_draw(&state, 0, 15);
    for (size_t job = 0; job < etmax_instance_jobs(instance); job++) {
        int64_t due = etmax_instance_due(instance, job);
        char family[] = {(char)shop_draw(&state, 'A', 'D'), 0};
        if (rules & 1) {
            assert_ok(etmax_instance_set_job_weights(instance, job, shop_draw(&state, 0, 3),
                                                     (int64_t)(job % 5), NULL));
        }
        if (rules & 2) {
            assert_ok(etmax_instance_set_due_window(instance, job, due - shop_draw(&state, 0, 200),
                                                    due, NULL));
        }
        if (rules & 4 && job % 7 == 0) {
            assert_ok(
                etmax_instance_set_deadline(instance, job, due + shop_draw(&state, 0, 900), NULL));
        }
        if (rules & 8) {
            assert_ok(etmax_instance_set_family(instance, job, family, NULL));
        }
    }
    assert_ok(etmax_instance_set_common_changeover(instance, rules & 8, NULL));
}

static void check_equal(const etmax_schedule *one, const etmax_schedule *other) {
    for (size_t position = 0; position < etmax_schedule_jobs(one); position++) {
        assert_int_equal(etmax_schedule_sequence(one)[position],
                         etmax_schedule_sequence(other)[position]);
        assert_int_equal(completion(one, position), completion(other, position));
    }
}

static void longer_lists_improve_under_all_rules_and_alike_each_time(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(40); seed++) {
        uint64_t draws = seed;
        workload kind = {.machines = 1 + (size_t)(seed % 3),
                         .options = (unsigned)shop_draw(&draws, 0, SHOP_ALL_OPTIONS)};
        etmax_instance *instance = workload_instance(&kind, 60 + (size_t)(seed % 40) * 7, seed);
        add_rules(instance, draws);
        etmax_keep keep = seed % 5 ? ETMAX_KEEP_OBJECTIVE : ETMAX_KEEP_MAXIMA;
        etmax_schedule *given = evaluated(instance, NULL);
        etmax_schedule *polished = polish(instance, given, keep);
        etmax_schedule *repeated = polish(instance, given, keep);
        etmax_schedule *further = polish(instance, polished, keep);
        assert_true(total(polished) < total(given));
        assert_true(total(further) <= total(polished));
        check_equal(polished, repeated);
        etmax_schedule_free(further);
        etmax_schedule_free(repeated);
        etmax_schedule_free(polished);
        etmax_schedule_free(given);
        etmax_instance_free(instance);
    }
}

/* Near moves alone would remove about a hundredth. */
static void jobs_travel_far_on_a_long_list(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < 2; seed++) {
        etmax_instance *instance = workload_instance(&(workload){.machines = 2}, 20000, seed);
        etmax_schedule *given = NULL;
        assert_ok(etmax_run_heuristic(instance, ETMAX_HEURISTIC_EDD, &given, NULL));
        etmax_schedule *polished = polish(instance, given, ETMAX_KEEP_OBJECTIVE);
        assert_true(total(polished) < total(given) / 10 * 9);
        etmax_schedule_free(polished);
        etmax_schedule_free(given);
        etmax_instance_free(instance);
    }
}

/* The jobs are all far too early, or all far too late, and their sum passes 64 bits. Only the
 * longest first, or the shortest first, is a local optimum. */
static void check_huge_sum(size_t jobs, int64_t sign, int64_t weight, bool waiting) {
    etmax_instance *instance = NULL;
    assert_ok(etmax_instance_create(0, 1, NULL, NULL, &instance, NULL));
    int64_t unit = ETMAX_MAX_TIME / weight / 100000;
    for (size_t job = 0; job < jobs; job++) {
        int64_t time = unit * (int64_t)(sign > 0 ? job + 1 : jobs - job);
        assert_ok(etmax_instance_add_job(instance, NULL, &time, 1, sign * unit * 94950, 0, NULL));
        assert_ok(etmax_instance_set_job_weights(instance, job, weight, weight, NULL));
    }
    assert_ok(etmax_instance_set_waiting(instance, waiting, NULL));
    etmax_schedule *given = evaluated(instance, NULL);
    etmax_schedule *polished = polish(instance, given, ETMAX_KEEP_OBJECTIVE);
    for (size_t position = 0; position < jobs && !(waiting && sign > 0); position++) {
        assert_int_equal(etmax_schedule_sequence(polished)[position], jobs - 1 - position);
    }
    etmax_schedule_free(polished);
    etmax_schedule_free(given);
    etmax_instance_free(instance);
}

static void sums_past_the_limit_are_compared_exactly(void **state) {
    (void)state;
    for (int i = 0; i < 16; i++) {
        check_huge_sum(i & 1 ? 100 : 24, i & 2 ? 1 : -1, i & 4 ? 10000000000000 : 1, i & 8);
    }
}

static void a_schedule_from_before_an_edit_is_timed_anew(void **state) {
    (void)state;
    etmax_instance *instance =
        workload_instance(&(workload){.machines = 2, .options = SHOP_WAITING}, 20, 0);
    etmax_schedule *old = evaluated(instance, NULL);
    assert_ok(etmax_instance_set_common_due(instance, 0, NULL));
    etmax_schedule *fresh = evaluated(instance, NULL);
    etmax_schedule *from_fresh = polish(instance, fresh, ETMAX_KEEP_OBJECTIVE);
    etmax_schedule *from_old = NULL;
    etmax_solver *solver = new_solver();
    assert_ok(etmax_polish(solver, instance, old, ETMAX_KEEP_OBJECTIVE, &from_old, NULL));
    check_equal(from_old, from_fresh);
    etmax_solver_free(solver);
    etmax_schedule_free(from_old);
    etmax_schedule_free(from_fresh);
    etmax_schedule_free(fresh);
    etmax_schedule_free(old);
    etmax_instance_free(instance);
}

static void the_solver_keeps_its_statistics_and_sets_the_time_limit(void **state) {
    (void)state;
    etmax_instance *instance =
        workload_instance(&(workload){.machines = 2, .options = SHOP_WAITING}, 20, 1);
    etmax_solver *solver = new_solver();
    etmax_schedule *given = NULL;
    etmax_schedule *polished = NULL;
    assert_ok(etmax_solve(solver, instance, &given, NULL));
    double seconds = etmax_solver_seconds(solver);
    assert_ok(etmax_solver_set_time_limit(solver, 0, NULL));
    assert_ok(etmax_polish(solver, instance, given, ETMAX_KEEP_OBJECTIVE, &polished, NULL));
    check_equal(polished, given);
    etmax_schedule_free(polished);

    assert_ok(etmax_solver_set_time_limit(solver, INFINITY, NULL));
    assert_ok(etmax_polish(solver, instance, given, ETMAX_KEEP_OBJECTIVE, &polished, NULL));
    assert_true(total(polished) < total(given));
    assert_true(etmax_solver_polish_seconds(solver) > 0);
    assert_true(etmax_solver_seconds(solver) == seconds);
    assert_int_equal(etmax_solver_outcome(solver), ETMAX_OUTCOME_OPTIMAL);
    assert_int_equal(etmax_solver_lower_bound(solver), etmax_schedule_objective(polished));
    etmax_schedule_free(given);

    assert_ok(etmax_solve(solver, instance, &given, NULL));
    assert_true(etmax_solver_polish_seconds(solver) == 0);
    assert_true(etmax_solver_polish_seconds(NULL) == 0);
    etmax_schedule_free(polished);
    etmax_schedule_free(given);
    etmax_solver_free(solver);
    etmax_instance_free(instance);
}

static void check_refusal(etmax_solver *solver, promise made, const char *cause) {
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_schedule *polished = NULL;
    assert_int_equal(etmax_polish(solver, made.instance, made.given, made.keep, &polished, &error),
                     ETMAX_ERROR_ARGUMENT);
    assert_null(polished);
    assert_non_null(strstr(error.message, cause));
}

static void bad_arguments_are_refused(void **state) {
    (void)state;
    etmax_keep keep = ETMAX_KEEP_OBJECTIVE;
    etmax_solver *solver = new_solver();
    etmax_instance *instance = workload_instance(&(workload){.machines = 2}, 5, 0);
    etmax_instance *longer = workload_instance(&(workload){.machines = 2}, 6, 0);
    etmax_instance *wider = workload_instance(&(workload){.machines = 3}, 5, 0);
    etmax_schedule *given = evaluated(instance, NULL);
    assert_int_equal(etmax_polish(solver, instance, given, keep, NULL, NULL), ETMAX_ERROR_ARGUMENT);
    check_refusal(NULL, (promise){instance, given, keep}, "'solver'");
    check_refusal(solver, (promise){NULL, given, keep}, "'instance'");
    check_refusal(solver, (promise){instance, NULL, keep}, "'schedule'");
    check_refusal(solver, (promise){instance, given, (etmax_keep)2}, "etmax_keep");
    check_refusal(solver, (promise){longer, given, keep}, "has 6 on 2");
    check_refusal(solver, (promise){wider, given, keep}, "has 5 on 3");
    assert_ok(etmax_instance_set_prefix(instance, (size_t[]){0, 2}, 2, NULL));
    check_refusal(solver, (promise){instance, given, keep}, "prefix at position 2");
    etmax_schedule_free(given);
    etmax_instance_free(wider);
    etmax_instance_free(longer);
    etmax_instance_free(instance);
    etmax_solver_free(solver);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_move_or_swap_improves_a_small_shop),
        cmocka_unit_test(no_move_or_swap_improves_fifty_jobs),
        cmocka_unit_test(with_waiting_no_timing_of_a_neighbour_is_better),
        cmocka_unit_test(waiting_shares_the_objective_between_early_and_tardy),
        cmocka_unit_test(a_whole_batch_moves),
        cmocka_unit_test(longer_lists_improve_under_all_rules_and_alike_each_time),
        cmocka_unit_test(jobs_travel_far_on_a_long_list),
        cmocka_unit_test(sums_past_the_limit_are_compared_exactly),
        cmocka_unit_test(a_schedule_from_before_an_edit_is_timed_anew),
        cmocka_unit_test(the_solver_keeps_its_statistics_and_sets_the_time_limit),
        cmocka_unit_test(bad_arguments_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
