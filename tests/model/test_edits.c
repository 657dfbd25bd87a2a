/* An edited instance is the one that would have been built anew. */
#include <stdlib.h>
#include <string.h>

#include "model/window.h"
#include "support/reading.h"
#include "support/refusal.h"

static void remove_from_shop(small_shop *shop, int job) {
    int kept = 0;
    for (int position = 0; position < shop->prefix_length; position++) {
        size_t fixed = shop->prefix[position];
        shop->prefix[kept] = fixed - (fixed > (size_t)job);
        kept += fixed != (size_t)job;
    }
    shop->prefix_length = kept;
    for (shop->jobs--; job < shop->jobs; job++) {
        memcpy(shop->time[job], shop->time[job + 1], sizeof shop->time[job]);
        shop->due[job] = shop->due[job + 1];
        shop->release[job] = shop->release[job + 1];
        shop->early_weight[job] = shop->early_weight[job + 1];
        shop->late_weight[job] = shop->late_weight[job + 1];
        shop->width[job] = shop->width[job + 1];
        shop->has_deadline[job] = shop->has_deadline[job + 1];
        shop->deadline[job] = shop->deadline[job + 1];
        shop->family[job] = shop->family[job + 1];
    }
}

static void draw_times(small_shop *shop, size_t job, uint64_t *random) {
    for (int machine = 0; machine < shop->machines; machine++) {
        shop->time[job][machine] = shop_draw(random, 0, 6);
    }
}

static void add_to_both(small_shop *shop, etmax_instance *instance, uint64_t *random) {
    size_t job = (size_t)shop->jobs++;
    draw_times(shop, job, random);
    shop->due[job] = shop_draw(random, -3, 30);
    shop->release[job] = shop->width[job] = 0;
    shop->family[job] = 0;
    shop->has_deadline[job] = false;
    shop->early_weight[job] = shop->late_weight[job] = 1;
    assert_ok(etmax_instance_add_job(instance, NULL, shop->time[job], (size_t)shop->machines,
                                     shop->due[job], 0, NULL));
}

static void edit_both(small_shop *shop, etmax_instance *instance, uint64_t *random) {
    int64_t kind = shop_draw(random, shop->jobs < 7 ? 0 : 1, shop->jobs > 0 ? 5 : 0);
    size_t job = shop->jobs > 0 ? (size_t)shop_draw(random, 0, shop->jobs - 1) : 0;
    if (kind == 0) {
        add_to_both(shop, instance, random);
    } else if (kind == 1) {
        draw_times(shop, job, random);
        assert_ok(etmax_instance_set_job_times(instance, job, shop->time[job],
                                               (size_t)shop->machines, NULL));
    } else if (kind == 2) {
        shop->release[job] = shop_draw(random, 0, 1) * shop_draw(random, 0, 20);
        assert_ok(etmax_instance_set_release_time(instance, job, shop->release[job], NULL));
    } else if (kind == 3) {
        shop->due[job] = shop_draw(random, -3, 30);
        shop->width[job] = 0;
        assert_ok(
            etmax_instance_set_due_window(instance, job, shop->due[job], shop->due[job], NULL));
    } else {
        remove_from_shop(shop, (int)job);
        assert_ok(etmax_instance_remove_job(instance, job, NULL));
    }
}

static void check_same(const etmax_instance *edited, const small_shop *shop) {
    etmax_instance *built = shop_instance(shop);
    etmax_report reports[] = {{sizeof(etmax_report), edited, NULL, NULL, NULL},
                              {sizeof(etmax_report), built, NULL, NULL, NULL}};
    char *texts[] = {written(&reports[0], ETMAX_OUTPUT_CSV),
                     written(&reports[1], ETMAX_OUTPUT_CSV)};
    assert_string_equal(texts[0], texts[1]);
    assert_memory_equal(&edited->users, &built->users, sizeof built->users);
    assert_int_equal(edited->extent.total_time, built->extent.total_time);
    assert_int_equal(edited->extent.operations, built->extent.operations);
    assert_int_equal(edited->extent.latest_release, built->extent.latest_release);
    assert_true(etmax_span(edited) >= etmax_span(built));
    assert_true(etmax_no_limit(edited) >= etmax_no_limit(built));
    free(texts[0]);
    free(texts[1]);
    etmax_instance_free(built);
}

/* One solver follows the shop, and starts each solve from what is left of its last plan. */
static void a_shop_that_keeps_changing_is_solved_right(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(300); seed++) {
        uint64_t random = seed;
        small_shop shop =
            shop_random(seed, 5, 1 + (int)(seed % 3), seed % 2 ? SHOP_ANYTHING : SHOP_ALL_OPTIONS);
        etmax_instance *instance = shop_instance(&shop);
        etmax_solver *solver = new_solver();
        for (int event = 0; event < 10; event++) {
            edit_both(&shop, instance, &random);
            check_same(instance, &shop);
            etmax_schedule *plan = NULL;
            assert_ok(etmax_solve(solver, instance, &plan, NULL));
            check_schedule(instance, plan);
            bool feasible = etmax_solver_outcome(solver) == ETMAX_OUTCOME_OPTIMAL;
            assert_int_equal(feasible ? etmax_schedule_objective(plan) : SHOP_INFEASIBLE,
                             shop_optimum(&shop));
            assert_ok(etmax_solver_set_partial_warm_start(
                solver, instance, etmax_schedule_sequence(plan), etmax_schedule_jobs(plan), NULL));
            etmax_schedule_free(plan);
        }
        etmax_solver_free(solver);
        etmax_instance_free(instance);
    }
}

static void names_stay_with_their_jobs(void **state) {
    (void)state;
    etmax_instance *instance = NULL;
    assert_ok(etmax_instance_create(0, 1, NULL, NULL, &instance, NULL));
    uint64_t random = 1;
    for (int event = 0; event < 2000; event++) {
        char name[24];
        size_t job = 0;
        int64_t number = shop_draw(&random, 0, 120);
        (void)snprintf(name, sizeof name, "order %d", (int)number);
        if (etmax_instance_find_job(instance, name, &job, NULL) == ETMAX_OK) {
            assert_string_equal(etmax_instance_name(instance, job), name);
            assert_int_equal(etmax_instance_due(instance, job), number);
            assert_ok(etmax_instance_remove_job(instance, job, NULL));
            assert_int_equal(etmax_instance_find_job(instance, name, &job, NULL),
                             ETMAX_ERROR_ARGUMENT);
        } else {
            assert_ok(etmax_instance_add_job(instance, name, &number, 1, number, 0, NULL));
        }
    }
    assert_in_range(etmax_instance_jobs(instance), 40, 80);
    etmax_instance_free(instance);
}

static void a_refused_edit_changes_nothing(void **state) {
    (void)state;
    static const char jobs[] = "job,p1,p2,due,release\nA,1,2,9,4\nB,3,4,8,0\n";
    const int64_t half = ETMAX_MAX_TIME / 2;
    const int64_t negative[] = {5, -1};
    const int64_t huge[] = {half, half};
    etmax_instance *instance = instance_from(jobs);
    assert_fails(ETMAX_ERROR_ARGUMENT, "below 2", etmax_instance_remove_job, instance, 2);
    assert_fails(ETMAX_ERROR_ARGUMENT, "instance", etmax_instance_remove_job, NULL, 0);
    assert_fails(ETMAX_ERROR_ARGUMENT, "times", etmax_instance_set_job_times, instance, 0, NULL, 2);
    assert_fails(ETMAX_ERROR_ARGUMENT, "1 times given for 2", etmax_instance_set_job_times,
                 instance, 0, negative, 1);
    assert_fails(ETMAX_ERROR_ARGUMENT, "on machine 2", etmax_instance_set_job_times, instance, 0,
                 negative, 2);
    assert_fails(ETMAX_ERROR_OVERFLOW, "total time", etmax_instance_set_job_times, instance, 0,
                 huge, 2);
    assert_fails(ETMAX_ERROR_ARGUMENT, "negative release", etmax_instance_set_release_time,
                 instance, 0, -1);
    assert_fails(ETMAX_ERROR_OVERFLOW, "total time", etmax_instance_set_release_time, instance, 0,
                 INT64_MAX);
    etmax_report report = {sizeof report, instance, NULL, NULL, NULL};
    assert_output(&report, ETMAX_OUTPUT_CSV, jobs);

    /* What has been removed counts no more. */
    for (int round = 0; round < 5; round++) {
        assert_ok(
            etmax_instance_add_job(instance, "long", (int64_t[]){half, 0}, 2, half / 2, 0, NULL));
        assert_ok(etmax_instance_remove_job(instance, 2, NULL));
    }
    assert_int_equal(etmax_span(instance), 10 + 4 + 9);
    etmax_instance_free(instance);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_shop_that_keeps_changing_is_solved_right),
        cmocka_unit_test(names_stay_with_their_jobs),
        cmocka_unit_test(a_refused_edit_changes_nothing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
