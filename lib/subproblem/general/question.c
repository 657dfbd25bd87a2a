#include "subproblem/general/question.h"

#include "support/alloc.h"

bool etmax_fm_question_open(etmax_fm_question *question, const etmax_fm_shop *shop) {
    *question = (etmax_fm_question){
        .shop = shop,
        .window = etmax_alloc((size_t)shop->jobs, sizeof(etmax_window)),
    };
    return question->window != NULL;
}

void etmax_fm_question_close(etmax_fm_question *question) {
    free(question->window);
}

void etmax_fm_set_windows(etmax_fm_question *question, etmax_point limits) {
    const etmax_fm_shop *shop = question->shop;
    question->limits = limits;
    for (int32_t job = 0; job < shop->jobs; job++) {
        question->window[job] = etmax_window_of(shop->instance, shop->original[job], limits);
    }
}
