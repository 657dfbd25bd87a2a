#include "support/orders.h"

#include <string.h>

#include "support/arith.h"

void shop_first_order(const small_shop *problem, int *order) {
    bool fixed[SHOP_MAX_JOBS] = {false};
    int count = 0;
    for (; count < problem->prefix_length; count++) {
        order[count] = (int)problem->prefix[count];
        fixed[order[count]] = true;
    }
    for (int job = 0; job < problem->jobs; job++) {
        if (!fixed[job]) {
            order[count++] = job;
        }
    }
}

static void swap(int *order, int one, int other) {
    int job = order[one];
    order[one] = order[other];
    order[other] = job;
}

bool shop_next_order(const small_shop *problem, int *order) {
    int pivot = problem->jobs - 2;
    while (pivot >= problem->prefix_length && order[pivot] > order[pivot + 1]) {
        pivot--;
    }
    if (pivot < problem->prefix_length) {
        return false;
    }
    int successor = problem->jobs - 1;
    while (order[successor] < order[pivot]) {
        successor--;
    }
    swap(order, pivot, successor);
    for (int low = pivot + 1, high = problem->jobs - 1; low < high; low++, high--) {
        swap(order, low, high);
    }
    return true;
}

shop_result shop_run(const small_shop *problem, const int *order, int count, int64_t *free_at) {
    shop_result result = {{0, 0}, 0};
    memcpy(free_at, problem->ready, (size_t)problem->machines * sizeof *free_at);
    for (int position = 0; position < count; position++) {
        int job = order[position];
        int64_t now = problem->release[job];
        for (int machine = 0; machine < problem->machines; machine++) {
            now = etmax_max(now, free_at[machine]) + problem->time[job][machine];
            free_at[machine] = now;
        }
        int64_t late = now - problem->due[job];
        result.point.earliness = etmax_max(result.point.earliness, -late);
        result.point.tardiness = etmax_max(result.point.tardiness, late);
        result.makespan = now;
    }
    return result;
}

small_shop shop_proportional(uint64_t seed, int jobs, int slow, unsigned options) {
    small_shop made = shop_random(seed, jobs, 2, options);
    uint64_t state = seed;
    int64_t border = made.time[0][1 - slow];
    for (int job = 0; job < jobs; job++) {
        int64_t *time = made.time[job];
        time[1 - slow] = time[1 - slow] > border ? shop_draw(&state, 0, border) : time[1 - slow];
        time[slow] = time[slow] < border ? border + time[slow] : time[slow];
    }
    if (slow == 0 && made.ready[1] > made.ready[0]) {
        made.ready[1] = made.ready[0];
    }
    return made;
}

enum { SIDE = SHOP_MAX_FAMILIES + 1, CHANGEOVER_CELLS = SHOP_MAX_MACHINES * SIDE * SIDE };

/* The most that the library's limit on total time lets the shop's times be multiplied by. */
static int64_t greatest_factor(const small_shop *problem) {
    int64_t total = 1;
    int64_t latest_ready = 0;
    int64_t farthest_due = 0;
    int64_t weight = 1;
    int64_t longest_changeover = 0;
    bool deadlines = false;
    for (int job = 0; job < problem->jobs; job++) {
        for (int machine = 0; machine < problem->machines; machine++) {
            total += problem->time[job][machine];
            latest_ready =
                etmax_max(latest_ready, etmax_max(problem->ready[machine], problem->release[job]));
        }
        farthest_due = etmax_max(
            farthest_due, etmax_max(problem->due[job], problem->width[job] - problem->due[job]));
        farthest_due =
            etmax_max(farthest_due, problem->has_deadline[job] ? problem->deadline[job] : 0);
        weight = etmax_max(weight, problem->weighted ? etmax_max(problem->early_weight[job],
                                                                 problem->late_weight[job])
                                                     : 1);
        deadlines |= problem->has_deadline[job];
    }
    for (int cell = 0; cell < CHANGEOVER_CELLS; cell++) {
        longest_changeover =
            etmax_max(longest_changeover,
                      problem->changeover[cell / SIDE / SIDE][cell / SIDE % SIDE][cell % SIDE]);
    }
    total += longest_changeover * problem->jobs * problem->machines;
    return INT64_C(1000000000000000000) / (total + latest_ready + farthest_due) / weight /
           (deadlines ? 2 : 1) / etmax_max(problem->earliness_weight, problem->tardiness_weight);
}

int64_t shop_stretch(small_shop *problem) {
    int64_t factor = greatest_factor(problem);
    for (int machine = 0; machine < problem->machines; machine++) {
        problem->ready[machine] *= factor;
    }
    for (int job = 0; job < problem->jobs; job++) {
        problem->due[job] *= factor;
        problem->release[job] *= factor;
        problem->width[job] *= factor;
        problem->deadline[job] *= problem->has_deadline[job] ? factor : 0;
        for (int machine = 0; machine < problem->machines; machine++) {
            problem->time[job][machine] *= factor;
        }
    }
    for (int cell = 0; cell < CHANGEOVER_CELLS; cell++) {
        problem->changeover[cell / SIDE / SIDE][cell / SIDE % SIDE][cell % SIDE] *= factor;
    }
    return factor;
}
