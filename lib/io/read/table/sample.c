#include "io/read/table/sample.h"

#include "io/dates/date.h"
#include "io/read/amount.h"
#include "io/text/words.h"
#include "support/alloc.h"

enum { SAMPLE_ROWS = 1000, SAMPLE_CELLS = 100000 };

/* "12 min" and "1:30" count, so that a column of them is read or refused, never passed over. A code
 * such as "12A" or a percentage does not. */
static bool is_quantity(etmax_text text) {
    if (!etmax_starts_numeric(text)) {
        return etmax_lacks_result(text);
    }
    if (etmax_is_number(text)) {
        return true;
    }
    for (const char *at = text.at + 1; at < text.end; at++) {
        if (*at == '-' || *at == '/' || *at == '%') {
            return false;
        }
    }
    etmax_word word;
    while (etmax_take_word(&text, &word)) {
        if (word.number < 0 && !etmax_unit_of(&word, true)) {
            return false;
        }
    }
    return true;
}

static void sample_size(etmax_column_sample *column, etmax_text text) {
    etmax_amount amount;
    if (etmax_parse_simple(text, '.', &amount.number) ||
        etmax_parse_number(text, '.', &amount.number) <= ETMAX_NUMBER_ROUNDED ||
        etmax_parse_number(text, ',', &amount.number) <= ETMAX_NUMBER_ROUNDED) {
        column->day_numbers +=
            etmax_is_day_number(amount.number.digits / etmax_power_of_ten(amount.number.places));
    } else if (etmax_parse_duration(text, ETMAX_HOURS, &amount)) {
        column->past_a_day |=
            amount.number.digits / etmax_power_of_ten(amount.number.places) > ETMAX_DAY;
    }
}

static void sample_cell(etmax_column_sample *column, etmax_text text) {
    if (etmax_text_is_empty(text)) {
        return;
    }
    int64_t value = 0;
    bool whole = etmax_parse_digits(text, &value);
    bool first = column->numbers == 0;
    column->rising &= whole && (first || value > column->latest);
    column->consecutive &= whole && (first || value == column->latest + 1);
    column->latest = value;
    column->first = column->first.at ? column->first : text;
    if (!whole && etmax_decisive_mark(text)) {
        column->shows_mark = true;
    } else if (!whole && etmax_is_number(text)) {
        column->ambiguous = text;
    }
    etmax_written_date written;
    bool date = !whole && etmax_scan_date(text, &written);
    column->dates += date;
    column->midnights += date && written.timed && written.seconds == 0;
    sample_size(column, text);
    if (whole || (!date && is_quantity(text))) {
        column->numbers++;
    } else {
        column->texts++;
    }
}

static bool has_quantity(const etmax_record *record) {
    for (size_t i = 0; i < etmax_kept_cells(record); i++) {
        if (etmax_starts_numeric(record->cells[i].text)) {
            return true;
        }
    }
    return false;
}

static void sample_rows(etmax_sample *sample, etmax_records *records) {
    size_t hashes = 0;
    for (size_t rows = 0, cells = 0;
         rows < SAMPLE_ROWS && cells < SAMPLE_CELLS && etmax_take_filled_record(records); rows++) {
        const etmax_record *record = &records->current;
        bool comment = etmax_starts_comment(record->label);
        cells += record->count;
        if (!has_quantity(record) || etmax_summary_of(record->label.text) >= ETMAX_SUMMARY_TOTAL ||
            (comment && record->count != record->width)) {
            continue;
        }
        sample->rows++;
        hashes += comment;
        for (size_t i = 0; i < etmax_kept_cells(record); i++) {
            sample_cell(&sample->columns[i], record->cells[i].text);
        }
    }
    sample->hashes_in_names = hashes > 0 && hashes == sample->rows;
}

etmax_code etmax_sample_table(etmax_sample *sample, const etmax_table *table) {
    *sample = (etmax_sample){.columns = etmax_alloc(table->width, sizeof *sample->columns)};
    if (!sample->columns) {
        return etmax_fail_memory(table->reading->error);
    }
    for (size_t i = 0; i < table->width; i++) {
        sample->columns[i] = (etmax_column_sample){.rising = true, .consecutive = true};
    }
    etmax_records rows;
    etmax_code code = etmax_start_rows(table, &rows);
    if (!code) {
        sample_rows(sample, &rows);
    }
    etmax_records_release(&rows);
    return code;
}

void etmax_sample_release(etmax_sample *sample) {
    free(sample->columns);
}
