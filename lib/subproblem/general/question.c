#include "subproblem/general/question.h"

#include "support/alloc.h"

bool etmax_fm_question_open(etmax_fm_question *question, const etmax_fm_shop *shop) {
    *question = (etmax_fm_question){
        .shop = shop,
        .window = etmax_alloc((size_t)shop->jobs, sizeof(etmax_window)),
        .by_opening = etmax_alloc((size_t)shop->jobs, sizeof(int32_t)),
        .by_deadline = etmax_alloc(etmax_row(shop, shop->jobs), sizeof(int32_t)),
        .by_last_release = etmax_alloc((size_t)shop->jobs, sizeof(int32_t)),
        .key = etmax_alloc((size_t)shop->jobs, sizeof(int64_t)),
    };
    return question->window && question->by_opening && question->by_deadline &&
           question->by_last_release && question->key &&
           etmax_lane_table_open(&question->in_lanes, shop->jobs, ETMAX_LANE_LIMITS,
                                 shop->kernels->narrow);
}

void etmax_fm_question_close(etmax_fm_question *question) {
    free(question->window);
    etmax_lane_table_close(&question->in_lanes);
    free(question->by_opening);
    free(question->by_deadline);
    free(question->by_last_release);
    free(question->key);
}

static bool sort_by_windows(etmax_fm_question *question, etmax_meter meter) {
    const etmax_fm_shop *shop = question->shop;
    const etmax_window *window = question->window;
    int64_t *key = question->key;
    for (int32_t machine = 0; machine < shop->machines; machine++) {
        for (int32_t job = 0; job < shop->jobs; job++) {
            key[job] = etmax_fm_deadline(question, job, machine);
        }
        if (!etmax_fm_sort(shop, key, meter,
                           etmax_order_on(shop, question->by_deadline, machine))) {
            return false;
        }
    }
    for (int32_t job = 0; job < shop->jobs; job++) {
        key[job] = window[job].opens;
    }
    if (!etmax_fm_sort(shop, key, meter, question->by_opening)) {
        return false;
    }
    for (int32_t job = 0; job < shop->jobs; job++) {
        key[job] -= shop->time[etmax_row(shop, job + 1) - 1];
    }
    return etmax_fm_sort(shop, key, meter, question->by_last_release);
}

bool etmax_fm_set_windows(etmax_fm_question *question, etmax_point limits, etmax_meter meter) {
    const etmax_fm_shop *shop = question->shop;
    question->limits = limits;
    question->delay = 0;
    for (int32_t job = 0; job < shop->jobs; job++) {
        etmax_window window = question->window[job] =
            etmax_window_of(shop->instance, shop->original[job], limits);
        etmax_lane_set(&question->in_lanes, job, ETMAX_LANE_RELEASE, etmax_head_on(shop, job, 0));
        etmax_lane_set(&question->in_lanes, job, ETMAX_LANE_OPENS, window.opens);
        etmax_lane_set(&question->in_lanes, job, ETMAX_LANE_CLOSES, window.closes);
    }
    question->sorted = (question->sorted && etmax_has_equal_windows(shop->instance)) ||
                       sort_by_windows(question, meter);
    return question->sorted;
}
