/* A kind of solve for each path through the library, at any size, for tests that hold on all. */
#ifndef TESTS_SUPPORT_WORKLOAD_H
#define TESTS_SUPPORT_WORKLOAD_H

#include "support/check.h"

typedef struct workload {
    const char *name; /* NULL ends the list */
    size_t machines;
    unsigned options; /* SHOP_WEIGHTS and the like */
    bool proportional;
    bool front;
    etmax_algorithm algorithm;
} workload;

extern const workload workloads[];

/* The seed also picks one of the paper's four classes of due dates. Needs at least two jobs. */
etmax_instance *workload_instance(const workload *kind, size_t jobs, uint64_t seed);
etmax_solver *workload_solver(const workload *kind, size_t threads);

typedef struct verdict {
    const workload *kind;
    etmax_code code;
    etmax_error error;
    etmax_outcome outcome;
    int64_t value;
    int64_t bound;
    uint64_t nodes;
    bool complete;            /* what the front says of itself */
    uint64_t front_print;     /* a hash of its points */
    etmax_schedule *schedule; /* of a front: its cheapest point */
} verdict;

/* Solves without asserting, so that any thread may call it. */
verdict workload_solve(const workload *kind, etmax_solver *solver, const etmax_instance *instance);

/* Asserts a valid schedule and a consistent outcome, and frees the schedule. */
verdict checked_verdict(const etmax_instance *instance, verdict found);

/* Both of the above. */
verdict checked_solve(const workload *kind, etmax_solver *solver, const etmax_instance *instance);

/* Asserts that two solves of one instance do not contradict each other. */
void check_agreement(verdict one, verdict other);

#endif
