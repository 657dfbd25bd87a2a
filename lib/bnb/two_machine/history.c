#include "bnb/two_machine/history.h"

#include <string.h>

#include "support/alloc.h"

bool etmax_history_open(etmax_history *history, int32_t jobs) {
    *history = (etmax_history){
        .count = jobs,
        .latest = etmax_alloc((size_t)jobs, sizeof(int32_t)),
        .rank = etmax_alloc((size_t)jobs, sizeof(int32_t)),
        .prefix = etmax_alloc((size_t)jobs, sizeof(int32_t)),
    };
    if (!history->latest || !history->rank || !history->prefix) {
        return false;
    }
    for (int32_t job = 0; job < jobs; job++) {
        history->latest[job] = history->rank[job] = job;
    }
    return true;
}

void etmax_history_close(etmax_history *history) {
    free(history->latest);
    free(history->rank);
    free(history->prefix);
}

void etmax_remember_solution(etmax_history *history, const int32_t *order) {
    for (int32_t position = 0; position < history->count; position++) {
        history->latest[position] = order[position];
        history->rank[order[position]] = position;
    }
}

void etmax_remember_prefix(etmax_history *history, const int32_t *order, int32_t length) {
    history->prefix_length = length;
    memcpy(history->prefix, order, (size_t)length * sizeof *order);
}
