/* A fringe is the first positions of a long segment, seen from either end. A leading machine
 * supplies a following one, and machine 2 can afford only so much idle time. Few jobs are released
 * that early: the pool. So a node takes time for those alone, however long the segment is.
 *
 * At the front, machine 1 leads. At the back, time runs backwards: machine 2 leads, deadlines are
 * releases, and machine 1, whose times are fixed, can afford no idle time at all. */
#ifndef ETMAX_SUBPROBLEM_TWO_MACHINE_FRINGE_H
#define ETMAX_SUBPROBLEM_TWO_MACHINE_FRINGE_H

#include "subproblem/two_machine/segment.h"

enum { ETMAX_FRINGE_POOL = 64, ETMAX_FRINGE_LENGTH = 40 };

typedef enum etmax_fringe_mode {
    /* The follower may wait for a release: a relaxation of the front. */
    ETMAX_FRINGE_WAITING,
    /* It may not wait, and any job may be next. */
    ETMAX_FRINGE_NO_WAITING,
    /* The leader waits, so as to hand a job over no sooner than its release. That is the back, but
     * for earliness. */
    ETMAX_FRINGE_BACKWARD
} etmax_fringe_mode;

typedef struct etmax_fringe_job {
    int64_t lead;
    int64_t follow;
    int64_t release; /* onto the follower */
    int32_t job;
} etmax_fringe_job;

typedef struct etmax_fringe_node {
    uint64_t placed; /* bits of the pool */
    int64_t leader_free;
    int64_t follower_free;
    int64_t spare; /* the idle time that machine 2 can still afford */
} etmax_fringe_node;

typedef struct etmax_fringe {
    etmax_fringe_mode mode;
    int size;
    etmax_fringe_job pool[ETMAX_FRINGE_POOL]; /* by rising release */
    int64_t next_release;                     /* of the other jobs */
    int64_t longest_first;                    /* of all jobs */
    int64_t version; /* fringes of one mode and version have the same pool */
    etmax_fringe_node root;
} etmax_fringe;

static inline bool etmax_fringe_holds(const etmax_fringe_node *node, int index) {
    return node->placed >> index & 1;
}

/* The latest that the follower can start its next job. */
static inline int64_t etmax_fringe_latest_start(const etmax_fringe *fringe,
                                                const etmax_fringe_node *node) {
    return node->follower_free + (fringe->mode == ETMAX_FRINGE_BACKWARD ? 0 : node->spare);
}

/* Runs a job of the pool next. False if the mode forbids that, or there is too much idle time. */
static inline bool etmax_fringe_append(const etmax_fringe *fringe, etmax_fringe_node *node,
                                       int index) {
    const etmax_fringe_job *job = &fringe->pool[index];
    int64_t arrival = node->leader_free + job->lead;
    int64_t start = etmax_earliest_start(arrival, node->follower_free);
    bool allowed = true;
    node->leader_free = arrival;
    if (fringe->mode == ETMAX_FRINGE_BACKWARD) {
        node->leader_free = etmax_max(arrival, job->release);
        node->spare -= node->leader_free - arrival;
        allowed = node->leader_free <= node->follower_free;
    } else {
        allowed = fringe->mode == ETMAX_FRINGE_WAITING || start >= job->release;
        start = etmax_max(start, job->release);
        node->spare -= start - node->follower_free;
    }
    node->follower_free = start + job->follow;
    node->placed |= UINT64_C(1) << index;
    return allowed && node->spare >= 0;
}

#endif
