/* Carlier's branch and bound for one machine with releases and deadlines, as a decision. It needs
 * no order among the windows. docs/one-machine.md has the argument. */
#ifndef ETMAX_BNB_SINGLE_CARLIER_H
#define ETMAX_BNB_SINGLE_CARLIER_H

#include "bnb/walk.h"
#include "subproblem/single/machine.h"
#include "support/heap.h"

typedef struct etmax_carlier {
    etmax_worker *worker;
    etmax_machine machine;
    int32_t *order; /* the latest schedule, and after ETMAX_FOUND the solution */
    int64_t *end;   /* at each of its positions */
    etmax_heap_entry *heap;
    struct etmax_carlier_choice *choices;
    size_t capacity;
} etmax_carlier;

/* `by_due` lists the free jobs by due date. False when out of memory; close it in either case. */
bool etmax_carlier_open(etmax_carlier *search, etmax_worker *worker, const int32_t *by_due);
void etmax_carlier_close(etmax_carlier *search);

/* Decides the machine's present windows within `budget` nodes, and leaves them narrowed. */
etmax_answer etmax_carlier_search(etmax_carlier *search, uint64_t budget);

#endif
