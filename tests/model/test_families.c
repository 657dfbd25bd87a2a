/* An instance that lives long stays as small as what it holds now. */
#include "support/check.h"

#include <stdio.h>

#include "model/instance.h"

static const char *numbered(int number, char name[24]) {
    (void)snprintf(name, 24, "F%d", number);
    return name;
}

static void families_that_nothing_uses_are_forgotten(void **state) {
    (void)state;
    enum { ALIVE = 30, ORDERS = 5000 };
    etmax_instance *shop = NULL;
    char name[24];
    assert_ok(etmax_instance_create(0, 2, NULL, NULL, &shop, NULL));
    assert_ok(etmax_instance_set_common_changeover(shop, 5, NULL));
    assert_ok(etmax_instance_set_changeover(shop, 1, "F7", "F4999", 9, NULL));
    for (int order = 0; order < ORDERS; order++) {
        assert_ok(etmax_instance_add_job(shop, NULL, (int64_t[]){2, 3}, 2, 0, 0, NULL));
        assert_ok(etmax_instance_set_family(shop, etmax_instance_jobs(shop) - 1,
                                            numbered(order, name), NULL));
        if (order >= ALIVE) {
            assert_ok(
                etmax_instance_set_present_family(shop, 0, etmax_instance_family(shop, 0), NULL));
            assert_ok(etmax_instance_remove_job(shop, 0, NULL));
        }
        assert_true(shop->changeovers->families.count < 20 * ALIVE);
    }
    for (size_t job = 0; job < ALIVE; job++) {
        assert_string_equal(etmax_instance_family(shop, job),
                            numbered(ORDERS - ALIVE + (int)job, name));
    }
    assert_string_equal(etmax_instance_present_family(shop, 0), numbered(ORDERS - ALIVE - 1, name));
    assert_int_equal(etmax_instance_changeover(shop, 1, "F7", "F4999"), 9);
    assert_ok(etmax_instance_forget_unused_families(shop, NULL));
    assert_int_equal(shop->changeovers->families.count, ALIVE + 1);
    assert_int_equal(etmax_instance_changeover(shop, 1, "F7", "F4999"), 5);
    etmax_instance_free(shop);
}

static void a_square_for_all_machines_is_stored_once(void **state) {
    (void)state;
    enum { FAMILIES = 40, MACHINES = 100 };
    etmax_instance *shop = NULL;
    char from[24];
    char to[24];
    assert_ok(etmax_instance_create(0, MACHINES, NULL, NULL, &shop, NULL));
    for (int pair = 0; pair < FAMILIES * FAMILIES; pair++) {
        assert_ok(etmax_instance_set_changeover(shop, ETMAX_ALL_MACHINES,
                                                numbered(pair / FAMILIES, from),
                                                numbered(pair % FAMILIES, to), pair, NULL));
    }
    assert_int_equal(shop->changeovers->width, 1);
    assert_ok(etmax_instance_set_changeover(shop, 50, "F1", "F2", 3, NULL));
    assert_int_equal(shop->changeovers->width, 2);
    assert_int_equal(etmax_instance_changeover(shop, 50, "F1", "F2"), 3);
    assert_int_equal(etmax_instance_changeover(shop, 51, "F1", "F2"), FAMILIES + 2);
    assert_int_equal(etmax_instance_changeover(shop, 50, "F2", "F1"), 2 * FAMILIES + 1);
    etmax_instance_free(shop);
}

/* Each of these takes most of the limit on total time, so no two fit together. */
static etmax_code edit(etmax_instance *shop, int which, bool undone) {
    int64_t huge = undone ? 0 : ETMAX_MAX_TIME / 3 * 2;
    switch (which) {
    case 0:
        return etmax_instance_set_release_time(shop, 0, huge, NULL);
    case 1:
        return etmax_instance_set_due_window(shop, 0, huge, huge, NULL);
    case 2:
        return etmax_instance_set_deadline(shop, 0, undone ? ETMAX_NO_DEADLINE : huge / 2, NULL);
    case 3:
        return etmax_instance_set_changeover(shop, 0, "red", "blue", huge / 2, NULL);
    case 4:
        return etmax_instance_set_job_weights(shop, 0, 1 + huge / 16, 1, NULL);
    default:
        return etmax_instance_set_job_times(shop, 0, (int64_t[]){huge + 1}, 1, NULL);
    }
}

static void an_edit_that_is_undone_no_longer_counts_towards_the_limit(void **state) {
    (void)state;
    for (int which = 0; which < 5; which++) {
        etmax_instance *shop = NULL;
        assert_ok(etmax_instance_create(2, 1, (int64_t[]){1, 1}, (int64_t[]){1, 2}, &shop, NULL));
        assert_ok(edit(shop, which, false));
        assert_int_equal(edit(shop, 5, false), ETMAX_ERROR_OVERFLOW);
        assert_ok(edit(shop, which, true));
        assert_ok(edit(shop, 5, false));
        etmax_instance_free(shop);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(families_that_nothing_uses_are_forgotten),
        cmocka_unit_test(a_square_for_all_machines_is_stored_once),
        cmocka_unit_test(an_edit_that_is_undone_no_longer_counts_towards_the_limit),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
