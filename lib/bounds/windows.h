/* Linear-time tests of a segment that has jobs. A result above 0 means that no order keeps
 * the windows: some job misses by that much. Otherwise it strikes from `ends` the ends at which a
 * job cannot go, for the same reason. */
#ifndef ETMAX_BOUNDS_WINDOWS_H
#define ETMAX_BOUNDS_WINDOWS_H

#include "model/segment.h"

typedef struct etmax_survey {
    uint8_t *ends;    /* for each job, the etmax_end bits that are still possible */
    int64_t *scratch; /* a value for each job */
    int64_t need;     /* the idle time that the windows demand of machine 2 */
} etmax_survey;

/* Starts the survey: the ends at which each job keeps its own window. */
void etmax_open_ends(const etmax_segment *segment, etmax_survey *survey);

typedef int64_t etmax_window_test(const etmax_segment *segment, etmax_survey *survey);

etmax_window_test etmax_first_machine_excess;
etmax_window_test etmax_second_machine_excess;
etmax_window_test etmax_makespan_excess;
etmax_window_test etmax_release_excess;
etmax_window_test etmax_delay_shortfall; /* not with waiting */
etmax_window_test etmax_starvation_excess;

/* For each job, the most idle time that the deadlines allow machine 2 before it starts. */
void etmax_find_allowed_idle(const etmax_segment *segment, int64_t *allowed);

#endif
