/* Finding the header. The first lines are split with each delimiter, and each line, and the column
 * of their labels, is scored by the headings it has and by whether numbers follow. */
#include <string.h>

#include "io/table/table.h"
#include "support/alloc.h"

enum { MOST_LINES = 100, MOST_HEADINGS = 64, MOST_CELLS_TRIED = 1000 };

/* Signs of a header, whose sum is its score. */
enum { JOB = 1, MACHINE = 2, PERHAPS_DUE = 2, DUE = 4, NUMBERS_SOON = 9, NUMBERS_NEXT = 10 };
enum { UNEVEN = 5 };

typedef struct signs {
    bool job;
    bool machine;
    bool due;
    bool perhaps_due;
    bool letter_d; /* a due date, unless it is just the letter after a "c" */
    bool letter_c;
} signs;

typedef struct line {
    const char *start;
    size_t cells;
    size_t filled;
    size_t numeric; /* cells that start like a number */
    size_t numbers;
    etmax_cell label;
    signs signs;
} line;

typedef struct candidate {
    int score;
    size_t agreement; /* how many lines have as many cells; breaks ties */
    const char *start;
    size_t filled;
    char delimiter;
    bool transposed;
    etmax_text label; /* of a transposed table's last line */
} candidate;

typedef struct search {
    const etmax_reader *reader;
    char delimiter;
    line lines[MOST_LINES];
    size_t count;
    const char *comment; /* the last one before the first line, or NULL */
    candidate best;
    line first_data; /* the first line with numbers, by the delimiter that finds the most */
    char data_delimiter;
} search;

bool etmax_is_named(const etmax_reader *reader, etmax_column_role role, etmax_text title) {
    for (size_t i = 0; i < reader->columns[role].count; i++) {
        if (etmax_equal_ignoring_case(title, etmax_text_of(reader->columns[role].names[i]))) {
            return true;
        }
    }
    return false;
}

static void add_signs(signs *seen, const etmax_reader *reader, etmax_text title) {
    etmax_heading_kind kind = etmax_classify_heading(title).kind;
    seen->job |= kind == ETMAX_HEADING_JOB || etmax_is_named(reader, ETMAX_COLUMN_JOB, title);
    seen->machine |= (kind >= ETMAX_HEADING_TIMED && kind <= ETMAX_HEADING_NUMBERED) ||
                     etmax_is_named(reader, ETMAX_COLUMN_MACHINE, title);
    seen->due |= kind == ETMAX_HEADING_DUE || etmax_is_named(reader, ETMAX_COLUMN_DUE, title);
    bool letter = etmax_text_length(title) == 1;
    seen->perhaps_due |= kind == ETMAX_HEADING_PERHAPS_DUE && !letter;
    seen->letter_d |= kind == ETMAX_HEADING_PERHAPS_DUE && letter;
    seen->letter_c |= etmax_equal_ignoring_case(title, etmax_text_of("c"));
}

static bool has_due(signs seen) {
    return seen.due || seen.perhaps_due || (seen.letter_d && !seen.letter_c);
}

static int score_of(signs seen) {
    return JOB * seen.job + MACHINE * seen.machine + (seen.due ? DUE : PERHAPS_DUE * has_due(seen));
}

static line take_summary(const etmax_reader *reader, etmax_cursor *cursor) {
    line summary = {.start = cursor->rest.at};
    do {
        etmax_cell cell = etmax_take_cell(cursor);
        summary.cells++;
        if (etmax_text_is_empty(cell.text) || summary.filled == MOST_CELLS_TRIED ||
            etmax_is_ruling(cell.text)) {
            continue;
        }
        summary.label = summary.filled++ == 0 ? cell : summary.label;
        bool numeric = etmax_starts_numeric(cell.text);
        bool number = numeric && etmax_is_number(cell.text);
        summary.numeric += numeric;
        summary.numbers += number;
        if (!number && summary.filled - summary.numbers <= MOST_HEADINGS) {
            add_signs(&summary.signs, reader, cell.text);
        }
    } while (!cursor->line_ended);
    return summary;
}

/* "#1001,6,4,42" is a job, and "#,job,p1,due" a header. */
static bool is_comment(const line *summary, char delimiter) {
    etmax_text label = summary->label.text;
    if (!etmax_starts_comment(summary->label)) {
        return false;
    }
    if (etmax_text_length(label) == 1) {
        return etmax_is_aligned(delimiter);
    }
    return summary->numbers == 0 || (label.at[1] == ' ' && !etmax_is_digit(label.end[-1]));
}

static void summarise_lines(search *state, etmax_text text) {
    etmax_cursor cursor = {text, state->delimiter, false};
    state->count = 0;
    state->comment = NULL;
    while (cursor.rest.at < cursor.rest.end && state->count < MOST_LINES) {
        line summary = take_summary(state->reader, &cursor);
        if (summary.filled > 0 && !is_comment(&summary, state->delimiter)) {
            state->lines[state->count++] = summary;
        } else if (summary.filled > 0 && state->count == 0) {
            state->comment = summary.label.text.at;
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

/* Offers a header whose next line is `next`. Returns whether the search can stop there. */
static bool offer_header(search *state, const line *header, size_t next, int penalty) {
    signs seen = header->signs;
    if (header->numeric > 0 && !(seen.due && (header->numbers == 0 || seen.job))) {
        return false;
    }
    const line *below = &state->lines[next];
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
    return header->filled > 1 && seen.due && follow == NUMBERS_NEXT;
}

/* NumPy writes the header as a comment, and a column of row numbers is often headed "#". */
static void offer_comment(search *state, const char *end) {
    for (size_t marks = 0; state->comment && state->count > 0 && marks < 2; marks++) {
        etmax_cursor cursor = {{state->comment + marks, end}, state->delimiter, false};
        line header = take_summary(state->reader, &cursor);
        if (header.cells == state->lines[0].cells && state->lines[0].numbers > 0) {
            (void)offer_header(state, &header, 0, 1);
        }
    }
}

static void offer_labels(search *state) {
    signs seen = {0};
    const line *first = NULL;
    candidate labels = {.transposed = true};
    for (const line *row = state->lines; row < state->lines + state->count; row++) {
        /* A capital D is far more often a job than the due dates. */
        bool telling = !etmax_starts_numeric(row->label.text) &&
                       (etmax_text_length(row->label.text) > 1 || *row->label.text.at != 'D');
        first = first || row->filled < 2 ? first : row;
        if (first && telling && (row->numeric > 0 || (row == first && state->count > 1))) {
            add_signs(&seen, state->reader, row->label.text);
            labels.label = row->label.text;
        }
    }
    bool asked = state->reader->layout == ETMAX_LAYOUT_TRANSPOSED;
    if (first &&
        (asked || has_due(seen) || (seen.machine && (seen.job || first->cells > first->filled)))) {
        labels.score = NUMBERS_NEXT + score_of(seen);
        labels.start = first->start;
        labels.label = has_due(seen) ? (etmax_text){0} : labels.label;
        offer(state, labels, first->cells);
    }
}

static void try_delimiter(search *state, etmax_text text) {
    summarise_lines(state, text);
    etmax_layout layout = state->reader->layout;
    if (layout != ETMAX_LAYOUT_TRANSPOSED) {
        for (size_t i = 0; i < state->count && !offer_header(state, &state->lines[i], i + 1, 0);) {
            i++;
        }
        offer_comment(state, text.end);
    }
    if (layout != ETMAX_LAYOUT_TABLE) {
        offer_labels(state);
    }
    const line *row = state->lines;
    while (row < state->lines + state->count && (row->numbers == 0 || row->filled < 2)) {
        row++;
    }
    if (row < state->lines + state->count && row->numbers > state->first_data.numbers) {
        state->first_data = *row;
        state->data_delimiter = state->delimiter;
    }
}

/* Takes Excel's line "sep=;", and returns its delimiter or 0. */
static char take_declared_delimiter(etmax_text *text) {
    etmax_text rest = *text;
    etmax_text first = etmax_take_line(&rest);
    first.at += first.at < first.end && *first.at == '"';
    if (etmax_text_length(first) < 5 ||
        !etmax_equal_ignoring_case((etmax_text){first.at, first.at + 4}, etmax_text_of("sep=")) ||
        !strchr(",;\t|:^~! ", first.at[4])) {
        return 0;
    }
    *text = rest;
    return first.at[4];
}

static etmax_code refuse_without_header(const etmax_reading *reading, const search *state) {
    const line *data = &state->first_data;
    if (data->numbers == 0) {
        return etmax_refuse(reading, ETMAX_REMEDY_NONE,
                            "%s; a table starts with a header such as job,p1,p2,due, and has "
                            "commas, semicolons, tabs or spaces between its cells",
                            etmax_text_is_empty(etmax_trim(reading->text)) ? "the input is empty"
                                                                           : "no table was found");
    }
    char joint = etmax_is_aligned(state->data_delimiter) ? (char)' ' : state->data_delimiter;
    bool named = !etmax_is_number(data->label.text);
    size_t machines = data->numbers - (data->numbers > 1 && !reading->reader->skip_due);
    char header[128];
    int used = named ? snprintf(header, sizeof header, "job%c", joint) : 0;
    for (size_t machine = 1; machine <= machines; machine++) {
        if (machine <= 10 || machine == machines) {
            used += snprintf(header + used, sizeof header - (size_t)used, "%sp%zu%c",
                             machine > 11 ? "... " : "", machine, joint);
        }
    }
    header[used - (machines == data->numbers)] = '\0';
    return etmax_refuse(reading, ETMAX_REMEDY_COLUMNS,
                        "line %zu: the table has no header; add a line above it that names the "
                        "columns, such as %s%s",
                        etmax_line_of(reading, data->start), header,
                        machines == data->numbers ? "" : "due");
}

static bool columns_are_numbered(const etmax_reader *reader) {
    const etmax_column_names *machines = &reader->columns[ETMAX_COLUMN_MACHINE];
    int64_t number = 0;
    return machines->count > 0 && etmax_parse_digits(etmax_text_of(machines->names[0]), &number);
}

static etmax_code adopt(etmax_table *table, const search *state, etmax_text *body) {
    const etmax_reading *reading = table->reading;
    candidate best = state->best;
    const line *data = &state->first_data;
    /* Numbers above a header are a title's, unless none follow it or they fill its columns. */
    bool misplaced = best.start && data->numbers > 0 && best.start > data->start &&
                     !best.transposed &&
                     (best.score < NUMBERS_SOON ||
                      (data->numbers > 1 && data->filled > 2 && data->filled == best.filled));
    if (misplaced || (!best.start && data->numbers > 0)) {
        table->headless = columns_are_numbered(reading->reader);
        best = (candidate){.start = table->headless ? data->start : NULL,
                           .delimiter = state->data_delimiter};
    }
    if (!best.start) {
        return refuse_without_header(reading, state);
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
    table->delimiter = best.delimiter;
    table->transposed = best.transposed;
    etmax_text above = etmax_trim((etmax_text){body->at, best.start});
    while (above.at < above.end) {
        etmax_text title = etmax_trim(etmax_take_line(&above));
        etmax_cursor cursor = {title, best.delimiter, false};
        line summary = take_summary(reading->reader, &cursor);
        if (summary.filled > 0 && !etmax_starts_comment(summary.label) && table->skipped++ == 0) {
            table->first_skipped = summary.label.text;
        }
    }
    body->at = best.start;
    return ETMAX_OK;
}

etmax_code etmax_find_header(etmax_table *table, etmax_text *body) {
    static const char delimiters[] = {',', ';', '\t', '|', ETMAX_WIDE_SPACES, ETMAX_SPACES};
    search *state = etmax_alloc_zeroed(1, sizeof *state);
    if (!state) {
        return etmax_fail_memory(table->reading->error);
    }
    state->reader = table->reading->reader;
    *body = table->reading->text;
    char declared = take_declared_delimiter(body);
    for (size_t i = 0; i < (declared ? 1 : sizeof delimiters); i++) {
        state->delimiter = (char)(declared ? declared : delimiters[i]);
        try_delimiter(state, *body);
    }
    etmax_code code = adopt(table, state, body);
    free(state);
    return code;
}
