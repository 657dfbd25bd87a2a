#include "io/write/timetable.h"

#include <string.h>

#include "io/dates/print.h"

enum { MOST_MACHINES_SHOWN = 5, WIDEST_FAMILY = 20, WIDEST_MACHINE = 20, NEAR_DAYS = 300, GAP = 2 };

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
    char text[2 * sizeof(etmax_date_text)];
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

/* The year shows only far from the start, whose own the summary gives. */
static etmax_date_text date_of(const etmax_instance *instance, int64_t moment, etmax_edge edge) {
    bool near = moment == ETMAX_NO_MOMENT || etmax_magnitude(moment - instance->calendar->start) <
                                                 (int64_t)NEAR_DAYS * ETMAX_DAY;
    return etmax_moment_text(moment, edge, near ? ETMAX_COLUMN : ETMAX_WITH_YEAR);
}

static cell time_if(const timetable *table, bool shown, int64_t time, etmax_edge edge) {
    const etmax_instance *instance = table->report->instance;
    if (!shown || !instance->calendar) {
        return number_if(shown, time, instance->decimals);
    }
    return joined(date_of(instance, etmax_instance_moment(instance, time, edge), edge).text, "",
                  "");
}

/* An end says no more of its day than the start leaves open. */
static cell dated_span(const etmax_report *report, size_t position, size_t machine) {
    int64_t start = etmax_moment_at(report, position, machine, ETMAX_EDGE_START);
    int64_t end = etmax_moment_at(report, position, machine, ETMAX_EDGE_END);
    etmax_edge edge = start == end ? ETMAX_EDGE_START : ETMAX_EDGE_END;
    int64_t days =
        end == ETMAX_NO_MOMENT ? ETMAX_WEEKDAYS : etmax_day_at(end, edge) - etmax_day_of(start);
    etmax_date_text until =
        days < ETMAX_WEEKDAYS
            ? etmax_moment_text(end, edge, days > 0 ? ETMAX_WEEKDAY : ETMAX_NO_DAY)
            : date_of(report->instance, end, edge);
    return joined(date_of(report->instance, start, ETMAX_EDGE_START).text, "-", until.text);
}

static cell span_of(const etmax_report *report, size_t position, size_t machine) {
    int decimals = report->instance->decimals;
    if (report->instance->calendar) {
        return dated_span(report, position, machine);
    }
    return joined(
        etmax_numeral_of(etmax_schedule_start(report->schedule, position, machine), decimals).text,
        "-",
        etmax_numeral_of(etmax_schedule_end(report->schedule, position, machine), decimals).text);
}

/* The machines' own titles are their names. */
static const char *title_of(const timetable *table, column_kind kind) {
    static const char *const titles[KINDS] = {"change", "",     "from",   "due",     "deadline",
                                              "early",  "late", "weight", "weighted"};
    return kind == WEIGHTS && table->rules.sided_weights ? "weights E/T" : titles[kind];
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
        return span_of(report, position, machine);
    case DUE_FROM:
        return time_if(table, terms.width > 0, etmax_instance_due_from(report->instance, job),
                       ETMAX_EDGE_START);
    case DUE:
        return time_if(table, true, report->instance->due[job], ETMAX_EDGE_END);
    case DEADLINE:
        return time_if(table, terms.deadline != ETMAX_NO_DEADLINE, terms.deadline, ETMAX_EDGE_END);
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

static size_t put_machine(etmax_sink *sink, const etmax_instance *instance, size_t machine) {
    return etmax_put_machine(sink, instance, machine, "M", WIDEST_MACHINE, false);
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

static size_t measure(const timetable *table, column_kind kind, bool in_use) {
    if (!in_use) {
        return 0;
    }
    const etmax_schedule *schedule = table->report->schedule;
    size_t machines = kind <= SPAN ? schedule->machines : 1;
    size_t width = strlen(title_of(table, kind));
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

/* The position past the last stands for the row of titles. Spans of dates line up at their starts.
 */
static void put_cell(timetable *table, column_kind kind, size_t position, size_t machine) {
    const etmax_instance *instance = table->report->instance;
    if (table->width[kind] == 0) {
        return;
    }
    bool titles = position == table->report->schedule->jobs;
    cell content =
        titles ? joined(title_of(table, kind), "", "") : cell_of(table, kind, position, machine);
    bool named = titles && kind == SPAN;
    size_t spare =
        table->width[kind] - (named ? put_machine(NULL, instance, machine) : strlen(content.text));
    size_t after = kind == SPAN && instance->calendar ? spare - GAP : 0;
    table->owed += spare - after;
    if (named) {
        etmax_put_spaces(table->sink, table->owed);
        put_machine(table->sink, instance, machine);
        table->owed = 0;
    }
    put_text(table, content.text);
    table->owed += after;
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
    if (report->instance->calendar) {
        table.width[SPAN] = measure(&table, SPAN, true);
        table.width[DUE] = measure(&table, DUE, true);
    }
    for (size_t machine = 0; machine < report->schedule->machines;
         machine += machine_step(report->schedule)) {
        table.width[SPAN] =
            larger(table.width[SPAN], put_machine(NULL, report->instance, machine) + GAP);
    }
    table.width[CHANGEOVER] = measure(&table, CHANGEOVER, table.rules.changeovers);
    table.width[DUE_FROM] = measure(&table, DUE_FROM, table.rules.windows);
    table.width[DEADLINE] = measure(&table, DEADLINE, table.rules.deadlines);
    table.width[WEIGHTS] = measure(&table, WEIGHTS, table.rules.weights);
    table.width[WEIGHTED] = measure(&table, WEIGHTED, table.rules.weights);
    put_titles(&table);
    for (size_t position = 0; position < report->schedule->jobs; position++) {
        put_row(&table, position);
    }
}
