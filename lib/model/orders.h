/* The classic job orders. With more than two machines, "first" and "last" stand for the two. */
#ifndef ETMAX_MODEL_ORDERS_H
#define ETMAX_MODEL_ORDERS_H

#include "model/instance.h"

typedef enum etmax_order {
    ETMAX_ORDER_EDD,  /* rising due date */
    ETMAX_ORDER_MST,  /* rising due date less all the job's times */
    ETMAX_ORDER_MST2, /* rising due date less the time on the last machine */
    /* The jobs that are shorter on the first machine, by rising time there; then the others, by
     * falling time on the last. On two machines no order has a smaller makespan. */
    ETMAX_ORDER_JOHNSON,
    ETMAX_ORDER_REVERSE_JOHNSON /* the same list backwards; no order has a greater makespan */
} etmax_order;

/* Sorts a list of jobs in time linear in the instance. Ties keep their order, but for the reversal.
 * False, with the list unchanged, when out of memory. */
bool etmax_sort_jobs(const etmax_instance *instance, etmax_order order, int32_t *jobs,
                     int32_t count);

/* A new sequence: the fixed prefix, then the other jobs in this order. NULL when out of memory. */
int32_t *etmax_ordered_sequence(const etmax_instance *instance, etmax_order order);

static inline void etmax_swap_jobs(int32_t *jobs, int32_t one, int32_t other) {
    int32_t job = jobs[one];
    jobs[one] = jobs[other];
    jobs[other] = job;
}

#endif
