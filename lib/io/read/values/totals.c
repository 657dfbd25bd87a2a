#include "io/read/values/totals.h"

#include <string.h>

#include "io/dates/date.h"
#include "io/read/table/places.h"
#include "io/text/csv_name.h"
#include "io/text/words.h"

/* Whether a total, which may have been rounded for display, agrees with a sum. */
static bool agrees(double total, double sum) {
    return sum > 0 && total >= 0.99 * sum && total <= 1.01 * sum;
}

/* Whether the row's times come to those of all jobs above it, or of those since a subtotal. */
static bool sums_up(const etmax_totals *totals, const etmax_roles *roles,
                    const etmax_record *record, const etmax_jobs_above *above) {
    double total = 0;
    char mark = above->decimal_mark == ',' ? ',' : '.';
    for (size_t i = 0; i < etmax_kept_cells(record); i++) {
        etmax_text text = record->cells[i].text;
        etmax_time_word clock = roles->table->columns[i].heading.clock;
        etmax_amount amount;
        (void)etmax_take_unit(&text);
        if (roles->columns[i].role == ETMAX_COLUMN_MACHINE &&
            (etmax_parse_number(text, mark, &amount.number) <= ETMAX_NUMBER_ROUNDED ||
             etmax_parse_duration(text, clock ? clock : ETMAX_HOURS, &amount))) {
            total += etmax_value_of(amount.number);
        }
    }
    double sum = above->total_time;
    return agrees(total, sum) || agrees(total, sum - totals->subtotalled);
}

/* Long tables number their jobs after one stem, which then needs to be looked up only once. */
static etmax_summary look_up_label(etmax_totals *totals, etmax_text label) {
    etmax_text stem = label;
    while (stem.end > stem.at && etmax_is_digit(stem.end[-1])) {
        stem.end--;
    }
    size_t length = etmax_text_length(stem);
    bool numbered = stem.end < label.end && length > 0;
    if (numbered && length == etmax_text_length(totals->ordinary_stem) &&
        memcmp(stem.at, totals->ordinary_stem.at, length) == 0) {
        return ETMAX_SUMMARY_NONE;
    }
    etmax_summary summary = etmax_summary_of(label);
    if (numbered && summary == ETMAX_SUMMARY_NONE) {
        totals->ordinary_stem = stem;
    }
    return summary;
}

/* `summary` is what the row's label says. */
static bool is_summary_row(const etmax_totals *totals, const etmax_roles *roles,
                           const etmax_record *record, const etmax_jobs_above *above,
                           etmax_summary summary) {
    size_t due = roles->column_of[ETMAX_COLUMN_DUE];
    etmax_text date = etmax_cell_at(record, due).text;
    bool undated = due != ETMAX_NO_COLUMN && !etmax_starts_numeric(date) && !etmax_is_date(date);
    if (summary == ETMAX_SUMMARY_NONE) {
        bool has_names = roles->column_of[ETMAX_COLUMN_JOB] != ETMAX_NO_COLUMN;
        bool odd = has_names ? above->count >= 2 : undated && above->count >= 3;
        return odd && sums_up(totals, roles, record, above);
    }
    if (summary == ETMAX_SUMMARY_EXTREME) {
        return totals->summary_seen && totals->jobs_at_summary == above->count;
    }
    return summary == ETMAX_SUMMARY_AVERAGE || sums_up(totals, roles, record, above) ||
           (undated && summary == ETMAX_SUMMARY_TOTAL);
}

etmax_code etmax_detect_summary(etmax_totals *totals, const etmax_roles *roles,
                                const etmax_record *record, const etmax_jobs_above *above,
                                bool *is_summary) {
    const etmax_table *table = roles->table;
    etmax_text name = etmax_cell_at(record, roles->column_of[ETMAX_COLUMN_JOB]).text;
    bool unnamed = etmax_text_is_empty(name);
    etmax_text label = unnamed ? record->label.text : name;
    etmax_summary summary = look_up_label(totals, label);
    *is_summary = false;
    bool staged = !etmax_text_is_empty(etmax_cell_at(record, etmax_stage_column(roles)).text);
    if ((summary == ETMAX_SUMMARY_NONE && (!unnamed || staged)) || etmax_is_guarded(label)) {
        return ETMAX_OK;
    }
    *is_summary = is_summary_row(totals, roles, record, above, summary);
    if (*is_summary) {
        totals->subtotalled = above->total_time;
        totals->jobs_at_summary = above->count;
        totals->summary_seen = true;
    } else if (summary == ETMAX_SUMMARY_TOTAL) {
        return etmax_refuse_row(table, label,
                                "looks like a row of totals, but is not the sum of the rows above; "
                                "delete it or, if it is a job, put an apostrophe before its name");
    } else if (summary != ETMAX_SUMMARY_NONE && !totals->doubt_noted) {
        totals->doubt_noted = true;
        etmax_note(table->reading->reader, "line %zu: took '%s' as a job, not as a summary",
                   etmax_line_of(table->reading, label.at), etmax_excerpt_of(label).text);
    }
    return ETMAX_OK;
}
