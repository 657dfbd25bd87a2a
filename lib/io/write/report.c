#include "io/write/report.h"

#include <inttypes.h>

#include "io/dates/print.h"
#include "io/text/words.h"
#include "io/write/width.h"

enum { CONTROL_PICTURES = 0x2400, ELLIPSIS = 0x2026 };

etmax_text etmax_job_label(const etmax_instance *instance, size_t job, etmax_numeral *spare) {
    if (instance->names.count > 0) {
        return etmax_text_of(etmax_names_get(&instance->names, (int32_t)job));
    }
    *spare = etmax_numeral_of((int64_t)job + 1, 0);
    return etmax_text_of(spare->text);
}

static uint32_t take_visible(etmax_text *text) {
    uint32_t character = etmax_take_character(text);
    if (character < ' ') {
        return CONTROL_PICTURES + character;
    }
    return etmax_is_control(character) ? ETMAX_REPLACEMENT : character;
}

static void put_visible(etmax_sink *sink, uint32_t character, bool markup) {
    if (markup && (character == '<' || character == '>' || character == '&' || character == '"')) {
        etmax_put_format(sink, "&#%" PRIu32 ";", character);
    } else {
        etmax_put_character(sink, character);
    }
}

/* Stops counting once past the limit. */
static size_t width_of(etmax_text name, size_t limit) {
    size_t columns = 0;
    for (uint32_t previous = 0; name.at < name.end && columns <= limit;) {
        columns += etmax_next_width(&previous, take_visible(&name));
    }
    return columns;
}

size_t etmax_put_visible(etmax_sink *sink, etmax_text name, size_t limit, bool markup) {
    size_t columns = 0;
    uint32_t previous = 0;
    bool fits = width_of(name, limit) <= limit;
    while (name.at < name.end && limit > 0) {
        uint32_t character = take_visible(&name);
        size_t width = etmax_next_width(&previous, character);
        if (!fits && columns + width >= limit) {
            character = ELLIPSIS;
            width = 1;
            name.at = name.end;
        }
        columns += width;
        if (sink) {
            put_visible(sink, character, markup);
        }
    }
    return columns;
}

size_t etmax_put_label(etmax_sink *sink, const etmax_instance *instance, size_t job, size_t limit,
                       bool markup) {
    etmax_numeral spare;
    return etmax_put_visible(sink, etmax_job_label(instance, job, &spare), limit, markup);
}

size_t etmax_put_machine(etmax_sink *sink, const etmax_instance *instance, size_t machine,
                         const char *prefix, size_t limit, bool markup) {
    char numbered[32];
    const char *name = etmax_instance_machine_name(instance, machine);
    if (!name) {
        (void)snprintf(numbered, sizeof numbered, "%s%zu", prefix, machine + 1);
    }
    return etmax_put_visible(sink, etmax_text_of(name ? name : numbered), limit, markup);
}

void etmax_put_remainder(etmax_sink *sink, size_t count, etmax_name_style style) {
    if (count > style.most) {
        etmax_put_format(sink, " and %zu more", count - style.most);
    }
}

void etmax_put_misses(etmax_sink *sink, const etmax_report *report, etmax_name_style style) {
    const etmax_schedule *schedule = report->schedule;
    size_t count = 0;
    for (size_t position = 0; position < schedule->jobs; position++) {
        count += etmax_misses_deadline(report, position);
    }
    etmax_put_format(sink, "%zu %s", count,
                     count == 1 ? "job misses its deadline" : "jobs miss their deadlines");
    for (size_t position = 0, shown = 0; position < schedule->jobs && shown < style.most;
         position++) {
        if (etmax_misses_deadline(report, position)) {
            etmax_put(sink, shown++ ? ", " : ": ");
            etmax_put_label(sink, report->instance, schedule->sequence[position], style.columns,
                            style.markup);
            etmax_put(sink, " by ");
            etmax_put_time(sink, etmax_overrun_at(report, position));
        }
    }
    etmax_put_remainder(sink, count, style);
}

void etmax_put_conflict(etmax_sink *sink, const etmax_report *report, etmax_name_style style) {
    size_t count = 0;
    const size_t *jobs = etmax_solver_conflict(report->solver, &count);
    etmax_put(sink, count == 1 ? "This deadline alone cannot be met"
                               : "These deadlines cannot all be met");
    for (size_t i = 0; i < count && i < style.most; i++) {
        etmax_put(sink, i ? ", " : ": ");
        etmax_put_label(sink, report->instance, jobs[i], style.columns, style.markup);
    }
    etmax_put_remainder(sink, count, style);
}

etmax_numeral etmax_gap_percent(const etmax_report *report, int places) {
    int64_t value = report->schedule->objective;
    int64_t open = value - etmax_solver_lower_bound(report->solver);
    double scaled = 100 * (double)etmax_max(open, 0);
    for (int i = 0; i < places; i++) {
        scaled *= 10;
    }
    scaled /= (double)etmax_max(value, 1);
    int64_t units = (int64_t)scaled;
    return etmax_numeral_of(units + ((double)units < scaled), places);
}

etmax_numeral etmax_seconds_numeral(double seconds) {
    return etmax_numeral_of((int64_t)((seconds * 1e7 + 5) / 10), 6);
}

static void put_term(etmax_sink *sink, int64_t weight, const char *letter) {
    if (weight > 1) {
        etmax_put_format(sink, "%" PRId64 " ", weight);
    }
    etmax_put(sink, weight > 0 ? letter : "");
}

static const char *stop_reason(etmax_outcome outcome) {
    switch (outcome) {
    case ETMAX_OUTCOME_TIME_LIMIT:
        return "time limit";
    case ETMAX_OUTCOME_NODE_LIMIT:
        return "node limit";
    case ETMAX_OUTCOME_MEMORY_LIMIT:
        return "memory limit";
    case ETMAX_OUTCOME_GAP_LIMIT:
        return "gap limit";
    default:
        return etmax_outcome_name(outcome);
    }
}

static void put_why_missed(etmax_sink *sink, etmax_outcome outcome) {
    if (outcome == ETMAX_OUTCOME_INFEASIBLE) {
        etmax_put(sink, "Infeasible: no order meets all deadlines. ");
    } else if (outcome == ETMAX_OUTCOME_NONE) {
        etmax_put(sink, "Deadlines missed. ");
    } else {
        etmax_put_format(sink, "Deadlines missed, but not proven infeasible (%s). ",
                         stop_reason(outcome));
    }
}

void etmax_put_verdict(etmax_sink *sink, const etmax_report *report) {
    const etmax_instance *instance = report->instance;
    etmax_outcome outcome = etmax_outcome_of(report);
    bool met = report->schedule->deadlines_met;
    if (!met) {
        put_why_missed(sink, outcome);
    }
    put_term(sink, instance->earliness_weight, "E");
    etmax_put(sink, instance->earliness_weight && instance->tardiness_weight ? " + " : "");
    put_term(sink, instance->tardiness_weight, "T");
    etmax_put(sink, " = ");
    etmax_put_cost(sink, report->schedule->objective);
    etmax_put_format(sink, "%s%s", instance->unit ? " " : "", etmax_unit_symbol(instance->unit));
    int64_t bound = etmax_solver_lower_bound(report->solver);
    if (!report->solver || (!met && outcome == ETMAX_OUTCOME_NONE)) {
        etmax_put(sink, " for the given order, not optimised");
    } else if (!met) {
        etmax_put(sink, " for the order shown");
    } else if (bound == report->schedule->objective) {
        etmax_put(sink, ", proven optimal");
    } else {
        etmax_put(sink, ", not proven (");
        etmax_put(sink, outcome == ETMAX_OUTCOME_OPTIMAL ? "another point is cheaper"
                                                         : stop_reason(outcome));
        etmax_put_format(sink, "): lower bound %s, gap %s%%", etmax_cost_numeral(sink, bound).text,
                         etmax_gap_percent(report, 2).text);
    }
}

void etmax_put_front_verdict(etmax_sink *sink, const etmax_report *report) {
    const etmax_front *front = report->front;
    if (etmax_outcome_of(report) == ETMAX_OUTCOME_INFEASIBLE) {
        etmax_put(sink, "no point meets the deadlines");
        return;
    }
    size_t points = etmax_front_points(front);
    const char *lack = etmax_outcome_of(report) == ETMAX_OUTCOME_MEMORY_LIMIT
                           ? "incomplete: the memory limit has no room for more"
                           : "incomplete: the search was stopped";
    etmax_put_format(sink, "%zu point%s, %s%s", points, etmax_plural(points),
                     etmax_front_is_complete(front) ? "complete" : lack,
                     etmax_front_is_abridged(front) ? "; abridged to the ends of straight stretches"
                                                    : "");
}

static void put_total(etmax_sink *sink, const char *title, int64_t total) {
    etmax_put(sink, title);
    etmax_put(sink, total == INT64_MAX ? "at least " : "");
    etmax_put_cost(sink, total);
}

void etmax_put_totals(etmax_sink *sink, const etmax_schedule *schedule) {
    etmax_put(sink, "makespan ");
    etmax_put_time(sink, etmax_schedule_makespan(schedule));
    put_total(sink, ", total earliness ", schedule->total_earliness);
    put_total(sink, ", total tardiness ", schedule->total_tardiness);
}

void etmax_put_shop(etmax_sink *sink, const etmax_instance *instance) {
    etmax_put_format(sink, "%d job%s on %d machine%s", instance->jobs,
                     etmax_plural((size_t)instance->jobs), instance->machines,
                     etmax_plural((size_t)instance->machines));
    if (instance->prefix_length > 0) {
        etmax_put_format(sink, ", the first %d fixed", instance->prefix_length);
    }
}

const char *etmax_unit_symbol(etmax_unit unit) {
    static const char *const symbols[] = {"", "s", "min", "h"};
    return symbols[unit];
}

void etmax_put_time_frame(etmax_sink *sink, const etmax_report *report) {
    const etmax_instance *instance = report->instance;
    const etmax_schedule *schedule = report->schedule;
    etmax_put_format(sink, "Times are %s%s.", instance->calendar ? "working " : "",
                     etmax_unit_name((etmax_time_word)instance->unit));
    if (instance->calendar && schedule->jobs > 0) {
        int64_t start = etmax_moment_at(report, 0, 0, ETMAX_EDGE_START);
        int64_t end =
            etmax_moment_at(report, schedule->jobs - 1, schedule->machines - 1, ETMAX_EDGE_END);
        etmax_put_format(sink, " The plan runs from %s to %s.",
                         etmax_moment_text(start, ETMAX_EDGE_START, ETMAX_WITH_YEAR).text,
                         etmax_moment_text(end, ETMAX_EDGE_END, ETMAX_WITH_YEAR).text);
    }
}

const char *etmax_waiting_rule(bool waiting) {
    return waiting ? "Waiting allowed: operations may start later than they could."
                   : "No waiting: every operation starts as early as it can.";
}
