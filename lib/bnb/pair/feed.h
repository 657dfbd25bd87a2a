/* The first positions of a long segment, seen from either end: a leading machine feeds a following
 * one, which can afford only so much idle time. Few jobs are released that early, so a node takes
 * time for those alone, however long the segment is.
 *
 * At the front, machine 1 leads. At the back, time runs backwards: machine 2 leads, deadlines are
 * releases, and machine 1, whose times are fixed, can afford no idle time at all. */
#ifndef ETMAX_BNB_PAIR_FEED_H
#define ETMAX_BNB_PAIR_FEED_H

#include "bnb/pair/search.h"

enum { ETMAX_FEED_POOL = 64, ETMAX_FEED_LENGTH = 40 };

typedef enum etmax_feed_rule {
    /* The follower may wait for a release. Then a job that is released no later than another, and
     * is no longer on the leader and no shorter on the follower, may go before it: exchanging the
     * two adds no idle time. A relaxation of the front. */
    ETMAX_FEED_WAITING,
    /* It may not wait. The same preference is then a guess, so this proves nothing. */
    ETMAX_FEED_GUESSING,
    /* It may not wait, and any job may be next. */
    ETMAX_FEED_UNWAITING,
    /* The leader waits, so as to hand a job over no sooner than its release. That is the back, but
     * for earliness. */
    ETMAX_FEED_BACKWARD
} etmax_feed_rule;

typedef struct etmax_feed_job {
    int64_t lead;
    int64_t follow;
    int64_t release; /* onto the follower */
    int32_t job;
} etmax_feed_job;

typedef struct etmax_feed_state {
    uint64_t placed; /* bits of the pool */
    int64_t leader_free;
    int64_t follower_free;
    int64_t spare; /* the idle time that machine 2 can still afford */
} etmax_feed_state;

typedef struct etmax_feed {
    etmax_feed_rule rule;
    int size;
    etmax_feed_job pool[ETMAX_FEED_POOL]; /* by rising release */
    int64_t next_release;                 /* of the other jobs */
    etmax_feed_state start;

    /* The jobs found, from the end inwards, and the idle time that they leave. */
    int length;
    int32_t found[ETMAX_FEED_LENGTH];
    int64_t spare;
} etmax_feed;

/* Looks for jobs that last until another one could be next, or fill the length. */
etmax_answer etmax_search_feed(etmax_pair_search *search, etmax_feed *feed, uint64_t deadline);

#endif
