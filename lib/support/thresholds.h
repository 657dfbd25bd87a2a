/* The sizes at which a search changes its ways. No value of them may change an answer, so tests
 * move each one both ways, and small instances then reach what large ones do. */
#ifndef ETMAX_SUPPORT_THRESHOLDS_H
#define ETMAX_SUPPORT_THRESHOLDS_H

#include <stdint.h>

/* THRESHOLD(name, the usual value, the least, the greatest) */
#define ETMAX_THRESHOLDS(THRESHOLD)                                                                \
    THRESHOLD(refutations_before_diagonal, 16, 0, 1000) /* most solves need no more */             \
    THRESHOLD(questions_before_slide, 200, 2, 1000)                                                \
    THRESHOLD(children_a_batch, 16, 3, 16)                                                         \
    THRESHOLD(jobs_with_bounds_before_table, 32, 0, 1000) /* a cache miss then takes longer */     \
    THRESHOLD(jobs_without_profile, 24, 0, 1000)          /* in easy questions */                  \
    THRESHOLD(most_periods, 8192, 4, 8192)                                                         \
    THRESHOLD(bits_a_set, 128, 8, 128)                                                             \
    THRESHOLD(families_with_tours, 8, 0, 8)                                                        \
    THRESHOLD(families_compared, 1024, 0, 1024)                                                    \
    THRESHOLD(jobs_without_completion, 12, 0, 1000)                                                \
    THRESHOLD(fringe_nodes_without_table, 256, 0, 1000)                                            \
    THRESHOLD(jobs_near_a_cut, 12, 1, 1000)                                                        \
    THRESHOLD(budget_without_second_opinion, 4096, 0, 100000)

typedef struct etmax_thresholds {
#define ETMAX_THRESHOLD_FIELD(name, usual, least, greatest) int32_t name;
    ETMAX_THRESHOLDS(ETMAX_THRESHOLD_FIELD)
} etmax_thresholds;

#define ETMAX_USUAL_THRESHOLD(name, usual, least, greatest) usual,
#define ETMAX_USUAL_THRESHOLDS ((etmax_thresholds){ETMAX_THRESHOLDS(ETMAX_USUAL_THRESHOLD)})

#endif
