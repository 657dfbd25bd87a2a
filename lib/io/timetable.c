#include "io/timetable.h"

#include <string.h>

enum { MOST_MACHINES_SHOWN = 5, WIDEST_FAMILY = 20, GAP = 2 };

/* The columns after the names. Each machine has the first two. */
typedef enum column_kind {
    CHANGEOVER,
    SPAN,
    DUE_FROM,
    DUE,
    DEADLINE,
    EARLY,
    LATE,
    WEIGHTS,
    WEIGHTED,
    KINDS
} column_kind;

typedef struct cell {
    char text[2 * ETMAX_TIME_TEXT_SIZE];
} cell;

typedef struct timetable {
    etmax_sink *sink;
    const etmax_report *report;
    etmax_rules_in_use rules;
    size_t position_width;
    size_t name_width;
    size_t family_width;
    size_t width[KINDS]; /* with the gap before; 0 if the column is not shown */
    size_t owed;         /* spaces, which are written only if something follows them */
} timetable;

static size_t larger(size_t a, size_t b) {
    return a > b ? a : b;
}

/* With many machines a row would not fit a screen, so it shows the first and the last. */
static size_t machine_step(const etmax_schedule *schedule) {
    return schedule->machines > MOST_MACHINES_SHOWN ? schedule->machines - 1 : 1;
}

static cell joined(const char *first, const char *joint, const char *second) {
    cell made;
    char *end = made.text;
    for (const char *const *part = (const char *const[]){first, joint, second, NULL}; *part;
         part++) {
        size_t length = strlen(*part);
        memcpy(end, *part, length + 1);
        end += length;
    }
    return made;
}

static cell number_if(bool shown, int64_t units, int decimals) {
    return joined(shown ? etmax_numeral_of(units, decimals).text : "", "", "");
}

static cell title_of(const timetable *table, column_kind kind, size_t machine) {
    static const char *const titles[KINDS] = {"change", "M",    "from",   "due",     "deadline",
                                              "early",  "late", "weight", "weighted"};
    if (kind == WEIGHTS && table->rules.sided_weights) {
        return joined("weights E/T", "", "");
    }
    return joined(titles[kind], "", number_if(kind == SPAN, (int64_t)machine + 1, 0).text);
}

static cell cell_of(const timetable *table, column_kind kind, size_t position, size_t machine) {
    const etmax_report *report = table->report;
    size_t job = report->schedule->sequence[position];
    etmax_terms terms = etmax_terms_of(report->instance, (int32_t)job);
    int decimals = table->sink->decimals;
    int weight_decimals = table->sink->weight_decimals;
    int64_t value = 0;
    switch (kind) {
    case SPAN:
        return joined(
            etmax_numeral_of(etmax_schedule_start(report->schedule, position, machine), decimals)
                .text,
            "-",
            etmax_numeral_of(etmax_schedule_end(report->schedule, position, machine), decimals)
                .text);
    case DUE_FROM:
        return number_if(terms.width > 0, etmax_instance_due_from(report->instance, job), decimals);
    case DUE:
        return number_if(true, report->instance->due[job], decimals);
    case DEADLINE:
        return number_if(terms.deadline != ETMAX_NO_DEADLINE, terms.deadline, decimals);
    case WEIGHTS:
        return joined(
            number_if(table->rules.sided_weights, terms.early_weight, weight_decimals).text,
            table->rules.sided_weights ? "/" : "",
            etmax_numeral_of(terms.late_weight, weight_decimals).text);
    case WEIGHTED: {
        etmax_point own = etmax_incurred_at(report, position);
        return number_if(etmax_lateness_at(report, position) != 0, own.earliness + own.tardiness,
                         decimals + weight_decimals);
    }
    case CHANGEOVER:
        value = etmax_changeover_at(report, position, machine);
        break;
    default:
        value = (kind == EARLY ? -1 : 1) * etmax_lateness_at(report, position);
    }
    return number_if(value > 0, value, decimals);
}

static size_t put_family(etmax_sink *sink, const etmax_instance *instance, size_t job) {
    const char *family = etmax_instance_family(instance, job);
    return family ? etmax_put_visible(sink, etmax_text_of(family), WIDEST_FAMILY, false) : 0;
}

static size_t widen(const timetable *table, size_t width, int64_t time) {
    return larger(width, strlen(etmax_numeral_of(time, table->sink->decimals).text));
}

/* The columns that every table has share one width for a time. */
static void measure_plain(timetable *table) {
    const etmax_report *report = table->report;
    const etmax_schedule *schedule = report->schedule;
    size_t time = 1;
    table->position_width = strlen(etmax_numeral_of((int64_t)schedule->jobs, 0).text);
    table->name_width = strlen("job");
    table->family_width = strlen("family");
    for (size_t i = 0; i < schedule->jobs; i++) {
        table->name_width = larger(table->name_width, etmax_put_label(NULL, report->instance, i,
                                                                      ETMAX_WIDEST_NAME, false));
        table->family_width = larger(table->family_width, put_family(NULL, report->instance, i));
        time = widen(table, time, report->instance->due[i]);
        time = widen(table, time, etmax_magnitude(etmax_lateness_at(report, i)));
    }
    for (size_t operation = 0; operation < schedule->jobs * schedule->machines; operation++) {
        time =
            widen(table, widen(table, time, schedule->start[operation]), schedule->end[operation]);
    }
    table->width[SPAN] = larger(2 * time + 1, strlen("M10000")) + GAP;
    table->width[DUE] = table->width[EARLY] = table->width[LATE] =
        larger(time, strlen("early")) + GAP;
}

static size_t measure_rule(const timetable *table, column_kind kind, bool in_use) {
    if (!in_use) {
        return 0;
    }
    const etmax_schedule *schedule = table->report->schedule;
    size_t machines = kind == CHANGEOVER ? schedule->machines : 1;
    size_t width = strlen(title_of(table, kind, 0).text);
    for (size_t position = 0; position < schedule->jobs; position++) {
        for (size_t machine = 0; machine < machines; machine += machine_step(schedule)) {
            width = larger(width, strlen(cell_of(table, kind, position, machine).text));
        }
    }
    return width + GAP;
}

/* Writes what is owed, unless the text is empty. */
static void put_text(timetable *table, const char *text) {
    if (*text) {
        etmax_put_spaces(table->sink, table->owed);
        etmax_put(table->sink, text);
        table->owed = 0;
    }
}

/* The position past the last stands for the row of titles. */
static void put_cell(timetable *table, column_kind kind, size_t position, size_t machine) {
    if (table->width[kind] > 0) {
        cell content = position < table->report->schedule->jobs
                           ? cell_of(table, kind, position, machine)
                           : title_of(table, kind, machine);
        table->owed += table->width[kind] - strlen(content.text);
        put_text(table, content.text);
    }
}

static void put_cells(timetable *table, size_t position) {
    const etmax_schedule *schedule = table->report->schedule;
    for (size_t machine = 0; machine < schedule->machines; machine += machine_step(schedule)) {
        put_cell(table, CHANGEOVER, position, machine);
        put_cell(table, SPAN, position, machine);
    }
    for (int kind = DUE_FROM; kind < KINDS; kind++) {
        put_cell(table, (column_kind)kind, position, 0);
    }
}

static void put_titles(timetable *table) {
    etmax_put_byte(table->sink, '\n');
    etmax_put_right(table->sink, "#", table->position_width);
    etmax_put(table->sink, "  job");
    table->owed = table->name_width - strlen("job");
    if (table->rules.families) {
        put_text(table, "  family");
        table->owed = table->family_width - strlen("family");
    }
    put_cells(table, table->report->schedule->jobs);
    etmax_put_byte(table->sink, '\n');
}

static void put_row(timetable *table, size_t position) {
    etmax_sink *sink = table->sink;
    const etmax_report *report = table->report;
    size_t job = report->schedule->sequence[position];
    etmax_put_right(sink, etmax_numeral_of((int64_t)position + 1, 0).text, table->position_width);
    etmax_put_spaces(sink, GAP);
    table->owed =
        table->name_width - etmax_put_label(sink, report->instance, job, ETMAX_WIDEST_NAME, false);
    if (table->rules.families) {
        etmax_put_spaces(sink, table->owed + GAP);
        table->owed = table->family_width - put_family(sink, report->instance, job);
    }
    put_cells(table, position);
    put_text(table, etmax_sets_earliness(report, position) ? "  < E" : "");
    put_text(table, etmax_sets_tardiness(report, position) ? "  < T" : "");
    put_text(table, etmax_misses_deadline(report, position) ? "  < misses its deadline" : "");
    etmax_put_byte(sink, '\n');
}

void etmax_put_timetable(etmax_sink *sink, const etmax_report *report) {
    timetable table = {.sink = sink, .report = report, .rules = etmax_rules_of(report->instance)};
    measure_plain(&table);
    table.width[CHANGEOVER] = measure_rule(&table, CHANGEOVER, table.rules.changeovers);
    table.width[DUE_FROM] = measure_rule(&table, DUE_FROM, table.rules.windows);
    table.width[DEADLINE] = measure_rule(&table, DEADLINE, table.rules.deadlines);
    table.width[WEIGHTS] = measure_rule(&table, WEIGHTS, table.rules.weights);
    table.width[WEIGHTED] = measure_rule(&table, WEIGHTED, table.rules.weights);
    put_titles(&table);
    for (size_t position = 0; position < report->schedule->jobs; position++) {
        put_row(&table, position);
    }
}
