#include "io/read/table/header.h"

#include <string.h>

#include "io/read/cells/delimiters.h"
#include "io/read/table/no_header.h"
#include "io/read/table/outline.h"
#include "io/text/number.h"
#include "support/alloc.h"

enum { MOST_LINES = 100 };

/* Signs of a header, whose sum is its score. */
enum { JOB = 1, MACHINE = 2, PERHAPS_DUE = 2, DUE = 4, NUMBERS_SOON = 9, NUMBERS_NEXT = 10 };
enum { UNEVEN = 5 };

typedef struct candidate {
    int score;
    size_t agreement; /* how many lines have as many cells; breaks ties */
    const char *start;
    size_t filled;
    char delimiter;
    bool transposed;
    bool headless;    /* a transposed table whose first column is a job */
    etmax_text label; /* of a transposed table's last line */
} candidate;

typedef struct search {
    const etmax_reader *reader;
    char delimiter;
    etmax_outline lines[MOST_LINES];
    size_t count;
    const char *comment; /* the last one before the first line, or NULL */
    candidate best;
    etmax_outline
        first_data; /* the first line with numbers, by the delimiter that finds the most */
    char data_delimiter;
} search;

static int score_of(etmax_signs seen) {
    return JOB * seen.job + MACHINE * seen.machine +
           (seen.due ? DUE : PERHAPS_DUE * etmax_has_due(seen));
}

static void outline_lines(search *state, etmax_text text) {
    etmax_cursor cursor = {text, state->delimiter, false};
    state->count = 0;
    state->comment = NULL;
    while (cursor.rest.at < cursor.rest.end && state->count < MOST_LINES) {
        etmax_outline outline = etmax_take_outline(state->reader, &cursor);
        if (outline.filled > 0 && !etmax_is_comment(&outline, state->delimiter)) {
            state->lines[state->count++] = outline;
        } else if (outline.filled > 0 && state->count == 0) {
            state->comment = outline.label.text.at;
        }
    }
}

static void offer(search *state, candidate offered, size_t cells) {
    for (size_t i = 0; i < state->count; i++) {
        offered.agreement += state->lines[i].cells == cells;
    }
    /* Spaces split any line somehow, so they count in full only if they split most lines alike. */
    bool uneven = etmax_is_aligned(state->delimiter) && 2 * offered.agreement <= state->count;
    offered.score -= uneven ? UNEVEN : 0;
    offered.delimiter = state->delimiter;
    const candidate *best = &state->best;
    bool other_split = offered.delimiter != best->delimiter;
    if (offered.score > best->score ||
        (offered.score == best->score && other_split && offered.agreement > best->agreement)) {
        state->best = offered;
    }
}

static bool may_be_header(const etmax_outline *line) {
    return line->numeric == 0 || (line->signs.due && (line->numbers == 0 || line->signs.job));
}

/* Whether a line is so surely the header that those below it need no look. */
static bool is_sure_header(const search *state, size_t index) {
    const etmax_outline *line = &state->lines[index];
    return may_be_header(line) && line->filled > 1 && line->signs.due && index + 1 < state->count &&
           line[1].numeric > 0;
}

/* Offers a header whose next line is `next`. */
static void offer_header(search *state, const etmax_outline *header, size_t next, int penalty) {
    if (!may_be_header(header)) {
        return;
    }
    etmax_signs seen = header->signs;
    const etmax_outline *below = &state->lines[next];
    int follow = 0;
    if (next < state->count && below[0].numeric > 0) {
        follow = NUMBERS_NEXT;
    } else if (next + 1 < state->count && below[1].numeric > 0) {
        follow = NUMBERS_SOON;
    }
    bool one_column = follow == NUMBERS_NEXT && below->numbers == 1 && below->cells == 1;
    int score = score_of(seen) + follow - penalty;
    if (header->filled > 1 ? score >= MACHINE : one_column && seen.machine) {
        offer(state, (candidate){.score = score, .start = header->start, .filled = header->filled},
              header->cells);
    }
}

/* NumPy writes the header as a comment, and a column of row numbers is often headed "#". */
static void offer_comment(search *state, const char *end) {
    for (size_t marks = 0; state->comment && state->count > 0 && marks < 2; marks++) {
        etmax_cursor cursor = {{state->comment + marks, end}, state->delimiter, false};
        etmax_outline header = etmax_take_outline(state->reader, &cursor);
        if (header.cells == state->lines[0].cells && state->lines[0].numbers > 0) {
            offer_header(state, &header, 0, 1);
        }
    }
}

/* Whether the lines from this one on begin with a job's times. Numbers that count the lines are the
 * machines', unless the caller has numbered the due dates among them. */
static bool begin_with_times(const search *state, const etmax_outline *first) {
    const etmax_column_names *due = &state->reader->columns[ETMAX_COLUMN_DUE];
    bool counting = due->count == 0;
    int64_t former = -1;
    size_t lines = 0;
    for (const etmax_outline *row = first; row < state->lines + state->count; row++) {
        int64_t number = 0;
        if (row->numeric > 0 && !etmax_starts_numeric(row->label.text)) {
            return false;
        }
        if (row->numeric > 0) {
            counting &= etmax_parse_digits(row->label.text, &number) &&
                        (lines++ > 0 ? number == former + 1 : number <= 1);
            former = number;
        }
    }
    return !counting || lines == 1;
}

static void offer_labels(search *state) {
    etmax_signs seen = {0};
    const etmax_outline *first = NULL;
    candidate labels = {.transposed = true};
    for (const etmax_outline *row = state->lines; row < state->lines + state->count; row++) {
        /* A capital D is far more often a job than the due dates. */
        bool telling = !etmax_starts_numeric(row->label.text) &&
                       (etmax_text_length(row->label.text) > 1 || *row->label.text.at != 'D');
        first = first || row->filled < 2 ? first : row;
        if (first && telling && (row->numeric > 0 || (row == first && state->count > 1))) {
            etmax_add_signs(&seen, state->reader, row->label.text);
            labels.label = row->label.text;
        }
    }
    bool asked = state->reader->layout == ETMAX_LAYOUT_TRANSPOSED;
    if (first && (asked || etmax_has_due(seen) ||
                  (seen.machine && (seen.job || first->cells > first->filled)))) {
        labels.score = NUMBERS_NEXT + score_of(seen);
        labels.start = first->start;
        labels.headless = asked && score_of(seen) == 0 && first->cells == first->filled &&
                          begin_with_times(state, first);
        labels.label = etmax_has_due(seen) ? (etmax_text){0} : labels.label;
        offer(state, labels, first->cells);
    }
}

static void try_delimiter(search *state, etmax_text text) {
    outline_lines(state, text);
    etmax_layout layout = state->reader->layout;
    if (layout != ETMAX_LAYOUT_TRANSPOSED) {
        for (size_t i = 0; i < state->count; i++) {
            offer_header(state, &state->lines[i], i + 1, 0);
            if (is_sure_header(state, i)) {
                break;
            }
        }
        offer_comment(state, text.end);
    }
    if (layout != ETMAX_LAYOUT_TABLE) {
        offer_labels(state);
    }
    const etmax_outline *row = state->lines;
    while (row < state->lines + state->count && (row->numbers == 0 || row->filled < 2)) {
        row++;
    }
    if (row < state->lines + state->count && row->numbers > state->first_data.numbers) {
        state->first_data = *row;
        state->data_delimiter = state->delimiter;
    }
}

static bool columns_are_numbered(const etmax_reader *reader) {
    const etmax_column_names *machines = &reader->columns[ETMAX_COLUMN_MACHINE];
    int64_t number = 0;
    return machines->count > 0 && etmax_parse_digits(etmax_text_of(machines->names[0]), &number);
}

static etmax_code choose_grid(const etmax_reading *reading, const search *state, etmax_grid *grid) {
    candidate best = state->best;
    const etmax_outline *data = &state->first_data;
    /* Numbers above a header are a title's, unless none follow it or they fill its columns. */
    bool misplaced = best.start && data->numbers > 0 && best.start > data->start &&
                     !best.transposed &&
                     (best.score < NUMBERS_SOON ||
                      (data->numbers > 1 && data->filled > 2 && data->filled == best.filled));
    if (misplaced || (!best.start && data->numbers > 0)) {
        best =
            (candidate){.start = data->start, .delimiter = state->data_delimiter, .headless = true};
    }
    if (!best.start || (best.headless && !columns_are_numbered(reading->reader))) {
        return etmax_refuse_headless(reading, data);
    }
    /* Without due dates, only the labels tell; and parts and tasks are often named P1 or T1. */
    if (best.label.at && reading->reader->layout == ETMAX_LAYOUT_AUTO &&
        etmax_text_length(best.label) > 1 && strchr("PT", best.label.at[0]) &&
        etmax_is_digit(best.label.at[1])) {
        return etmax_refuse(reading, ETMAX_REMEDY_LAYOUT,
                            "line %zu, column 1: '%s' could be a job or a machine, so the jobs "
                            "could be in rows or in columns",
                            etmax_line_of(reading, best.label.at),
                            etmax_excerpt_of(best.label).text);
    }
    *grid = (etmax_grid){
        {best.start, reading->text.end}, best.delimiter, best.transposed, best.headless, false};
    return ETMAX_OK;
}

etmax_code etmax_find_header(const etmax_reading *reading, etmax_grid *grid,
                             etmax_skipped *titles) {
    search *state = etmax_alloc_zeroed(1, sizeof *state);
    if (!state) {
        return etmax_fail_memory(reading->error);
    }
    state->reader = reading->reader;
    etmax_text text = reading->text;
    etmax_delimiters delimiters = etmax_take_delimiters(&text);
    for (const char *delimiter = delimiters.list; *delimiter; delimiter++) {
        state->delimiter = *delimiter;
        try_delimiter(state, text);
    }
    etmax_code code = choose_grid(reading, state, grid);
    free(state);
    if (!code) {
        etmax_skip_titles(titles, reading->reader, text, grid);
    }
    return code;
}
