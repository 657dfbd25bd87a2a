#include "io/report.h"

#include <inttypes.h>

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

size_t etmax_put_label(etmax_sink *sink, const etmax_instance *instance, size_t job, size_t limit,
                       bool markup) {
    etmax_numeral spare;
    etmax_text name = etmax_job_label(instance, job, &spare);
    size_t columns = 0;
    while (name.at < name.end && columns < limit) {
        uint32_t character = take_visible(&name);
        if (columns + etmax_character_width(character) + (name.at < name.end) > limit) {
            character = ELLIPSIS;
            name.at = name.end;
        }
        columns += etmax_character_width(character);
        if (sink) {
            put_visible(sink, character, markup);
        }
    }
    return columns;
}

int64_t etmax_lateness_at(const etmax_report *report, size_t position) {
    const etmax_schedule *schedule = report->schedule;
    return schedule->end[(position + 1) * schedule->machines - 1] -
           report->instance->due[schedule->sequence[position]];
}

bool etmax_sets_earliness(const etmax_report *report, size_t position) {
    int64_t earliness = report->schedule->point.earliness;
    return earliness > 0 && etmax_lateness_at(report, position) == -earliness;
}

bool etmax_sets_tardiness(const etmax_report *report, size_t position) {
    int64_t tardiness = report->schedule->point.tardiness;
    return tardiness > 0 && etmax_lateness_at(report, position) == tardiness;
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

etmax_numeral etmax_solve_seconds(const etmax_report *report) {
    return etmax_numeral_of((int64_t)((etmax_solver_seconds(report->solver) * 1e7 + 5) / 10), 6);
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
    case ETMAX_OUTCOME_GAP_LIMIT:
        return "gap limit";
    default:
        return etmax_outcome_name(outcome);
    }
}

void etmax_put_verdict(etmax_sink *sink, const etmax_report *report) {
    const etmax_instance *instance = report->instance;
    put_term(sink, instance->earliness_weight, "E");
    etmax_put(sink, instance->earliness_weight && instance->tardiness_weight ? " + " : "");
    put_term(sink, instance->tardiness_weight, "T");
    etmax_put(sink, " = ");
    etmax_put_time(sink, report->schedule->objective);
    int64_t bound = etmax_solver_lower_bound(report->solver);
    if (!report->solver) {
        etmax_put(sink, " for the given order, not optimised");
    } else if (bound == report->schedule->objective) {
        etmax_put(sink, ", proven optimal");
    } else {
        etmax_outcome outcome = etmax_solver_outcome(report->solver);
        etmax_put(sink, ", not proven (");
        etmax_put(sink, outcome == ETMAX_OUTCOME_OPTIMAL ? "another point is cheaper"
                                                         : stop_reason(outcome));
        etmax_put_format(sink, "): lower bound %s, gap %s%%",
                         etmax_numeral_of(bound, sink->decimals).text,
                         etmax_gap_percent(report, 2).text);
    }
}

void etmax_put_front_verdict(etmax_sink *sink, const etmax_front *front) {
    size_t points = etmax_front_points(front);
    etmax_put_format(
        sink, "%zu point%s, %s%s", points, etmax_plural(points),
        etmax_front_is_complete(front) ? "complete" : "incomplete: the search was stopped",
        etmax_front_is_abridged(front) ? "; abridged to the ends of straight stretches" : "");
}

static void put_total(etmax_sink *sink, const char *title, int64_t total) {
    etmax_put(sink, title);
    etmax_put(sink, total == INT64_MAX ? "at least " : "");
    etmax_put_time(sink, total);
}

void etmax_put_totals(etmax_sink *sink, const etmax_schedule *schedule) {
    put_total(sink, "makespan ", etmax_schedule_makespan(schedule));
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

const char *etmax_waiting_rule(bool waiting) {
    return waiting ? "Waiting allowed: operations may start later than they could."
                   : "No waiting: every operation starts as early as it can.";
}
