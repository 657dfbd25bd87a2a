/* The core: the jobs between the two ends of a partial sequence, and what the ends ask of them. */
#ifndef ETMAX_BNB_GENERAL_CORE_H
#define ETMAX_BNB_GENERAL_CORE_H

#include "bnb/general/plant.h"

/* What the two ends ask, as two rows of machine times in one block. */
typedef struct etmax_frame {
    int64_t *free_at;  /* the core starts from these */
    int64_t *deadline; /* it must leave every machine by then, or a job behind it is too tardy */
} etmax_frame;

enum { ETMAX_FRAME_ROWS = 2 };

static inline etmax_frame etmax_frame_at(const etmax_plant *plant, int64_t *block) {
    return (etmax_frame){block, block + plant->machines};
}

typedef struct etmax_core {
    const etmax_plant *plant;
    etmax_worker *worker;
    etmax_point limits; /* the question */
    bool waiting;       /* allowed by the instance, or as a relaxation */
    int32_t count;
    int32_t *jobs; /* by due date */
    bool *open;    /* whether a job is in the core */
    int64_t *load; /* on each machine */
    int64_t *sums; /* two rows of scratch */
} etmax_core;

/* Holds every job. False when out of memory; close it in either case. */
bool etmax_core_open(etmax_core *core, const etmax_plant *plant, etmax_worker *worker);
void etmax_core_close(etmax_core *core);

/* Puts every job back. */
void etmax_core_fill(etmax_core *core);

/* Takes a job out, or puts it back. The list of jobs is stale until etmax_core_list(). */
void etmax_core_toggle(etmax_core *core, int32_t job);
void etmax_core_list(etmax_core *core);

/* The frame of all the free jobs. False if the fixed prefix breaks the limits. */
bool etmax_root_frame(const etmax_core *core, etmax_frame frame);

static inline int64_t etmax_window_start(const etmax_core *core, int32_t job) {
    return core->plant->due[job] - core->limits.earliness;
}

static inline int64_t etmax_window_end(const etmax_core *core, int32_t job) {
    return core->plant->due[job] + core->limits.tardiness;
}

/* Jobs with the same times and release go in due-date order: exchanging two of them changes no
 * completion time, and giving the sooner one to the earlier due date keeps both in their windows.
 */
static inline bool etmax_twin_blocks(const etmax_core *core, int32_t twin) {
    return twin != ETMAX_NO_JOB && core->open[twin] &&
           etmax_prune(core->worker, ETMAX_RULE_TWIN_ORDER);
}

/* Runs a job from the machine times `before`. With waiting it is held until its window starts. */
void etmax_append(const etmax_core *core, int32_t job, const int64_t *before, int64_t *after);

/* The deadlines of the jobs before a job, from the deadlines on it. */
void etmax_prepend_deadline(const etmax_core *core, int32_t job, const int64_t *behind,
                            int64_t *before);

/* The need of the jobs before a job: they must leave some machine no sooner, or a later job is too
 * early. Of the job's own need and the one behind it, this keeps the one that is harder to meet for
 * `reach`, the latest ends of the job. `deadline` is that of the jobs before it. False if the need
 * cannot be met. */
bool etmax_prepend_need(const etmax_core *core, int32_t job, const int64_t *reach,
                        const int64_t *deadline, const int64_t *behind, int64_t *before);

/* Of the jobs in the core. */
int64_t etmax_latest_release(const etmax_core *core);

/* False if some job of the core must be too early when it starts from `free_at` or sooner. */
bool etmax_windows_in_reach(const etmax_core *core, const int64_t *free_at);

/* By the same bound, the most by which some job must end before its window starts. */
int64_t etmax_shortfall(const etmax_core *core, const int64_t *free_at);

#endif
