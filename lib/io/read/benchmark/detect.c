/* Recognising a benchmark layout by its first lines. */
#include "io/read/benchmark/benchmark.h"
#include "io/read/benchmark/parser.h"

enum { LONGEST_PREFACE = 1 << 14 };

/* How many words a line has, if all are whole numbers; otherwise 0. */
static size_t count_integers(etmax_text line) {
    size_t count = 0;
    for (int64_t value = 0; line.at < line.end; count++) {
        if (!etmax_parse_digits(etmax_take_token(&line), &value)) {
            return 0;
        }
    }
    return count;
}

bool etmax_is_or_library(etmax_text text) {
    text.end = etmax_text_length(text) > LONGEST_PREFACE ? text.at + LONGEST_PREFACE : text.end;
    return etmax_skip_to_instance(&text);
}

/* A table without a header could be mistaken for this, so the caller's columns go first. */
static bool has_a_row_for_each_job(const etmax_reading *reading, int64_t jobs, int64_t machines) {
    etmax_text rest = reading->text;
    (void)etmax_take_content(&rest);
    return jobs != machines && reading->reader->columns[ETMAX_COLUMN_MACHINE].count == 0 &&
           machines <= ETMAX_MAX_MACHINES && jobs <= ETMAX_MAX_JOBS &&
           etmax_is_matrix(rest, (size_t)jobs, (size_t)machines);
}

etmax_layout etmax_detect_benchmark(const etmax_reading *reading) {
    etmax_text text = reading->text;
    if (etmax_is_or_library(text)) {
        return ETMAX_LAYOUT_DD_TAILLARD;
    }
    etmax_text first = etmax_take_content(&text);
    etmax_text second = etmax_take_content(&text);
    etmax_text third = etmax_take_content(&text);
    if (etmax_begins_with(first, "number of jobs") && count_integers(second) >= 2 &&
        !etmax_begins_with(third, "job")) {
        return ETMAX_LAYOUT_TAILLARD;
    }
    if (count_integers(first) == 1 && count_integers(second) == 1) {
        return ETMAX_LAYOUT_VALLADA;
    }
    size_t sizes = count_integers(first);
    int64_t jobs = 0;
    int64_t machines = 0;
    if (sizes < 2 || !etmax_parse_digits(etmax_take_token(&first), &jobs) ||
        !etmax_parse_digits(etmax_take_token(&first), &machines)) {
        return ETMAX_LAYOUT_AUTO;
    }
    int64_t words = (int64_t)count_integers(second);
    if (sizes == 2 && words > 0 && words == 2 * machines && *second.at == '0') {
        return ETMAX_LAYOUT_DD_TAILLARD;
    }
    if (sizes == 2 && words > 0 && words == machines &&
        has_a_row_for_each_job(reading, jobs, machines)) {
        return ETMAX_LAYOUT_VALLADA;
    }
    /* Without its captions, a Taillard file must not be mistaken for a table without a header. */
    bool bare = words == jobs && words > 0 && words != (int64_t)sizes && sizes <= 5;
    return bare || etmax_begins_with(second, "processing times") ? ETMAX_LAYOUT_TAILLARD
                                                                 : ETMAX_LAYOUT_AUTO;
}
