#include "bnb/two_machine/context.h"

#include "support/alloc.h"

bool etmax_f2_context_open(etmax_f2_context *context, etmax_worker *worker, etmax_f2_table *table) {
    *context = (etmax_f2_context){.worker = worker, .table = table};
    if (!etmax_f2_open(&context->shop, worker->instance)) {
        return false;
    }
    context->marks = etmax_alloc((size_t)context->shop.count, sizeof *context->marks);
    context->scratch = etmax_alloc((size_t)context->shop.count, sizeof *context->scratch);
    return context->marks && context->scratch;
}

void etmax_f2_context_close(etmax_f2_context *context) {
    etmax_f2_close(&context->shop);
    free(context->marks);
    free(context->scratch);
}
