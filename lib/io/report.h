/* The writers, and what several of them say about a result. */
#ifndef ETMAX_IO_REPORT_H
#define ETMAX_IO_REPORT_H

#include "io/sink.h"
#include "model/schedule.h"

/* The report has been checked. Those that return a code build schedules, or may refuse. */
etmax_code etmax_write_table(etmax_sink *sink, const etmax_report *report, etmax_error *error);
etmax_code etmax_write_json(etmax_sink *sink, const etmax_report *report, etmax_error *error);
etmax_code etmax_write_lp(etmax_sink *sink, const etmax_instance *instance, etmax_error *error);
void etmax_write_csv(etmax_sink *sink, const etmax_report *report);
void etmax_write_svg(etmax_sink *sink, const etmax_report *report);

/* A job's name, or its number from 1, which is then kept in `spare`. */
etmax_text etmax_job_label(const etmax_instance *instance, size_t job, etmax_numeral *spare);

/* Prints at most `limit` columns of a job's name, with control characters as visible signs and, if
 * `markup`, with entities for XML. Returns the columns; a NULL sink only counts them. */
size_t etmax_put_label(etmax_sink *sink, const etmax_instance *instance, size_t job, size_t limit,
                       bool markup);

/* The completion of the job at a position, less its due date. */
int64_t etmax_lateness_at(const etmax_report *report, size_t position);

/* Whether the job at a position is the earliest or the tardiest, and not on time. */
bool etmax_sets_earliness(const etmax_report *report, size_t position);
bool etmax_sets_tardiness(const etmax_report *report, size_t position);

/* The value less the lower bound, in percent of the value, rounded up to this many places. */
etmax_numeral etmax_gap_percent(const etmax_report *report, int places);

etmax_numeral etmax_solve_seconds(const etmax_report *report);

/* "E + T = 14, proven optimal", or why not and with which bound. */
void etmax_put_verdict(etmax_sink *sink, const etmax_report *report);

/* "12 efficient points, complete", or what is missing. */
void etmax_put_front_verdict(etmax_sink *sink, const etmax_front *front);

/* "makespan 90, total earliness 84, total tardiness 98" */
void etmax_put_totals(etmax_sink *sink, const etmax_schedule *schedule);

/* "6 jobs on 2 machines" */
void etmax_put_shop(etmax_sink *sink, const etmax_instance *instance);

/* A sentence on whether operations may wait. */
const char *etmax_waiting_rule(bool waiting);

static inline const char *etmax_plural(size_t count) {
    return count == 1 ? "" : "s";
}

#endif
