/* The layouts of published instances. Each line must hold just the numbers that the sizes call
 * for, so that a damaged file cannot shift values into the wrong place. */
#include <string.h>

#include "io/builder.h"
#include "support/alloc.h"

typedef struct parser {
    const etmax_reading *reading;
    etmax_text rest;
    etmax_text line; /* what is left of the current line */
    size_t jobs;
    size_t machines;
    etmax_builder builder;
} parser;

static bool is_space(char byte) {
    return byte == ' ' || byte == '\t';
}

static etmax_text take_word(etmax_text *line) {
    while (line->at < line->end && is_space(*line->at)) {
        line->at++;
    }
    etmax_text word = {line->at, line->at};
    while (word.end < line->end && !is_space(*word.end)) {
        word.end++;
    }
    line->at = word.end;
    return word;
}

static size_t count_words(etmax_text line) {
    size_t count = 0;
    while (!etmax_text_is_empty(take_word(&line))) {
        count++;
    }
    return count;
}

/* The next line that is neither blank nor a comment; empty at the end. */
static etmax_text take_content(etmax_text *rest) {
    while (rest->at < rest->end) {
        etmax_text line = etmax_trim(etmax_take_line(rest));
        if (line.at < line.end && *line.at != '#') {
            return line;
        }
    }
    return *rest;
}

/* How many words a line has, if all are whole numbers; otherwise 0. */
static size_t count_integers(etmax_text line) {
    size_t count = 0;
    for (int64_t value = 0; line.at < line.end; count++) {
        if (!etmax_parse_digits(take_word(&line), &value)) {
            return 0;
        }
    }
    return count;
}

static bool begins_with(etmax_text line, const char *start) {
    for (; *start && line.at < line.end; start++) {
        if (etmax_fold_case(etmax_take_character(&line)) != (uint32_t)*start) {
            return false;
        }
    }
    return !*start;
}

static bool is_caption(etmax_text line) {
    return line.at < line.end && !etmax_is_digit(*line.at) && *line.at != '-';
}

etmax_layout etmax_detect_benchmark(etmax_text text) {
    etmax_text first = take_content(&text);
    etmax_text second = take_content(&text);
    etmax_text third = take_content(&text);
    if (begins_with(first, "number of jobs") && count_integers(second) >= 2 &&
        !begins_with(third, "job")) {
        return ETMAX_LAYOUT_TAILLARD;
    }
    if (count_integers(first) == 1 && count_integers(second) == 1) {
        return ETMAX_LAYOUT_VALLADA;
    }
    size_t sizes = count_integers(first);
    int64_t jobs = 0;
    int64_t machines = 0;
    if (sizes < 2 || !etmax_parse_digits(take_word(&first), &jobs) ||
        !etmax_parse_digits(take_word(&first), &machines)) {
        return ETMAX_LAYOUT_AUTO;
    }
    int64_t words = (int64_t)count_integers(second);
    if (sizes == 2 && words > 0 && words == 2 * machines && *second.at == '0') {
        return ETMAX_LAYOUT_DD_TAILLARD;
    }
    /* Without its captions, a Taillard file must not be mistaken for a table without a header. */
    bool bare = words == jobs && words > 0 && words != (int64_t)sizes && sizes <= 5;
    return bare || begins_with(second, "processing times") ? ETMAX_LAYOUT_TAILLARD
                                                           : ETMAX_LAYOUT_AUTO;
}

static size_t current_line(const parser *file) {
    return etmax_line_of(file->reading, file->line.at);
}

/* Moves to the next line, which must have `count` words: those of `what`, and of its `number` if
 * that is not 0. */
static etmax_code expect_line(parser *file, size_t count, const char *what, size_t number) {
    file->line = take_content(&file->rest);
    size_t found = count_words(file->line);
    if (found == count) {
        return ETMAX_OK;
    }
    char subject[96];
    (void)snprintf(subject, sizeof subject, number ? "%s %zu" : "%s", what, number);
    if (found == 0) {
        return etmax_refuse(file->reading, ETMAX_REMEDY_NONE, "the input ends before %s", subject);
    }
    return etmax_refuse(file->reading, ETMAX_REMEDY_LAYOUT,
                        "line %zu: expected %zu value%s for %s, but found %zu", current_line(file),
                        count, count == 1 ? "" : "s", subject, found);
}

static etmax_code fail_word(const parser *file, etmax_code code, etmax_text word, const char *why) {
    return etmax_fail(file->reading->error, code, "line %zu: '%s' %s", current_line(file),
                      etmax_excerpt_of(word).text, why);
}

static etmax_code take_size(parser *file, size_t *size) {
    etmax_text word = take_word(&file->line);
    int64_t value = 0;
    if (!etmax_parse_digits(word, &value)) {
        return fail_word(file, ETMAX_ERROR_FORMAT, word, "is no number of jobs or machines");
    }
    *size = (uint64_t)value < SIZE_MAX ? (size_t)value : SIZE_MAX;
    return ETMAX_OK;
}

static etmax_code take_machines(parser *file) {
    etmax_code code = take_size(file, &file->machines);
    if (!code && file->machines == 0) {
        return etmax_refuse(file->reading, ETMAX_REMEDY_NONE, "line %zu: there are no machines",
                            current_line(file));
    }
    return code ? code : etmax_check_size(file->jobs, file->machines, file->reading->error);
}

/* Takes the next word into a series; a NULL series only passes it. */
static etmax_code take_value(parser *file, etmax_series *series) {
    etmax_text word = take_word(&file->line);
    etmax_number number = {0};
    etmax_number_status status = ETMAX_NUMBER_EXACT;
    if (!etmax_parse_digits(word, &number.digits)) {
        bool comma = memchr(word.at, ',', etmax_text_length(word)) != NULL;
        status = comma ? ETMAX_NUMBER_INVALID : etmax_parse_number(word, '.', &number);
    }
    if (status == ETMAX_NUMBER_INVALID) {
        return fail_word(file, ETMAX_ERROR_FORMAT, word, "is not a number");
    }
    if (!series || (series == &file->builder.due && file->reading->reader->skip_due)) {
        return ETMAX_OK;
    }
    if (number.digits < 0 && series != &file->builder.due) {
        return fail_word(file, ETMAX_ERROR_FORMAT, word, "is a negative time");
    }
    if (status == ETMAX_NUMBER_ROUNDED) {
        etmax_builder_count_rounding(&file->builder, word);
    }
    etmax_code code = status == ETMAX_NUMBER_TOO_LARGE
                          ? ETMAX_ERROR_OVERFLOW
                          : etmax_builder_add(&file->builder, series, number);
    if (code == ETMAX_ERROR_OVERFLOW) {
        return fail_word(file, code, word, etmax_too_large(&file->builder, number));
    }
    return code ? etmax_fail_memory(file->reading->error) : ETMAX_OK;
}

static etmax_code take_line(parser *file, etmax_series *series, size_t count, const char *what,
                            size_t number) {
    etmax_code code = count > 0 ? expect_line(file, count, what, number) : ETMAX_OK;
    for (size_t i = 0; !code && i < count; i++) {
        code = take_value(file, series);
    }
    return code;
}

static etmax_code expect_end(parser *file) {
    file->line = take_content(&file->rest);
    if (etmax_text_is_empty(file->line)) {
        return ETMAX_OK;
    }
    return fail_word(file, ETMAX_ERROR_FORMAT, file->line,
                     "follows the last of the jobs that the first line counts");
}

static etmax_code refuse_without_due(const parser *file) {
    return file->reading->reader->skip_due ? ETMAX_OK
                                           : etmax_refuse(file->reading, ETMAX_REMEDY_COMMON_DUE,
                                                          "this benchmark file has no due dates");
}

static etmax_code read_vallada(parser *file) {
    etmax_code code = expect_line(file, 1, "the number of jobs", 0);
    code = code ? code : take_size(file, &file->jobs);
    code = code ? code : expect_line(file, 1, "the number of machines", 0);
    code = code ? code : take_machines(file);
    code = code ? code : take_line(file, &file->builder.due, file->jobs, "the due dates", 0);
    for (size_t job = 1; !code && job <= file->jobs; job++) {
        code = take_line(file, &file->builder.time, file->machines, "the times of job", job);
    }
    return code ? code : expect_end(file);
}

static etmax_code take_pairs(parser *file, size_t job) {
    etmax_code code = expect_line(file, 2 * file->machines, "the machines and times of job", job);
    for (size_t machine = 0; !code && machine < file->machines; machine++) {
        etmax_text word = take_word(&file->line);
        int64_t named = 0;
        if (!etmax_parse_digits(word, &named) || named != (int64_t)machine) {
            return fail_word(file, ETMAX_ERROR_FORMAT, word,
                             "is out of turn: in a flow shop each job visits machines 0, 1, 2 and "
                             "so on in that order");
        }
        code = take_value(file, &file->builder.time);
    }
    return code;
}

/* The line holds a release time or -1, the due date, a value of no use here, and a weight. */
static etmax_code take_dates(parser *file, size_t job) {
    etmax_code code = expect_line(file, 4, "the dates of job", job);
    if (!code && begins_with(file->line, "-1") && is_space(file->line.at[2])) {
        file->line.at += 2;
        code = etmax_builder_add(&file->builder, &file->builder.release, (etmax_number){0})
                   ? etmax_fail_memory(file->reading->error)
                   : ETMAX_OK;
    } else if (!code) {
        code = take_value(file, &file->builder.release);
    }
    return code ? code : take_value(file, &file->builder.due);
}

static etmax_code read_dd_taillard(parser *file) {
    etmax_code code = expect_line(file, 2, "the numbers of jobs and machines", 0);
    code = code ? code : take_size(file, &file->jobs);
    code = code ? code : take_machines(file);
    for (size_t job = 1; !code && job <= file->jobs; job++) {
        code = take_pairs(file, job);
    }
    if (code) {
        return code;
    }
    file->line = take_content(&file->rest);
    if (etmax_text_is_empty(file->line)) {
        return refuse_without_due(file);
    }
    if (!begins_with(file->line, "reldue")) {
        return fail_word(file, ETMAX_ERROR_FORMAT, file->line, "stands where 'Reldue' should");
    }
    for (size_t job = 1; !code && job <= file->jobs; job++) {
        code = take_dates(file, job);
    }
    code = code ? code : expect_end(file);
    if (!code) {
        etmax_note(file->reading->reader, "ignored the jobs' weights");
    }
    return code;
}

static void skip_caption(parser *file) {
    etmax_text ahead = file->rest;
    if (is_caption(take_content(&ahead))) {
        file->rest = ahead;
    }
}

/* Reads one instance into the builder, machine by machine, if it is `wanted`. */
static etmax_code take_taillard_instance(parser *file, bool wanted) {
    skip_caption(file);
    file->line = take_content(&file->rest);
    etmax_code code = take_size(file, &file->jobs);
    code = code ? code : take_machines(file);
    skip_caption(file);
    for (size_t machine = 1; !code && machine <= file->machines; machine++) {
        code = take_line(file, wanted ? &file->builder.time : NULL, file->jobs,
                         "the times on machine", machine);
    }
    return code;
}

static etmax_code transpose(parser *file) {
    etmax_series *series = &file->builder.time;
    int64_t *by_job = etmax_alloc(series->count, sizeof *by_job);
    if (!by_job) {
        return etmax_fail_memory(file->reading->error);
    }
    for (size_t i = 0; i < series->count; i++) {
        by_job[i % file->jobs * file->machines + i / file->jobs] = series->values[i];
    }
    free(series->values);
    *series = (etmax_series){by_job, series->count, series->count};
    return ETMAX_OK;
}

static etmax_code read_taillard(parser *file) {
    etmax_reader *reader = file->reading->reader;
    size_t count = 0;
    size_t machines = 0;
    for (etmax_text ahead = file->rest; !etmax_text_is_empty(take_content(&ahead)); count++) {
        bool wanted = count == reader->index;
        etmax_code code = take_taillard_instance(file, wanted);
        code = code || !wanted ? code : transpose(file);
        if (code) {
            return code;
        }
        machines = wanted ? file->machines : machines;
        ahead = file->rest;
    }
    if (reader->index >= count) {
        return etmax_refuse(file->reading, ETMAX_REMEDY_NONE,
                            "there is no instance %zu: the input holds %zu", reader->index + 1,
                            count);
    }
    file->machines = machines;
    if (count > 1 && reader->index == 0) {
        etmax_note(reader, "took the first of %zu instances", count);
    }
    return refuse_without_due(file);
}

etmax_code etmax_read_benchmark(const etmax_reading *reading, etmax_layout layout,
                                etmax_instance **instance) {
    parser file = {.reading = reading,
                   .rest = reading->text,
                   .builder = {.decimals = reading->reader->min_decimals}};
    etmax_code code = ETMAX_OK;
    if (layout == ETMAX_LAYOUT_VALLADA) {
        code = read_vallada(&file);
    } else {
        code = layout == ETMAX_LAYOUT_TAILLARD ? read_taillard(&file) : read_dd_taillard(&file);
    }
    code = code ? code : etmax_builder_finish(&file.builder, reading, file.machines, instance);
    etmax_builder_release(&file.builder);
    return code;
}
