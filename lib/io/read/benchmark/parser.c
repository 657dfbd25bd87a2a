#include "io/read/benchmark/parser.h"

#include <string.h>

#include "io/read/lines.h"

static bool is_space(char byte) {
    return byte == ' ' || byte == '\t';
}

etmax_text etmax_take_token(etmax_text *line) {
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

size_t etmax_count_tokens(etmax_text line) {
    size_t count = 0;
    while (!etmax_text_is_empty(etmax_take_token(&line))) {
        count++;
    }
    return count;
}

etmax_text etmax_take_content(etmax_text *rest) {
    while (rest->at < rest->end) {
        etmax_text line = etmax_trim(etmax_take_line(rest));
        if (line.at < line.end && *line.at != '#') {
            return line;
        }
    }
    return *rest;
}

bool etmax_begins_with(etmax_text line, const char *start) {
    for (; *start && line.at < line.end; start++) {
        if (etmax_fold_case(etmax_take_character(&line)) != (uint32_t)*start) {
            return false;
        }
    }
    return !*start;
}

bool etmax_is_matrix(etmax_text text, size_t lines, size_t tokens) {
    for (; lines > 0; lines--) {
        if (etmax_count_tokens(etmax_take_content(&text)) != tokens) {
            return false;
        }
    }
    return etmax_text_is_empty(etmax_take_content(&text));
}

bool etmax_skip_to_instance(etmax_text *rest) {
    for (bool ruled = false; rest->at < rest->end;) {
        etmax_text line = etmax_take_content(rest);
        if (ruled && etmax_begins_with(line, "instance ") && etmax_count_tokens(line) == 2) {
            return true;
        }
        ruled = etmax_begins_with(line, "+++");
    }
    return false;
}

static size_t current_line(const etmax_parser *file) {
    return etmax_line_of(file->reading, file->line.at);
}

etmax_code etmax_expect_line(etmax_parser *file, size_t count, const char *what, size_t number) {
    file->line = etmax_take_content(&file->rest);
    size_t found = etmax_count_tokens(file->line);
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

etmax_code etmax_fail_token(const etmax_parser *file, etmax_code code, etmax_text word,
                            const char *why) {
    return etmax_fail(file->reading->error, code, "line %zu: '%s' %s", current_line(file),
                      etmax_excerpt_of(word).text, why);
}

etmax_code etmax_take_size(etmax_parser *file, size_t *size) {
    etmax_text word = etmax_take_token(&file->line);
    int64_t value = 0;
    if (!etmax_parse_digits(word, &value)) {
        return etmax_fail_token(file, ETMAX_ERROR_FORMAT, word, "is no number of jobs or machines");
    }
    *size = (uint64_t)value < SIZE_MAX ? (size_t)value : SIZE_MAX;
    return ETMAX_OK;
}

etmax_code etmax_take_machines(etmax_parser *file) {
    etmax_code code = etmax_take_size(file, &file->machines);
    if (!code && file->machines == 0) {
        return etmax_refuse(file->reading, ETMAX_REMEDY_NONE, "line %zu: there are no machines",
                            current_line(file));
    }
    return code ? code : etmax_check_size(file->jobs, file->machines, file->reading->error);
}

etmax_code etmax_take_value(etmax_parser *file, etmax_series *series) {
    etmax_text word = etmax_take_token(&file->line);
    etmax_number number = {0};
    etmax_number_status status = ETMAX_NUMBER_EXACT;
    if (!etmax_parse_digits(word, &number.digits)) {
        bool comma = memchr(word.at, ',', etmax_text_length(word)) != NULL;
        status = comma ? ETMAX_NUMBER_INVALID : etmax_parse_number(word, '.', &number);
    }
    if (status == ETMAX_NUMBER_INVALID) {
        return etmax_fail_token(file, ETMAX_ERROR_FORMAT, word, "is not a number");
    }
    if (!series ||
        (series == &file->builder.per_job[ETMAX_COLUMN_DUE] && file->reading->reader->skip_due)) {
        return ETMAX_OK;
    }
    if (number.digits < 0 && series != &file->builder.per_job[ETMAX_COLUMN_DUE]) {
        return etmax_fail_token(file, ETMAX_ERROR_FORMAT, word, "is a negative time");
    }
    if (status == ETMAX_NUMBER_ROUNDED) {
        etmax_builder_count_rounding(&file->builder, word);
    }
    etmax_code code = status == ETMAX_NUMBER_TOO_LARGE
                          ? ETMAX_ERROR_OVERFLOW
                          : etmax_builder_add(&file->builder, series, number);
    if (code == ETMAX_ERROR_OVERFLOW) {
        return etmax_fail_token(file, code, word, etmax_too_large(&file->builder, number));
    }
    return code ? etmax_fail_memory(file->reading->error) : ETMAX_OK;
}

etmax_code etmax_take_values(etmax_parser *file, etmax_series *series, size_t count,
                             const char *what, size_t number) {
    etmax_code code = count > 0 ? etmax_expect_line(file, count, what, number) : ETMAX_OK;
    for (size_t i = 0; !code && i < count; i++) {
        code = etmax_take_value(file, series);
    }
    return code;
}

etmax_code etmax_expect_end(etmax_parser *file) {
    file->line = etmax_take_content(&file->rest);
    if (etmax_text_is_empty(file->line)) {
        return ETMAX_OK;
    }
    return etmax_fail_token(file, ETMAX_ERROR_FORMAT, file->line,
                            "follows the last of the jobs that the first line counts");
}

etmax_code etmax_refuse_without_due(const etmax_parser *file) {
    return file->reading->reader->skip_due ? ETMAX_OK
                                           : etmax_refuse(file->reading, ETMAX_REMEDY_SKIP_DUE,
                                                          "this benchmark file has no due dates");
}
