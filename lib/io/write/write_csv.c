/* The jobs as plain CSV, with their start and end times if there is a schedule. */
#include "io/text/csv_name.h"
#include "io/write/report.h"

static void put_cell(etmax_sink *sink, int64_t time) {
    etmax_put_byte(sink, ',');
    etmax_put_time(sink, time);
}

static void put_date_headings(etmax_sink *sink, const etmax_report *report,
                              etmax_rules_in_use rules) {
    etmax_job_date dates[ETMAX_JOB_DATES];
    for (size_t i = 0, count = etmax_dates_of_job(report->instance, 0, rules, dates); i < count;
         i++) {
        etmax_put_format(sink, ",%s", dates[i].key);
    }
    for (int32_t machine = 1; report->schedule && machine <= report->instance->machines;
         machine++) {
        etmax_put_format(sink, ",start%d_date,end%d_date", machine, machine);
    }
}

static void put_heading(etmax_sink *sink, bool used, const char *heading, const char *unit) {
    if (used) {
        etmax_put_format(sink, ",%s%s", heading, unit);
    }
}

static void put_header(etmax_sink *sink, const etmax_report *report, etmax_rules_in_use rules) {
    const etmax_instance *instance = report->instance;
    char unit[8] = "";
    if (instance->unit) {
        (void)snprintf(unit, sizeof unit, " (%s)", etmax_unit_symbol(instance->unit));
    }
    etmax_put(sink, "job");
    for (int32_t machine = 1; machine <= instance->machines; machine++) {
        etmax_put_format(sink, ",p%d%s", machine, unit);
    }
    put_heading(sink, true, "due", unit);
    put_heading(sink, instance->extent.latest_release > 0, "release", unit);
    put_heading(sink, rules.windows, "due_from", unit);
    etmax_put(sink, rules.weights ? ",early_weight,late_weight" : "");
    put_heading(sink, rules.deadlines, "hard_deadline", unit);
    etmax_put(sink, rules.families ? ",setup_family" : "");
    for (int32_t machine = 1; report->schedule && machine <= instance->machines; machine++) {
        etmax_put_format(sink, ",start%d,end%d", machine, machine);
    }
    etmax_put(sink, report->schedule ? ",earliness,tardiness" : "");
    if (instance->calendar) {
        put_date_headings(sink, report, rules);
    }
    etmax_put_byte(sink, '\n');
}

static void put_rules(etmax_sink *sink, const etmax_instance *instance, size_t job,
                      etmax_rules_in_use rules) {
    etmax_terms terms = etmax_terms_of(instance, (int32_t)job);
    if (rules.windows) {
        put_cell(sink, etmax_instance_due_from(instance, job));
    }
    if (rules.weights) {
        etmax_put_format(sink, ",%s,%s",
                         etmax_numeral_of(terms.early_weight, sink->weight_decimals).text,
                         etmax_numeral_of(terms.late_weight, sink->weight_decimals).text);
    }
    etmax_put(sink, rules.deadlines ? "," : "");
    if (terms.deadline != ETMAX_NO_DEADLINE) {
        etmax_put_time(sink, terms.deadline);
    }
    etmax_put(sink, rules.families ? "," : "");
    const char *family = etmax_instance_family(instance, job);
    if (family) {
        etmax_put_csv_name(sink, etmax_text_of(family));
    }
}

static void put_timing(etmax_sink *sink, const etmax_report *report, size_t position) {
    for (size_t machine = 0; machine < report->schedule->machines; machine++) {
        put_cell(sink, etmax_schedule_start(report->schedule, position, machine));
        put_cell(sink, etmax_schedule_end(report->schedule, position, machine));
    }
    int64_t lateness = etmax_lateness_at(report, position);
    put_cell(sink, etmax_max(0, -lateness));
    put_cell(sink, etmax_max(0, lateness));
}

static void put_date(etmax_sink *sink, int64_t moment) {
    char text[ETMAX_MOMENT_TEXT_SIZE];
    etmax_put_byte(sink, ',');
    etmax_put(sink, etmax_moment_to_text(moment, text) ? text : "");
}

/* The numbers go before these when the file is read again, so it needs no calendar then. */
static void put_dates(etmax_sink *sink, const etmax_report *report, size_t position, size_t job,
                      etmax_rules_in_use rules) {
    etmax_job_date dates[ETMAX_JOB_DATES];
    for (size_t i = 0, count = etmax_dates_of_job(report->instance, job, rules, dates); i < count;
         i++) {
        put_date(sink, dates[i].moment);
    }
    for (size_t machine = 0; report->schedule && machine < report->schedule->machines; machine++) {
        put_date(sink, etmax_moment_at(report, position, machine, ETMAX_EDGE_START));
        put_date(sink, etmax_moment_at(report, position, machine, ETMAX_EDGE_END));
    }
}

void etmax_write_csv(etmax_sink *sink, const etmax_report *report) {
    const etmax_instance *instance = report->instance;
    etmax_rules_in_use rules = etmax_rules_of(instance);
    put_header(sink, report, rules);
    for (size_t position = 0; position < (size_t)instance->jobs; position++) {
        size_t job = report->schedule ? report->schedule->sequence[position] : position;
        etmax_numeral spare;
        etmax_put_csv_name(sink, etmax_job_label(instance, job, &spare));
        for (int32_t machine = 0; machine < instance->machines; machine++) {
            put_cell(sink, etmax_job_times(instance, (int32_t)job)[machine]);
        }
        put_cell(sink, instance->due[job]);
        if (instance->extent.latest_release > 0) {
            put_cell(sink, instance->release[job]);
        }
        put_rules(sink, instance, job, rules);
        if (report->schedule) {
            put_timing(sink, report, position);
        }
        if (instance->calendar) {
            put_dates(sink, report, position, job, rules);
        }
        etmax_put_byte(sink, '\n');
    }
}
