/* Shops past the reach of enumeration with one known schedule: the jobs in the order of their
 * indices. The due dates lie around its completions, so that it just meets the limits. */
#ifndef TESTS_SUPPORT_PLANTED_H
#define TESTS_SUPPORT_PLANTED_H

#include <etmax/etmax.h>

typedef struct planted {
    uint64_t seed; /* for failure messages */
    etmax_instance *instance;
    int32_t jobs;
    int64_t earliness; /* the limits */
    int64_t tardiness;
} planted;

/* From 30 to `most` jobs, with every order of magnitude about as likely. The times vary in kind:
 * plain, few kinds, many zeros, a constant sum, a few long jobs. `options` may hold anything but
 * SHOP_WEIGHTS and SHOP_PREFIX. Free the instance. */
planted plant_schedule(uint64_t seed, int32_t most, int machines, unsigned options);

/* A shop with such times, and due dates spread as in the published classes. It has no deadlines. */
etmax_instance *varied_shop(uint64_t seed, int32_t most, int machines, unsigned options);

/* Fails the test, naming the seed, unless the condition holds. */
#define assert_planted(plant, condition) check_planted(plant, condition, #condition)
void check_planted(const planted *plant, bool holds, const char *condition);

#endif
