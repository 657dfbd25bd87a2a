/* The result as one JSON object, with a line for each job and each point. */
#include <etmax/polish.h>
#include <inttypes.h>

#include "io/write/report.h"

static void put_string(etmax_sink *sink, etmax_text name) {
    etmax_put_byte(sink, '"');
    while (name.at < name.end) {
        uint32_t character = etmax_take_character(&name);
        if (character == '"' || character == '\\') {
            etmax_put_byte(sink, '\\');
        }
        if (etmax_is_control(character) && character != ETMAX_NOT_UTF8) {
            etmax_put_format(sink, "\\u%04" PRIx32, character);
        } else {
            etmax_put_character(sink, character);
        }
    }
    etmax_put_byte(sink, '"');
}

static void put_name(etmax_sink *sink, const etmax_instance *instance, size_t job) {
    etmax_numeral spare;
    put_string(sink, etmax_job_label(instance, job, &spare));
}

static void put_family(etmax_sink *sink, const char *family) {
    if (family) {
        put_string(sink, etmax_text_of(family));
    } else {
        etmax_put(sink, "null");
    }
}

static void put_sequence(etmax_sink *sink, const etmax_instance *instance,
                         const etmax_schedule *schedule) {
    etmax_put(sink, "\"sequence\": [");
    for (size_t position = 0; position < schedule->jobs; position++) {
        etmax_put(sink, position ? ", " : "");
        put_name(sink, instance, schedule->sequence[position]);
    }
    etmax_put_byte(sink, ']');
}

/* A time, after the punctuation and the key that lead to it. */
static void put_time_after(etmax_sink *sink, const char *lead, int64_t time) {
    etmax_put(sink, lead);
    etmax_put_time(sink, time);
}

static void put_cost_after(etmax_sink *sink, const char *lead, int64_t cost) {
    etmax_put(sink, lead);
    etmax_put_cost(sink, cost);
}

static void put_rules(etmax_sink *sink, const etmax_report *report, size_t position,
                      etmax_rules_in_use rules) {
    const etmax_instance *instance = report->instance;
    size_t job = report->schedule->sequence[position];
    etmax_terms terms = etmax_terms_of(instance, (int32_t)job);
    if (rules.windows) {
        put_time_after(sink, ", \"due_from\": ", etmax_instance_due_from(instance, job));
    }
    if (rules.weights) {
        etmax_put_format(sink, ", \"early_weight\": %s, \"late_weight\": %s",
                         etmax_numeral_of(terms.early_weight, sink->weight_decimals).text,
                         etmax_numeral_of(terms.late_weight, sink->weight_decimals).text);
    }
    if (rules.deadlines) {
        etmax_put_format(sink, ", \"hard_deadline\": %s",
                         terms.deadline == ETMAX_NO_DEADLINE
                             ? "null"
                             : etmax_numeral_of(terms.deadline, sink->decimals).text);
    }
    if (rules.families) {
        etmax_put(sink, ", \"setup_family\": ");
        put_family(sink, etmax_instance_family(instance, job));
    }
    if (rules.changeovers) {
        for (size_t machine = 0; machine < report->schedule->machines; machine++) {
            put_time_after(sink, machine ? ", " : ", \"changeover\": [",
                           etmax_changeover_at(report, position, machine));
        }
        etmax_put_byte(sink, ']');
    }
}

static void put_date_after(etmax_sink *sink, const char *lead, int64_t moment) {
    char text[ETMAX_MOMENT_TEXT_SIZE];
    etmax_put(sink, lead);
    if (etmax_moment_to_text(moment, text)) {
        text[sizeof "2027-03-05" - 1] = 'T';
        etmax_put_format(sink, "\"%s\"", text);
    } else {
        etmax_put(sink, "null");
    }
}

static void put_dates(etmax_sink *sink, const etmax_report *report, size_t position,
                      etmax_rules_in_use rules) {
    const etmax_instance *instance = report->instance;
    size_t job = report->schedule->sequence[position];
    for (size_t machine = 0; machine < report->schedule->machines; machine++) {
        put_date_after(sink, machine ? ", " : ", \"start_date\": [",
                       etmax_moment_at(report, position, machine, ETMAX_EDGE_START));
    }
    for (size_t machine = 0; machine < report->schedule->machines; machine++) {
        put_date_after(sink, machine ? ", " : "], \"end_date\": [",
                       etmax_moment_at(report, position, machine, ETMAX_EDGE_END));
    }
    etmax_put_byte(sink, ']');
    etmax_job_date dates[ETMAX_JOB_DATES];
    for (size_t i = 0, count = etmax_dates_of_job(instance, job, rules, dates); i < count; i++) {
        etmax_put_format(sink, ", \"%s\": ", dates[i].key);
        put_date_after(sink, "", dates[i].moment);
    }
}

static void put_job(etmax_sink *sink, const etmax_report *report, size_t position,
                    etmax_rules_in_use rules) {
    const etmax_schedule *schedule = report->schedule;
    size_t job = schedule->sequence[position];
    size_t first = position * schedule->machines;
    etmax_put(sink, "{\"job\": ");
    put_name(sink, report->instance, job);
    for (size_t machine = 0; machine < schedule->machines; machine++) {
        put_time_after(sink, machine ? ", " : ", \"start\": [", schedule->start[first + machine]);
    }
    for (size_t machine = 0; machine < schedule->machines; machine++) {
        put_time_after(sink, machine ? ", " : "], \"end\": [", schedule->end[first + machine]);
    }
    put_time_after(sink, "], \"due\": ", report->instance->due[job]);
    if (report->instance->extent.latest_release > 0) {
        put_time_after(sink, ", \"release\": ", report->instance->release[job]);
    }
    put_rules(sink, report, position, rules);
    if (report->instance->calendar) {
        put_dates(sink, report, position, rules);
    }
    etmax_put_byte(sink, '}');
}

static const char *boolean(bool value) {
    return value ? "true" : "false";
}

static void put_search(etmax_sink *sink, const etmax_report *report) {
    const etmax_solver *solver = report->solver;
    put_cost_after(sink, ",\n \"lower_bound\": ", etmax_solver_lower_bound(solver));
    etmax_put_format(
        sink, ", \"gap_percent\": %s, \"nodes\": %" PRIu64 ", \"seconds\": %s",
        solver && report->schedule->deadlines_met ? etmax_gap_percent(report, 6).text : "null",
        etmax_solver_nodes(solver), etmax_seconds_numeral(etmax_solver_seconds(solver)).text);
    etmax_put_format(sink, ", \"polish_seconds\": %s",
                     etmax_seconds_numeral(etmax_solver_polish_seconds(solver)).text);
    etmax_put(sink, ",\n \"prunings\": {");
    const char *joint = "";
    for (size_t rule = 0; etmax_rule_name(rule); rule++) {
        uint64_t count = etmax_solver_prunings(solver, rule);
        if (count > 0) {
            etmax_put_format(sink, "%s\"%s\": %" PRIu64, joint, etmax_rule_name(rule), count);
            joint = ", ";
        }
    }
    etmax_put_byte(sink, '}');
}

static void put_deadlines(etmax_sink *sink, const etmax_report *report, etmax_rules_in_use rules) {
    const etmax_schedule *schedule = report->schedule;
    etmax_put_format(sink, ",\n \"deadlines_met\": %s", boolean(schedule->deadlines_met));
    if (rules.deadlines) {
        etmax_put(sink, ", \"missed\": [");
        for (size_t position = 0, count = 0; position < schedule->jobs; position++) {
            if (etmax_misses_deadline(report, position)) {
                etmax_put(sink, count++ ? ", " : "");
                put_name(sink, report->instance, schedule->sequence[position]);
            }
        }
        etmax_put_byte(sink, ']');
    }
    if (etmax_outcome_of(report) == ETMAX_OUTCOME_INFEASIBLE) {
        size_t count = 0;
        const size_t *jobs = etmax_solver_conflict(report->solver, &count);
        etmax_put(sink, ", \"conflict\": [");
        for (size_t i = 0; i < count; i++) {
            etmax_put(sink, i ? ", " : "");
            put_name(sink, report->instance, jobs[i]);
        }
        etmax_put_byte(sink, ']');
    }
}

static void put_present_families(etmax_sink *sink, const etmax_instance *instance) {
    for (size_t machine = 0; machine < (size_t)instance->machines; machine++) {
        etmax_put(sink, machine ? ", " : ", \"present_families\": [");
        put_family(sink, etmax_instance_present_family(instance, machine));
    }
    etmax_put_byte(sink, ']');
}

static void put_names_and_unit(etmax_sink *sink, const etmax_instance *instance) {
    for (int32_t machine = 0; machine < instance->machine_names.count; machine++) {
        etmax_put(sink, machine ? ", " : ", \"machine_names\": [");
        put_string(sink, etmax_text_of(etmax_names_get(&instance->machine_names, machine)));
    }
    etmax_put(sink, instance->machine_names.count > 0 ? "]" : "");
    if (instance->unit) {
        etmax_put_format(sink, ", \"unit\": \"%s\"", etmax_unit_symbol(instance->unit));
    }
    if (instance->calendar) {
        put_date_after(sink, ", \"start_date\": ", instance->calendar->start);
    }
}

static void put_point(etmax_sink *sink, const etmax_schedule *schedule) {
    put_cost_after(sink, "\"max_earliness\": ", schedule->point.earliness);
    put_cost_after(sink, ", \"max_tardiness\": ", schedule->point.tardiness);
}

static etmax_code put_front(etmax_sink *sink, const etmax_report *report, etmax_error *error) {
    const etmax_front *front = report->front;
    etmax_put_format(sink, ",\n \"front_complete\": %s, \"front_abridged\": %s,\n \"front\": [",
                     boolean(etmax_front_is_complete(front)),
                     boolean(etmax_front_is_abridged(front)));
    for (size_t point = 0; point < etmax_front_points(front) && !sink->outlet->failure; point++) {
        etmax_schedule *schedule = NULL;
        etmax_code code = etmax_front_schedule(front, point, &schedule, error);
        if (code) {
            return code;
        }
        etmax_put(sink, point ? ",\n  {" : "\n  {");
        put_point(sink, schedule);
        etmax_put(sink, ", ");
        put_sequence(sink, report->instance, schedule);
        etmax_put_byte(sink, '}');
        etmax_schedule_free(schedule);
    }
    etmax_put_byte(sink, ']');
    return ETMAX_OK;
}

etmax_code etmax_write_json(etmax_sink *sink, const etmax_report *report, etmax_error *error) {
    const etmax_instance *instance = report->instance;
    const etmax_schedule *schedule = report->schedule;
    etmax_rules_in_use rules = etmax_rules_of(instance);
    etmax_outcome outcome = etmax_outcome_of(report);
    etmax_put_format(sink, "{\"status\": \"%s\", \"objective\": %s, ",
                     outcome != ETMAX_OUTCOME_NONE ? etmax_outcome_name(outcome) : "evaluated",
                     etmax_cost_numeral(sink, schedule->objective).text);
    put_point(sink, schedule);
    put_deadlines(sink, report, rules);
    put_search(sink, report);
    etmax_put_format(sink,
                     ",\n \"jobs\": %zu, \"machines\": %zu, \"weights\": [%" PRId64 ", %" PRId64
                     "], \"allow_idle\": %s",
                     schedule->jobs, schedule->machines, instance->earliness_weight,
                     instance->tardiness_weight, boolean(schedule->waiting));
    put_names_and_unit(sink, instance);
    if (rules.changeovers) {
        put_present_families(sink, instance);
    }
    put_time_after(sink, ",\n \"makespan\": ", etmax_schedule_makespan(schedule));
    put_cost_after(sink, ", \"total_earliness\": ", schedule->total_earliness);
    put_cost_after(sink, ", \"total_tardiness\": ", schedule->total_tardiness);
    etmax_put(sink, ",\n ");
    put_sequence(sink, instance, schedule);
    etmax_put(sink, ",\n \"schedule\": [");
    for (size_t position = 0; position < schedule->jobs; position++) {
        etmax_put(sink, position ? ",\n  " : "\n  ");
        put_job(sink, report, position, rules);
    }
    etmax_put_byte(sink, ']');
    etmax_code code = report->front ? put_front(sink, report, error) : ETMAX_OK;
    etmax_put(sink, code ? "" : "}\n");
    return code;
}
