/* Small random shops, and an exhaustive solver for them that shares no code with the library. */
#ifndef TESTS_SUPPORT_SHOP_H
#define TESTS_SUPPORT_SHOP_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { SHOP_MAX_JOBS = 16, SHOP_MAX_MACHINES = 6, SHOP_MAX_FAMILIES = 9, SHOP_MAX_POINTS = 4096 };

typedef struct small_shop {
    uint64_t seed; /* for failure messages */
    int jobs;
    int machines;
    int64_t time[SHOP_MAX_JOBS][SHOP_MAX_MACHINES];
    int64_t due[SHOP_MAX_JOBS];
    int64_t release[SHOP_MAX_JOBS];
    int64_t ready[SHOP_MAX_MACHINES];
    int64_t earliness_weight;
    int64_t tardiness_weight;
    bool waiting;
    int prefix_length;
    size_t prefix[SHOP_MAX_JOBS];

    /* Zeroed, these state no rule. */
    bool weighted;
    int64_t early_weight[SHOP_MAX_JOBS];
    int64_t late_weight[SHOP_MAX_JOBS];
    int64_t width[SHOP_MAX_JOBS]; /* of the due window */
    bool has_deadline[SHOP_MAX_JOBS];
    int64_t deadline[SHOP_MAX_JOBS];
    int families; /* counted from 1; 0 is none */
    int family[SHOP_MAX_JOBS];
    int present_family[SHOP_MAX_MACHINES];
    int64_t changeover[SHOP_MAX_MACHINES][SHOP_MAX_FAMILIES + 1][SHOP_MAX_FAMILIES + 1];
} small_shop;

/* Options that a random shop may have. Each is drawn about half the time. */
enum {
    SHOP_PLAIN = 0,
    SHOP_WEIGHTS = 1,
    SHOP_READY = 2,
    SHOP_PREFIX = 4,
    SHOP_WAITING = 8,
    SHOP_RELEASE = 16,
    SHOP_ALL_OPTIONS = 31,

    SHOP_JOB_WEIGHTS = 32,
    SHOP_WINDOWS = 64,
    SHOP_DEADLINES = 128,
    SHOP_TERMS = SHOP_JOB_WEIGHTS | SHOP_WINDOWS | SHOP_DEADLINES,
    SHOP_CHANGEOVERS = 256,
    SHOP_ALL_RULES = SHOP_TERMS | SHOP_CHANGEOVERS,
    SHOP_ANYTHING = SHOP_ALL_OPTIONS | SHOP_ALL_RULES
};

typedef struct shop_point {
    int64_t earliness;
    int64_t tardiness;
} shop_point;

typedef struct shop_front {
    int count;
    shop_point points[SHOP_MAX_POINTS]; /* by rising earliness */
} shop_front;

/* From low to high, advancing the state. */
int64_t shop_draw(uint64_t *state, int64_t low, int64_t high);

/* Rich in ties, zero times, negative due dates and both proportional types. */
small_shop shop_random(uint64_t seed, int jobs, int machines, unsigned options);

/* Every efficient point; none if the deadlines cannot be met. Fast up to about 12 jobs on two
 * machines, or 8 with waiting. */
void shop_exhaustive_front(const small_shop *problem, shop_front *front);

int64_t shop_cost(const small_shop *problem, shop_point point);

/* SHOP_INFEASIBLE if the deadlines cannot be met. */
#define SHOP_INFEASIBLE INT64_MAX
int64_t shop_optimum(const small_shop *problem);

#endif
