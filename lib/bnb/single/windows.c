/* One machine with any windows, as an oracle for the walk. */
#include "bnb/methods.h"
#include "bnb/single/carlier.h"
#include "model/orders.h"
#include "support/alloc.h"

typedef struct oracle_state {
    etmax_carlier search;
    int32_t *sequence;
} oracle_state;

static void close_state(void *state) {
    oracle_state *self = state;
    etmax_carlier_close(&self->search);
    free(self->sequence);
    free(self);
}

static void *open_state(void *by_due, etmax_worker *worker) {
    const etmax_instance *instance = worker->instance;
    oracle_state *self = etmax_alloc_zeroed(1, sizeof *self);
    if (!self) {
        return NULL;
    }
    self->sequence = etmax_duplicate(by_due, (size_t)instance->jobs, sizeof *self->sequence);
    if (!self->sequence ||
        !etmax_carlier_open(&self->search, worker, self->sequence + instance->prefix_length)) {
        close_state(self);
        return NULL;
    }
    return self;
}

static etmax_answer ask(void *state, etmax_point limits, uint64_t budget) {
    oracle_state *self = state;
    etmax_worker *worker = self->search.worker;
    etmax_machine *machine = &self->search.machine;
    int64_t start = 0;
    if (!etmax_fit_prefix(worker->instance, limits, &start)) {
        return ETMAX_REFUTED;
    }
    if (!etmax_machine_set_windows(machine, limits, start)) {
        etmax_give_up(worker);
        return ETMAX_UNDECIDED;
    }
    etmax_answer answer = etmax_carlier_search(&self->search, budget);
    if (answer == ETMAX_FOUND) {
        int32_t *free_jobs = self->sequence + worker->instance->prefix_length;
        for (int32_t position = 0; position < machine->count; position++) {
            free_jobs[position] = machine->original[self->search.order[position]];
        }
        etmax_offer_within(worker, self->sequence, limits);
    }
    return answer;
}

void etmax_carlier_solve(etmax_worker *worker) {
    int32_t *by_due = etmax_ordered_sequence(worker->instance, ETMAX_ORDER_EDD);
    if (!by_due) {
        etmax_give_up(worker);
        return;
    }
    if (etmax_uses(worker, ETMAX_RULE_FIRST_ORDERS)) {
        etmax_offer(worker, by_due);
    }
    etmax_oracle oracle = {.shared = by_due, .open = open_state, .close = close_state, .ask = ask};
    etmax_walk(worker, &oracle);
    free(by_due);
}
