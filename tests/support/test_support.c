#include "support/alloc.h"
#include "support/arith.h"
#include "support/check.h"
#include "support/error.h"
#include "support/random.h"
#include "support/sort.h"

#include <string.h>

static void sorting_is_stable_for_keys_of_any_width(void **state) {
    (void)state;
    enum { MOST = 5000 };
    static const int32_t counts[] = {0, 1, 2, 48, 49, 700, 4095, 4096, MOST};
    static int32_t items[MOST];
    static int64_t key[MOST];
    etmax_random random = {1};
    for (size_t round = 0; round < 64 * sizeof counts / sizeof *counts; round++) {
        int32_t count = counts[round / 64];
        for (int32_t item = 0; item < count; item++) {
            items[item] = count - 1 - item;
            key[item] = (int64_t)(etmax_random_next(&random) >> (round % 64) ^ (UINT64_C(1) << 63));
        }
        assert_true(etmax_sort(items, count, key));
        /* Strictly rising in (key, former place), so no item is there twice and none is lost. */
        for (int32_t place = 1; place < count; place++) {
            int32_t before = items[place - 1];
            int32_t after = items[place];
            assert_true(key[before] < key[after] || (key[before] == key[after] && before > after));
        }
    }
}

static void a_size_that_overflows_allocates_nothing(void **state) {
    (void)state;
    size_t count = SIZE_MAX / 8 + 2;
    void *block = etmax_alloc(0, 8);
    assert_non_null(block);
    assert_null(etmax_alloc(count, 8));
    assert_null(etmax_alloc_zeroed(count, 8));
    assert_null(etmax_resize(block, count, 8));
    assert_null(etmax_duplicate(block, count, 8));
    free(block);
}

static void sums_and_magnitudes_saturate(void **state) {
    (void)state;
    assert_int_equal(etmax_saturating_add(INT64_MAX - 2, 1), INT64_MAX - 1);
    assert_int_equal(etmax_saturating_add(INT64_MAX - 2, 3), INT64_MAX);
    assert_int_equal(etmax_magnitude(-5), 5);
    assert_int_equal(etmax_magnitude(INT64_MIN), INT64_MAX);
}

static void a_long_message_is_cut_between_characters(void **state) {
    (void)state;
    char euros[601] = "";
    for (size_t i = 0; i < 600; i++) {
        euros[i] = "\xe2\x82\xac"[i % 3];
    }
    for (size_t lead = 0; lead < 3; lead++) {
        etmax_error error = ETMAX_ERROR_INIT;
        etmax_describe(&error, ETMAX_ERROR_FORMAT, "%.*s%s", (int)lead, "ab", euros);
        assert_in_range(strlen(error.message), 508, 511);
        assert_int_equal(strlen(error.message) % 3, lead);
    }
}

static void a_message_holds_no_control_character(void **state) {
    (void)state;
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_describe(&error, ETMAX_ERROR_FORMAT, "job '%s'", "\x1b[2J\n\xc2\x9b\xc2\xb5");
    assert_string_equal(error.message, "job '?[2J?\?\?\xc2\xb5'");
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(sorting_is_stable_for_keys_of_any_width),
        cmocka_unit_test(a_size_that_overflows_allocates_nothing),
        cmocka_unit_test(sums_and_magnitudes_saturate),
        cmocka_unit_test(a_long_message_is_cut_between_characters),
        cmocka_unit_test(a_message_holds_no_control_character),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
