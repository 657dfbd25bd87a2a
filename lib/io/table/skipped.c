#include "io/table/skipped.h"

void etmax_skip_row(etmax_skipped *skipped, etmax_text label) {
    if (skipped->count++ == 0) {
        skipped->first = label;
    }
}

void etmax_note_skipped(const etmax_reading *reading, const etmax_skipped *skipped) {
    bool one = skipped->count == 1;
    if (skipped->count > 0) {
        etmax_note(reading->reader, "skipped %zu row%s without a job, %son line %zu: '%s'",
                   skipped->count, one ? "" : "s", one ? "" : "the first ",
                   etmax_line_of(reading, skipped->first.at),
                   etmax_excerpt_of(skipped->first).text);
    }
}
