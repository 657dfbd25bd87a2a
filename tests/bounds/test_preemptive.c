#include "bounds/preemptive.h"
#include "support/check.h"

enum { MOST_TASKS = 12 };

/* INT64_MIN if no task lies within. */
static int64_t excess(const etmax_task *tasks, int count, int64_t from, int64_t until) {
    int64_t work = 0;
    bool any = false;
    for (int i = 0; i < count; i++) {
        bool within = from <= tasks[i].release && tasks[i].deadline <= until;
        work += within ? tasks[i].time : 0;
        any |= within;
    }
    return any ? from + work - until : INT64_MIN;
}

static void no_interval_is_more_overloaded_than_the_one_found(void **state) {
    (void)state;
    for (uint64_t seed = 0; seed < test_seeds(5000); seed++) {
        uint64_t random = seed;
        int count = 1 + (int)(seed % MOST_TASKS);
        etmax_task tasks[MOST_TASKS];
        etmax_heap_entry heap[MOST_TASKS];
        int64_t release = 0;
        for (int i = 0; i < count; i++) {
            release += shop_draw(&random, 0, (int64_t)(seed % 7));
            tasks[i] = (etmax_task){release, shop_draw(&random, 0, 5), release};
            tasks[i].deadline += shop_draw(&random, -3, 20);
        }
        int64_t greatest = INT64_MIN;
        for (int pair = 0; pair < count * count; pair++) {
            int64_t one =
                excess(tasks, count, tasks[pair / count].release, tasks[pair % count].deadline);
            greatest = one > greatest ? one : greatest;
        }
        etmax_overload worst = etmax_worst_overload(tasks, count, heap);
        assert_int_equal(worst.excess, greatest);
        assert_int_equal(excess(tasks, count, worst.from, worst.until), greatest);
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_interval_is_more_overloaded_than_the_one_found),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
