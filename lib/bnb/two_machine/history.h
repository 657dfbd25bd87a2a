/* The orders that earlier questions have found, as guides for later ones. */
#ifndef ETMAX_BNB_TWO_MACHINE_HISTORY_H
#define ETMAX_BNB_TWO_MACHINE_HISTORY_H

#include <stdbool.h>
#include <stdint.h>

typedef struct etmax_history {
    int32_t count;
    int32_t *latest; /* the latest solution */
    int32_t *rank;   /* each job's position in it */
    int32_t *prefix; /* first jobs that got past a tight deadline, with waiting */
    int32_t prefix_length;
} etmax_history;

/* Starts with the jobs by number. False when out of memory; close it in either case. */
bool etmax_history_open(etmax_history *history, int32_t jobs);
void etmax_history_close(etmax_history *history);

void etmax_remember_solution(etmax_history *history, const int32_t *order);
void etmax_remember_prefix(etmax_history *history, const int32_t *order, int32_t length);

#endif
