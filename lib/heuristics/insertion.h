/* What a sequence is worth with one job put into each gap of a stretch of it, all in O(length * m).
 *
 * Tardiness is exact, after Taillard (1990): the jobs behind a gap reduce to one latest start a
 * machine. Their earliness does not reduce so, and is first rated by the earliest of them alone.
 * It needs windows of equal width, and no changeovers.
 */
#ifndef ETMAX_HEURISTICS_INSERTION_H
#define ETMAX_HEURISTICS_INSERTION_H

#include "model/evaluate.h"

/* What the jobs before a gap have incurred. */
typedef struct etmax_head {
    int64_t earliness; /* with waiting: the least earliness plus tardiness that it can reach */
    int64_t tardiness;
    int64_t held_end; /* with waiting: the last end if no job ends before its due date */
} etmax_head;

/* A lateness of the jobs behind a gap: the greatest of `floor` and each free_at - latest. */
typedef struct etmax_tail {
    int64_t floor;
    int64_t *latest; /* when they must have each machine, for a lateness of 0 */
} etmax_tail;

typedef struct etmax_tails {
    etmax_tail tardiest; /* the greatest lateness */
    etmax_tail earliest; /* the lateness of the job that was earliest when this was made */
    int64_t spread;      /* with waiting: like etmax_head.earliness */
} etmax_tails;

typedef struct etmax_gap {
    etmax_point point; /* as etmax_evaluate_sequence() gives it */
    bool settled;      /* if not, the earliness may be greater */
} etmax_gap;

typedef struct etmax_stretch {
    const etmax_instance *instance;
    int32_t *jobs;
    int32_t length;
    const etmax_tails *behind;

    /* For each gap. The first `known` + 1 heads are up to date. */
    int32_t known;
    int64_t *free_at;
    etmax_head *heads;
    etmax_gap *gaps;
    int64_t *early_behind; /* the greatest earliness behind the gap, without the job */

    etmax_tails tails; /* scratch */
    int64_t *row;
} etmax_stretch;

/* Tails of no jobs, which keep their 2 * m times at `rows`. */
etmax_tails etmax_empty_tails(const etmax_instance *instance, int64_t *rows);
void etmax_copy_tails(const etmax_instance *instance, etmax_tails *to, const etmax_tails *from);

/* Puts a job in front. If it is `earliest`, it stands for the earliness of them all. */
void etmax_extend_tails(const etmax_instance *instance, etmax_tails *tails, int32_t job,
                        bool earliest);

/* Room for `capacity` jobs. False when out of memory; close it in either case. */
bool etmax_stretch_open(etmax_stretch *stretch, const etmax_instance *instance, int32_t capacity);
void etmax_stretch_close(etmax_stretch *stretch);

/* Goes to an empty stretch at `jobs`, right behind the fixed prefix. */
void etmax_stretch_rewind(etmax_stretch *stretch, int32_t *jobs);

/* Goes on to the next `length` jobs, which the jobs of `behind` follow. */
void etmax_stretch_advance(etmax_stretch *stretch, int32_t length, const etmax_tails *behind);

/* Takes a job out and returns it, having rated each gap for it. */
int32_t etmax_stretch_lift(etmax_stretch *stretch, int32_t position);

/* Makes a gap's earliness exact, but for the jobs behind the stretch. Returns the jobs it ran. */
int32_t etmax_stretch_settle(etmax_stretch *stretch, int32_t job, int32_t gap);

void etmax_stretch_drop(etmax_stretch *stretch, int32_t job, int32_t gap);

#endif
