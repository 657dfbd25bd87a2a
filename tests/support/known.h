/* Hands a solver schedules that are known to exist. A rule that discards a quadrant, a node or a
 * state that holds one then fails the test by name, whatever the final answer is.
 *
 * A node holds a known order if that order, restricted to the node's jobs, solves it. Twins are put
 * in their order first, which must be as good. Any other dominance rule may discard such a child,
 * but its parent is then not refuted. */
#ifndef TESTS_SUPPORT_KNOWN_H
#define TESTS_SUPPORT_KNOWN_H

#include "bnb/engine.h"

enum { KNOWN_ORDERS = 4, KNOWN_JOBS = 2048, KNOWN_EVENTS = ETMAX_LATTICE_BUILT + 1 };

typedef struct known_order {
    int32_t jobs[KNOWN_JOBS];

    /* What is kept from one event to the next: of the node at hand, */
    bool held;
    int32_t own[KNOWN_JOBS]; /* its jobs in this order, in the search's numbers */
    int32_t count;
    int64_t delay;    /* of the lattice: by which this order must start later to fit */
    int32_t critical; /* of a cut: the position */
    int64_t start;
} known_order;

typedef struct known_schedules {
    uint64_t seed; /* for failure messages */
    known_order orders[KNOWN_ORDERS];
    int count;
    const etmax_worker *worker;
    etmax_rules counted;         /* at the previous event */
    uint64_t held[KNOWN_EVENTS]; /* how often the subject held a known order */
    char objection[512];         /* the first one, or empty */
} known_schedules;

/* Until its next call, the solver's solves are watched. They must use one thread. */
void watch_solver(known_schedules *known, etmax_solver *solver);

/* Adds an order of all the jobs, or replaces one if there is no room. */
void know_order(known_schedules *known, const size_t *sequence, size_t jobs);

/* Fails the test if there has been an objection. */
void check_no_objection(const known_schedules *known);

/* The parts of the observer. Each returns whether the event wrongs the order. */
bool wrongs_general(known_order *order, etmax_event event, const void *subject, const void *detail);
bool wrongs_two_machines(known_order *order, etmax_event event, const void *subject,
                         const void *detail);

#endif
