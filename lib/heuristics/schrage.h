/* Schrage's rule: whenever the machine is free, it takes the released job that is most urgent, or
 * if there is none, waits for the next release. */
#ifndef ETMAX_HEURISTICS_SCHRAGE_H
#define ETMAX_HEURISTICS_SCHRAGE_H

#include "subproblem/single/task.h"
#include "support/heap.h"

typedef struct etmax_schrage {
    const void *tasks;
    etmax_task (*task_at)(const void *tasks, int32_t rank); /* by rising release */
    int32_t count;
    etmax_heap released; /* starts empty, with room for all */
    int32_t next;
} etmax_schrage;

/* The rank of the task that goes next on a machine that is free from `now`. */
static inline int32_t etmax_schrage_next(etmax_schrage *rule, int64_t now) {
    for (; rule->next < rule->count; rule->next++) {
        etmax_task task = rule->task_at(rule->tasks, rule->next);
        if (task.release > now && rule->released.size > 0) {
            break;
        }
        now = task.release > now ? task.release : now;
        etmax_heap_push(&rule->released, (etmax_heap_entry){task.deadline, rule->next});
    }
    return (int32_t)etmax_heap_pop(&rule->released).value;
}

#endif
