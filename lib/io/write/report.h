/* The writers, and what several of them say about a result. */
#ifndef ETMAX_IO_WRITE_REPORT_H
#define ETMAX_IO_WRITE_REPORT_H

#include "io/text/sink.h"
#include "io/write/facts.h"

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

/* The same for any name, such as a family's. */
size_t etmax_put_visible(etmax_sink *sink, etmax_text name, size_t limit, bool markup);

/* How many jobs a sentence lists, and how many columns it gives to each name. */
typedef struct etmax_name_style {
    size_t most;
    size_t columns;
    bool markup;
} etmax_name_style;

/* "2 jobs miss their deadlines: A by 3, B by 1", for a schedule in which some do. */
void etmax_put_misses(etmax_sink *sink, const etmax_report *report, etmax_name_style style);

/* "These deadlines cannot all be met: A, B", for an infeasible outcome. */
void etmax_put_conflict(etmax_sink *sink, const etmax_report *report, etmax_name_style style);

/* Ends a list of `count` names, of which only some may have been shown. */
void etmax_put_remainder(etmax_sink *sink, size_t count, etmax_name_style style);

/* The value less the lower bound, in percent of the value, rounded up to this many places. */
etmax_numeral etmax_gap_percent(const etmax_report *report, int places);

/* Rounded to microseconds. */
etmax_numeral etmax_seconds_numeral(double seconds);

/* "E + T = 14, proven optimal", or why not and with which bound. */
void etmax_put_verdict(etmax_sink *sink, const etmax_report *report);

/* "12 efficient points, complete", or what is missing. */
void etmax_put_front_verdict(etmax_sink *sink, const etmax_report *report);

/* "makespan 90, total earliness 84, total tardiness 98" */
void etmax_put_totals(etmax_sink *sink, const etmax_schedule *schedule);

/* "6 jobs on 2 machines" */
void etmax_put_shop(etmax_sink *sink, const etmax_instance *instance);

/* "s", "min" or "h"; "" for none. */
const char *etmax_unit_symbol(etmax_unit unit);

/* "Times are working hours. The plan runs from Fri 5 Mar 2027 08:00 to ...", for an instance with a
 * unit. */
void etmax_put_time_frame(etmax_sink *sink, const etmax_report *report);

/* Like etmax_put_label() for a machine, which without a name is `prefix` and its number. */
size_t etmax_put_machine(etmax_sink *sink, const etmax_instance *instance, size_t machine,
                         const char *prefix, size_t limit, bool markup);

/* A sentence on whether operations may wait. */
const char *etmax_waiting_rule(bool waiting);

static inline const char *etmax_plural(size_t count) {
    return count == 1 ? "" : "s";
}

#endif
