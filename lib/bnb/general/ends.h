/* Which jobs can go first in a core, and which last. All the bounds of a node are applied here. */
#ifndef ETMAX_BNB_GENERAL_ENDS_H
#define ETMAX_BNB_GENERAL_ENDS_H

#include "bnb/general/core.h"

typedef enum etmax_side { ETMAX_FIRST, ETMAX_LAST } etmax_side;

/* What a refutation leans on beyond "later is worse", which holds for tardiness alone. */
enum {
    ETMAX_ON_START = 1, /* a job was too early from this very start */
    ETMAX_ON_SUFFIX = 2 /* and that job was behind the core */
};

/* The candidates for one end. The last end counts time backwards, so that one code serves both. */
typedef struct etmax_end {
    int32_t count;
    int32_t *jobs;
    int64_t *start; /* table: when each starts on each machine; at the last end, minus its end */
    int64_t *least; /* for each machine, the least of those */
} etmax_end;

typedef struct etmax_ends {
    etmax_end end[2];
    unsigned reasons;

    /* Scratch: a row, a list of jobs, and two times a job. */
    int64_t *row;
    int32_t *list;
    int64_t *room;
} etmax_ends;

/* False when out of memory; close them in either case. */
bool etmax_ends_open(etmax_ends *ends, const etmax_plant *plant);
void etmax_ends_close(etmax_ends *ends);

/* For a core of one job or more. False if no order fits the frame, or if the engine stops. */
bool etmax_find_ends(etmax_ends *ends, etmax_core *core, etmax_frame frame);

/* Draws the consequences if an end has fewer candidates than `before`. False if none is left. */
bool etmax_settle_ends(etmax_ends *ends, const etmax_core *core, etmax_side side, int32_t before);

/* The end with fewer candidates, or else the one with less slack. */
etmax_side etmax_narrower_side(const etmax_ends *ends, const etmax_core *core);

/* How much later a candidate could start on its tightest machine. */
int64_t etmax_end_slack(const etmax_ends *ends, const etmax_core *core, etmax_side side,
                        int32_t job);

#endif
