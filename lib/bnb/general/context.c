#include "bnb/general/context.h"

#include "support/alloc.h"

bool etmax_fm_shared_open(etmax_fm_shared *shared, etmax_worker *worker, const int32_t *by_due,
                          size_t bytes) {
    etmax_meter meter = etmax_worker_meter(worker);
    const etmax_fm_shop *shop = &shared->shop;
    const etmax_thresholds *sizes = &worker->rules.thresholds;
    bool remembers = etmax_uses(worker, ETMAX_RULE_REFUTED_CORE);
    *shared = (etmax_fm_shared){0};
    return etmax_fm_open(&shared->shop, worker->instance, by_due, worker->settings->instructions,
                         meter) &&
           etmax_fm_twins_open(&shared->twins, shop, meter) &&
           (!shop->changeovers ||
            (etmax_families_open(&shared->families, shop, sizes->families_compared, meter) &&
             etmax_tours_open(&shared->tours, shop, &shared->families, sizes->families_with_tours,
                              meter))) &&
           etmax_fm_table_open(&shared->table, shop, remembers ? bytes : 0,
                               worker->settings->threads > 1);
}

void etmax_fm_shared_close(etmax_fm_shared *shared) {
    etmax_fm_table_close(&shared->table);
    etmax_tours_close(&shared->tours);
    etmax_families_close(&shared->families);
    etmax_fm_twins_close(&shared->twins);
    etmax_fm_close(&shared->shop);
}

bool etmax_fm_context_open(etmax_fm_context *context, etmax_fm_shared *shared,
                           etmax_worker *worker) {
    const etmax_fm_shop *shop = &shared->shop;
    etmax_bounder bounder = {
        .rules = &worker->rules,
        .meter = etmax_worker_meter(worker),
        .families = &shared->families,
        .tours = &shared->tours,
        .rows = etmax_alloc(etmax_row(shop, 1), sizeof(int64_t)),
        .list = etmax_alloc((size_t)shop->jobs, sizeof(int32_t)),
        .room = etmax_alloc((size_t)shop->jobs, sizeof(int64_t)),
    };
    *context = (etmax_fm_context){worker, &shared->table, &shared->twins, .bounder = bounder};
    return bounder.rows && bounder.list && bounder.room &&
           etmax_fm_question_open(&context->question, shop);
}

void etmax_fm_context_close(etmax_fm_context *context) {
    etmax_fm_question_close(&context->question);
    free(context->bounder.rows);
    free(context->bounder.list);
    free(context->bounder.room);
}

bool etmax_fm_pose(etmax_fm_context *context, etmax_point limits) {
    bool posed = etmax_fm_set_windows(&context->question, limits, context->bounder.meter);
    if (!posed) {
        etmax_give_up_unless_stopped(context->worker);
    }
    return posed;
}
