/* The core: the jobs between the two ends of a partial sequence, and what the ends ask of them. */
#ifndef ETMAX_SUBPROBLEM_GENERAL_CORE_H
#define ETMAX_SUBPROBLEM_GENERAL_CORE_H

#include "subproblem/general/question.h"

typedef enum etmax_side { ETMAX_FIRST, ETMAX_LAST } etmax_side;

/* When the machines are available to the core, as two rows in one block, and in what state. */
typedef struct etmax_availability {
    int64_t *free_at;  /* the core starts from these */
    int64_t *deadline; /* the job behind it must start by these, or one is too tardy */
    int32_t family[2]; /* of the job before it, and of the job behind it */
} etmax_availability;

enum { ETMAX_AVAILABILITY_ROWS = 2 };

static inline etmax_availability etmax_availability_at(const etmax_fm_shop *shop, int64_t *block) {
    return (etmax_availability){block, block + shop->machines, {ETMAX_NO_FAMILY, ETMAX_NO_FAMILY}};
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
    etmax_job_bits *set;
    int64_t *load; /* on each machine */
} etmax_core;

/* Holds every job. False when out of memory; close it in either case. */
bool etmax_core_open(etmax_core *core, const etmax_fm_question *question);
void etmax_core_close(etmax_core *core);

static inline bool etmax_in_core(const etmax_core *core, int32_t job) {
    return etmax_has_job(core->set, job);
}

static inline size_t etmax_set_bytes(const etmax_fm_shop *shop) {
    return (size_t)etmax_count_blocks(shop->jobs) * sizeof(etmax_job_bits);
}

/* Puts every job back. */
void etmax_core_fill(etmax_core *core);

/* Takes a job out, or puts it back. */
void etmax_core_toggle(etmax_core *core, int32_t job);

/* For a core that has jobs. */
int64_t etmax_latest_opening(const etmax_core *core);
int64_t etmax_earliest_closing(const etmax_core *core);

/* For all the free jobs. False if the fixed prefix breaks the limits. */
bool etmax_find_root_availability(const etmax_core *core, etmax_availability *available);

/* Puts a job at the end of the prefix. With waiting it is held until its window starts. */
static inline void etmax_append(const etmax_core *core, int32_t job,
                                etmax_availability *available) {
    etmax_operations operations = etmax_fm_after(core->shop, available->family[ETMAX_FIRST], job);
    etmax_run_held(operations, core->waiting ? core->window[job].opens : 0, available->free_at,
                   available->free_at);
    available->family[ETMAX_FIRST] = core->shop->family[job];
}

/* Puts a job at the start of the suffix. */
static inline void etmax_prepend(const etmax_core *core, int32_t job,
                                 etmax_availability *available) {
    etmax_operations operations = etmax_fm_before(core->shop, job, available->family[ETMAX_LAST]);
    etmax_run_backwards(operations, core->window[job].closes, available->deadline,
                        available->deadline);
    available->family[ETMAX_LAST] = core->shop->family[job];
}

#endif
