#include "io/read/table/outline.h"

#include "io/read/table/heading.h"

enum { MOST_HEADINGS = 64, MOST_CELLS_TRIED = 1000 };

static bool is_named(const etmax_reader *reader, etmax_column_role role, etmax_text title) {
    for (size_t i = 0; i < reader->columns[role].count; i++) {
        if (etmax_equal_ignoring_case(title, etmax_text_of(reader->columns[role].names[i]))) {
            return true;
        }
    }
    return false;
}

void etmax_add_signs(etmax_signs *seen, const etmax_reader *reader, etmax_text title) {
    etmax_heading_kind kind = etmax_classify_heading(title).kind;
    seen->job |= kind == ETMAX_HEADING_JOB || is_named(reader, ETMAX_COLUMN_JOB, title);
    seen->machine |= (kind >= ETMAX_HEADING_TIMED && kind <= ETMAX_HEADING_NUMBERED) ||
                     is_named(reader, ETMAX_COLUMN_MACHINE, title);
    seen->due |= kind == ETMAX_HEADING_DUE || kind == ETMAX_HEADING_DUE_FROM ||
                 kind == ETMAX_HEADING_DEADLINE || is_named(reader, ETMAX_COLUMN_DUE, title);
    bool letter = etmax_text_length(title) == 1;
    seen->perhaps_due |= kind == ETMAX_HEADING_PERHAPS_DUE && !letter;
    seen->letter_d |= kind == ETMAX_HEADING_PERHAPS_DUE && letter;
    seen->letter_c |= etmax_equal_ignoring_case(title, etmax_text_of("c"));
}

bool etmax_has_due(etmax_signs seen) {
    return seen.due || seen.perhaps_due || (seen.letter_d && !seen.letter_c);
}

etmax_outline etmax_take_outline(const etmax_reader *reader, etmax_cursor *cursor) {
    etmax_outline outline = {.start = cursor->rest.at};
    do {
        etmax_cell cell = etmax_take_cell(cursor);
        outline.cells++;
        if (etmax_text_is_empty(cell.text) || outline.filled == MOST_CELLS_TRIED ||
            etmax_is_ruling(cell.text)) {
            continue;
        }
        outline.label = outline.filled++ == 0 ? cell : outline.label;
        bool numeric = etmax_starts_numeric(cell.text);
        bool number = numeric && etmax_is_number(cell.text);
        outline.numeric += numeric;
        outline.numbers += number;
        if (!number && outline.filled - outline.numbers <= MOST_HEADINGS) {
            etmax_add_signs(&outline.signs, reader, cell.text);
        }
    } while (!cursor->line_ended);
    return outline;
}

/* "#1001,6,4,42" is a job, and "#,job,p1,due" a header. */
bool etmax_is_comment(const etmax_outline *outline, char delimiter) {
    etmax_text label = outline->label.text;
    if (!etmax_starts_comment(outline->label)) {
        return false;
    }
    if (etmax_text_length(label) == 1) {
        return etmax_is_aligned(delimiter);
    }
    return outline->numbers == 0 || (label.at[1] == ' ' && !etmax_is_digit(label.end[-1]));
}
