/* Plain enumeration of a small shop's orders, and shops of the two proportional types. */
#ifndef TESTS_SUPPORT_ORDERS_H
#define TESTS_SUPPORT_ORDERS_H

#include "support/shop.h"

/* The first order: the prefix, then the other jobs by index. */
void shop_first_order(const small_shop *problem, int *order);

/* Steps to the next order that keeps the prefix. False after the last. */
bool shop_next_order(const small_shop *problem, int *order);

typedef struct shop_result {
    shop_point point;
    int64_t makespan;
} shop_result;

/* Runs the first `count` jobs of an order without waiting, and leaves the machines' times. */
shop_result shop_run(const small_shop *problem, const int *order, int count, int64_t *free_at);

/* A two-machine shop_random() whose machine `slow` takes no less than the other for any two jobs.
 * If that is the first, the second is ready no later. */
small_shop shop_proportional(uint64_t seed, int jobs, int slow, unsigned options);

/* Multiplies all times by as much as the limit on total time allows, and returns the factor. */
int64_t shop_stretch(small_shop *problem);

#endif
