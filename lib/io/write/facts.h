/* What the writers need to know about a report. All times come from its schedule. */
#ifndef ETMAX_IO_WRITE_FACTS_H
#define ETMAX_IO_WRITE_FACTS_H

#include <etmax/write.h>

#include "model/schedule.h"

/* The rules that make a difference to some job, and so are shown. */
typedef struct etmax_rules_in_use {
    bool windows;
    bool weights;
    bool sided_weights; /* some job's two weights differ */
    bool deadlines;
    bool families;
    bool changeovers;
} etmax_rules_in_use;

/* Takes O(n) time. */
etmax_rules_in_use etmax_rules_of(const etmax_instance *instance);

/* How the solve ended, for the report's schedule; ETMAX_OUTCOME_NONE if that was only evaluated. */
etmax_outcome etmax_outcome_of(const etmax_report *report);

/* By how much the job at a position ends after its window or, if negative, before it. */
int64_t etmax_lateness_at(const etmax_report *report, size_t position);

/* Its weighted earliness and tardiness. */
etmax_point etmax_incurred_at(const etmax_report *report, size_t position);

/* By how much it passes its deadline; at least 0. */
int64_t etmax_overrun_at(const etmax_report *report, size_t position);

int64_t etmax_completion_at(const etmax_report *report, size_t position);

/* The moment at which an operation starts or ends. One without time is not split by a pause. */
int64_t etmax_moment_at(const etmax_report *report, size_t position, size_t machine,
                        etmax_edge edge);

/* One of a job's own dates, as JSON and CSV name it. */
typedef struct etmax_job_date {
    const char *key;
    int64_t moment; /* ETMAX_NO_MOMENT if the job has none */
} etmax_job_date;

enum { ETMAX_JOB_DATES = 4 };

/* Lists the dates that any job has, and returns their number. */
size_t etmax_dates_of_job(const etmax_instance *instance, size_t job, etmax_rules_in_use rules,
                          etmax_job_date dates[ETMAX_JOB_DATES]);

/* The time that a machine needs before it. */
int64_t etmax_changeover_at(const etmax_report *report, size_t position, size_t machine);

/* Whether it sets an E or a T above 0, and whether it misses its deadline. */
bool etmax_sets_earliness(const etmax_report *report, size_t position);
bool etmax_sets_tardiness(const etmax_report *report, size_t position);
bool etmax_misses_deadline(const etmax_report *report, size_t position);

#endif
