/* The core: the jobs between the two ends of a partial sequence, and what the ends ask of them. */
#ifndef ETMAX_SUBPROBLEM_GENERAL_CORE_H
#define ETMAX_SUBPROBLEM_GENERAL_CORE_H

#include "subproblem/general/question.h"

/* When the machines are available to the core, as two rows in one block. */
typedef struct etmax_availability {
    int64_t *free_at;  /* the core starts from these */
    int64_t *deadline; /* it must leave every machine by then, or a job behind it is too tardy */
} etmax_availability;

enum { ETMAX_AVAILABILITY_ROWS = 2 };

static inline etmax_availability etmax_availability_at(const etmax_fm_shop *shop, int64_t *block) {
    return (etmax_availability){block, block + shop->machines};
}

/* What a refutation of a core leans on beyond "later is worse", which holds for tardiness alone. */
enum {
    ETMAX_ON_START = 1, /* a job was too early from this very start */
    ETMAX_ON_SUFFIX = 2 /* and that job was behind the core */
};

typedef struct etmax_core {
    const etmax_fm_shop *shop;
    const etmax_fm_question *question;
    const etmax_window *window; /* the question's */
    bool waiting;               /* allowed by the instance, or as a relaxation */
    int32_t count;
    int32_t *jobs; /* by the start of their windows */
    bool *open;    /* whether a job is in the core */
    int64_t *load; /* on each machine */
} etmax_core;

/* Holds every job. False when out of memory; close it in either case. */
bool etmax_core_open(etmax_core *core, const etmax_fm_question *question);
void etmax_core_close(etmax_core *core);

/* Puts every job back. */
void etmax_core_fill(etmax_core *core);

/* Takes a job out, or puts it back. The list of jobs is stale until etmax_core_list(). */
void etmax_core_toggle(etmax_core *core, int32_t job);
void etmax_core_list(etmax_core *core);

/* For a core that has jobs. The first needs no list; the second needs windows of equal width. */
int64_t etmax_latest_opening(const etmax_core *core);

static inline int64_t etmax_earliest_closing(const etmax_core *core) {
    return core->window[core->jobs[0]].closes;
}

int64_t etmax_latest_release(const etmax_core *core);

/* For all the free jobs. False if the fixed prefix breaks the limits. */
bool etmax_find_root_availability(const etmax_core *core, etmax_availability available);

/* Runs a job from the machine times `before`. With waiting it is held until its window starts. */
static inline void etmax_append(const etmax_core *core, int32_t job, const int64_t *before,
                                int64_t *after) {
    int64_t end = etmax_run_forwards(etmax_fm_operations(core->shop, job), before, after);
    if (core->waiting) {
        after[core->shop->machines - 1] = etmax_max(end, core->window[job].opens);
    }
}

/* The deadlines of the jobs before a job, from the deadlines on it. */
static inline void etmax_prepend(const etmax_core *core, int32_t job, const int64_t *behind,
                                 int64_t *before) {
    etmax_run_backwards(etmax_fm_operations(core->shop, job), core->window[job].closes, behind,
                        before);
}

#endif
