/* Rows that sum up other rows. Their labels suggest it, and their numbers confirm it. */
#include <string.h>

#include "io/table/name.h"
#include "io/table/table.h"
#include "io/table/words.h"

static double in_units(int64_t digits, int places) {
    double value = (double)digits;
    for (; places > 0; places--) {
        value /= 10;
    }
    return value;
}

/* Whether a total, which may have been rounded for display, agrees with a sum. */
static bool agrees(double total, double sum) {
    return sum > 0 && total >= 0.99 * sum && total <= 1.01 * sum;
}

/* Whether the row's times come to those of all jobs above it, or of those since a subtotal. */
static bool sums_up(etmax_table *table) {
    double total = 0;
    char mark = table->mark == ',' ? ',' : '.';
    for (size_t i = 0; i < etmax_kept_cells(table); i++) {
        etmax_number number = {0};
        if (table->columns[i].role == ETMAX_COLUMN_MACHINE) {
            (void)etmax_parse_number(table->record.cells[i].text, mark, &number);
            total += in_units(number.digits, number.places);
        }
    }
    double sum = in_units(table->builder.total_time, table->builder.decimals);
    return agrees(total, sum) || agrees(total, sum - table->subtotalled);
}

/* Long tables number their jobs after one stem, which then needs to be looked up only once. */
static etmax_summary summary_of(etmax_table *table, etmax_text label) {
    etmax_text stem = label;
    while (stem.end > stem.at && etmax_is_digit(stem.end[-1])) {
        stem.end--;
    }
    size_t length = etmax_text_length(stem);
    bool numbered = stem.end < label.end && length > 0;
    if (numbered && length == etmax_text_length(table->plain_stem) &&
        memcmp(stem.at, table->plain_stem.at, length) == 0) {
        return ETMAX_SUMMARY_NONE;
    }
    etmax_summary summary = etmax_summary_of(label);
    if (numbered && summary == ETMAX_SUMMARY_NONE) {
        table->plain_stem = stem;
    }
    return summary;
}

etmax_code etmax_screen_summary(etmax_table *table, bool *is_job) {
    etmax_text label = table->record.label.text;
    etmax_text name = etmax_cell_at(table, table->job).text;
    label = etmax_text_is_empty(name) ? label : name;
    etmax_summary summary = summary_of(table, label);
    bool unnamed = etmax_text_is_empty(name);
    if ((summary == ETMAX_SUMMARY_NONE && !unnamed) || etmax_is_guarded(label)) {
        return ETMAX_OK;
    }
    bool undated = table->due != ETMAX_NO_COLUMN &&
                   !etmax_starts_numeric(etmax_cell_at(table, table->due).text);
    if (summary == ETMAX_SUMMARY_NONE) {
        bool odd = table->job != ETMAX_NO_COLUMN ? table->jobs >= 2 : undated && table->jobs >= 3;
        *is_job = !(odd && sums_up(table));
    } else if (summary == ETMAX_SUMMARY_EXTREME) {
        *is_job = !table->after_summary;
    } else {
        *is_job = !(summary == ETMAX_SUMMARY_AVERAGE || sums_up(table) ||
                    (undated && summary == ETMAX_SUMMARY_TOTAL));
    }
    if (!*is_job) {
        table->subtotalled = in_units(table->builder.total_time, table->builder.decimals);
        table->after_summary = true;
        etmax_skip_row(table);
    } else if (summary == ETMAX_SUMMARY_TOTAL) {
        return etmax_refuse_row(table, label,
                                "looks like a row of totals, but is not the sum of the rows above; "
                                "delete it or, if it is a job, put an apostrophe before its name");
    } else if (summary != ETMAX_SUMMARY_NONE && !table->extreme_noted) {
        table->extreme_noted = true;
        etmax_note(table->reading->reader, "line %zu: took '%s' as a job, not as a summary",
                   etmax_line_of(table->reading, label.at), etmax_excerpt_of(label).text);
    }
    return ETMAX_OK;
}

/* Whether the last of `count` values, which are `stride` apart, is the sum of the others. */
static bool last_is_sum(const int64_t *values, size_t count, size_t stride) {
    uint64_t sum = 0; /* due dates may wrap it around */
    for (size_t i = 0; i + 1 < count; i++) {
        sum += (uint64_t)values[i * stride];
    }
    return sum == (uint64_t)values[(count - 1) * stride];
}

etmax_code etmax_check_last_job(const etmax_table *table) {
    const etmax_builder *builder = &table->builder;
    bool totals = table->jobs >= 4 && builder->total_time > 0;
    for (size_t machine = 0; totals && machine < table->machine_count; machine++) {
        totals = last_is_sum(builder->time.values + machine, table->jobs, table->machine_count);
    }
    if (!totals) {
        return ETMAX_OK;
    }
    if (table->job == ETMAX_NO_COLUMN && builder->per_job[ETMAX_COLUMN_DUE].count > 0 &&
        last_is_sum(builder->per_job[ETMAX_COLUMN_DUE].values, table->jobs, 1)) {
        return etmax_refuse(table->reading, ETMAX_REMEDY_NONE,
                            "job %zu, the last, is the sum of the others in every column; delete "
                            "it if it holds totals, or else add a column of names",
                            table->jobs);
    }
    etmax_note(table->reading->reader,
               "the last job's times are the sums of the others'; delete it if it holds totals");
    return ETMAX_OK;
}
