/* Recognising a benchmark layout by its first lines. */
#include "io/benchmark/benchmark.h"
#include "io/benchmark/parser.h"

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

etmax_layout etmax_detect_benchmark(etmax_text text) {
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
    /* Without its captions, a Taillard file must not be mistaken for a table without a header. */
    bool bare = words == jobs && words > 0 && words != (int64_t)sizes && sizes <= 5;
    return bare || etmax_begins_with(second, "processing times") ? ETMAX_LAYOUT_TAILLARD
                                                                 : ETMAX_LAYOUT_AUTO;
}
