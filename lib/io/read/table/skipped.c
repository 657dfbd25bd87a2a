#include "io/read/table/skipped.h"

#include "io/read/lines.h"
#include "io/read/table/outline.h"

void etmax_skip_row(etmax_skipped *skipped, etmax_text label) {
    if (skipped->count++ == 0) {
        skipped->first = label;
    }
}

void etmax_skip_titles(etmax_skipped *skipped, const etmax_reader *reader, etmax_text text,
                       const etmax_grid *grid) {
    etmax_text above = etmax_trim((etmax_text){text.at, grid->body.at});
    while (above.at < above.end) {
        etmax_cursor cursor = {etmax_trim(etmax_take_line(&above)), grid->delimiter, false};
        etmax_outline outline = etmax_take_outline(reader, &cursor);
        if (outline.filled > 0 && !etmax_starts_comment(outline.label)) {
            etmax_skip_row(skipped, outline.label.text);
        }
    }
}

void etmax_note_skipped(const etmax_reading *reading, const etmax_skipped *skipped,
                        const char *subject) {
    bool one = skipped->count == 1;
    if (skipped->count > 0) {
        etmax_note(reading->reader, "skipped %zu row%s without a %s, %son line %zu: '%s'",
                   skipped->count, one ? "" : "s", subject, one ? "" : "the first ",
                   etmax_line_of(reading, skipped->first.at),
                   etmax_excerpt_of(skipped->first).text);
    }
}
