/* The one machine that decides a shop, and questions to it. docs/one-machine.md has the proofs.
 *
 * The free jobs are ranked by due date. It is enough to consider sequences made of blocks: a block
 * takes the next few ranks, and runs the highest of them, its leader, before the others. */
#ifndef ETMAX_BNB_SINGLE_LINE_H
#define ETMAX_BNB_SINGLE_LINE_H

#include "bnb/walk.h"

typedef struct etmax_line_job {
    int64_t time;
    int64_t due;
    int64_t work_before; /* the times of all lower ranks */
    int64_t approach;    /* how long it takes to reach the machine, if it goes first */
    int32_t job;
} etmax_line_job;

typedef struct etmax_line {
    int32_t count;
    etmax_line_job *ranked;
    int32_t machine; /* which of the shop's machines it is */
} etmax_line;

/* For an instance to which the method applies. False when out of memory. Free `ranked` after. */
bool etmax_line_build(etmax_line *line, const etmax_instance *instance);

/* A point at which the lowest ranks can be done; see waiting.c. */
typedef struct etmax_line_cut {
    int32_t rank;  /* the first that is not done */
    int64_t shift; /* the machine's time, less the work that is done */
    int64_t room;  /* the least etmax_line_room() from this rank up to the next cut's */
} etmax_line_cut;

typedef struct etmax_line_question {
    const etmax_line *line;
    etmax_worker *worker;
    etmax_point limits;
    int64_t free_at[2];   /* the shop's machines, after the prefix */
    int32_t *block_start; /* the answer: by a leader's rank, the lowest rank of its block */
    etmax_line_cut *cuts; /* scratch for one a job, if waiting is allowed */
} etmax_line_question;

/* When the machine starts, if this job goes first. */
static inline int64_t etmax_line_start(const etmax_line_question *question,
                                       const etmax_line_job *job) {
    return etmax_max(question->free_at[question->line->machine],
                     question->free_at[0] + job->approach);
}

/* By how much the job may end after the work of all ranks up to its own. */
static inline int64_t etmax_line_room(const etmax_line_question *question,
                                      const etmax_line_job *job) {
    return job->due + question->limits.tardiness - job->work_before - job->time;
}

/* The soonest that the job may start. */
static inline int64_t etmax_line_release(const etmax_line_question *question,
                                         const etmax_line_job *job) {
    return job->due - question->limits.earliness - job->time;
}

/* Whether a block ends in time, if it starts `shift` after the work of the lower ranks. `room` is
 * the least among the jobs that the leader passes, or INT64_MAX. */
static inline bool etmax_line_block_fits(const etmax_line_question *question,
                                         const etmax_line_job *leader, int64_t shift,
                                         int64_t room) {
    return shift + leader->time <= room && shift <= etmax_line_room(question, leader);
}

/* Each decides the question, unless the engine stops it. The blocks that are found are not yet
 * offered. */
etmax_answer etmax_line_ask_without_waiting(etmax_line_question *question);
etmax_answer etmax_line_ask_with_waiting(etmax_line_question *question);

#endif
