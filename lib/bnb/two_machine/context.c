#include "bnb/two_machine/context.h"

#include "dominance/two_machine/twins.h"
#include "support/alloc.h"

bool etmax_f2_context_open(etmax_f2_context *context, etmax_worker *worker, etmax_f2_table *table) {
    *context = (etmax_f2_context){.worker = worker, .table = table};
    if (!etmax_f2_open(&context->shop, worker->instance)) {
        return false;
    }
    context->marks = etmax_alloc((size_t)context->shop.count, sizeof *context->marks);
    context->scratch = etmax_alloc((size_t)context->shop.count, sizeof *context->scratch);
    context->twin_chain = context->shop.equal_windows
                              ? context->shop.kind
                              : etmax_alloc((size_t)context->shop.count, sizeof(int32_t));
    return context->marks && context->scratch && context->twin_chain;
}

bool etmax_f2_pose(etmax_f2_context *context, etmax_point limits) {
    if (!etmax_f2_set_windows(&context->shop, limits, context->scratch)) {
        etmax_give_up(context->worker);
        return false;
    }
    if (!context->shop.equal_windows) {
        etmax_find_twin_chains(&context->shop, context->twin_chain);
        etmax_spend(context->worker, 64 * (int64_t)context->shop.count);
    }
    return true;
}

void etmax_f2_context_close(etmax_f2_context *context) {
    if (!context->shop.equal_windows) {
        free(context->twin_chain);
    }
    etmax_f2_close(&context->shop);
    free(context->marks);
    free(context->scratch);
}
