/* The layouts of published instances. */
#include "io/read/benchmark/benchmark.h"
#include "io/read/benchmark/parser.h"
#include "io/read/benchmark/setups.h"
#include "io/read/build_rules.h"
#include "support/alloc.h"

/* The two sizes may share a line, and the due dates may be missing. */
static etmax_code read_vallada(etmax_parser *file) {
    etmax_text ahead = file->rest;
    bool together = etmax_count_tokens(etmax_take_content(&ahead)) == 2;
    etmax_code code = etmax_expect_line(file, together ? 2 : 1, "the number of jobs", 0);
    code = code ? code : etmax_take_size(file, &file->jobs);
    code = code || together ? code : etmax_expect_line(file, 1, "the number of machines", 0);
    code = code ? code : etmax_take_machines(file);
    if (!code && file->jobs > 0 && etmax_is_matrix(file->rest, file->jobs, file->machines)) {
        etmax_note(file->reading->reader,
                   "took the first two numbers as %zu jobs and %zu machines, and each later line "
                   "as a job's times",
                   file->jobs, file->machines);
        code = etmax_refuse_without_due(file);
    } else if (!code) {
        code = etmax_take_values(file, &file->builder.per_job[ETMAX_COLUMN_DUE], file->jobs,
                                 "the due dates", 0);
    }
    for (size_t job = 1; !code && job <= file->jobs; job++) {
        code =
            etmax_take_values(file, &file->builder.time, file->machines, "the times of job", job);
    }
    return code ? code : etmax_expect_end(file);
}

static etmax_code take_pairs(etmax_parser *file, size_t job) {
    etmax_code code =
        etmax_expect_line(file, 2 * file->machines, "the machines and times of job", job);
    for (size_t machine = 0; !code && machine < file->machines; machine++) {
        etmax_text word = etmax_take_token(&file->line);
        int64_t named = 0;
        if (!etmax_parse_digits(word, &named) || named != (int64_t)machine) {
            return etmax_fail_token(
                file, ETMAX_ERROR_FORMAT, word,
                "is out of turn: in a flow shop each job visits machines 0, 1, 2 and "
                "so on in that order");
        }
        code = etmax_take_value(file, &file->builder.time);
    }
    return code;
}

/* The line holds a release time or -1, the due date, a value of no use here, and a weight. */
static etmax_code take_dates(etmax_parser *file, size_t job) {
    etmax_code code = etmax_expect_line(file, 4, "the dates of job", job);
    if (!code && etmax_begins_with(file->line, "-1") && file->line.at[2] <= ' ') {
        file->line.at += 2;
        code = etmax_builder_add(&file->builder, &file->builder.per_job[ETMAX_COLUMN_RELEASE],
                                 (etmax_number){0})
                   ? etmax_fail_memory(file->reading->error)
                   : ETMAX_OK;
    } else if (!code) {
        code = etmax_take_value(file, &file->builder.per_job[ETMAX_COLUMN_RELEASE]);
    }
    return code ? code : etmax_take_value(file, &file->builder.per_job[ETMAX_COLUMN_DUE]);
}

static etmax_code take_all_dates(etmax_parser *file) {
    etmax_code code = ETMAX_OK;
    for (size_t job = 1; !code && job <= file->jobs; job++) {
        code = take_dates(file, job);
    }
    if (!code) {
        etmax_note(file->reading->reader, "ignored the jobs' weights");
    }
    return code;
}

static bool next_line_begins_with(const etmax_parser *file, const char *start) {
    etmax_text ahead = file->rest;
    return etmax_begins_with(etmax_take_content(&ahead), start);
}

static etmax_code take_jobs_of_pairs(etmax_parser *file) {
    etmax_code code = etmax_expect_line(file, 2, "the numbers of jobs and machines", 0);
    code = code ? code : etmax_take_size(file, &file->jobs);
    code = code ? code : etmax_take_machines(file);
    for (size_t job = 1; !code && job <= file->jobs; job++) {
        code = take_pairs(file, job);
    }
    return code;
}

/* Fails unless there is the instance that the caller chose. */
static etmax_code check_choice(const etmax_parser *file, size_t count) {
    etmax_reader *reader = file->reading->reader;
    if (reader->index >= count) {
        return etmax_refuse(file->reading, ETMAX_REMEDY_NONE,
                            "there is no instance %zu: the input holds %zu", reader->index + 1,
                            count);
    }
    if (count > 1 && reader->index == 0) {
        etmax_note(reader, "took the first of %zu instances", count);
    }
    return ETMAX_OK;
}

static bool holds_sizes(etmax_text line) {
    int64_t size = 0;
    return etmax_count_tokens(line) == 2 && etmax_parse_digits(etmax_take_token(&line), &size) &&
           etmax_parse_digits(etmax_take_token(&line), &size);
}

/* After its name, an instance has a line of plus signs and one that describes it. */
static etmax_code read_or_library(etmax_parser *file) {
    size_t count = 0;
    for (etmax_text rest = file->rest; etmax_skip_to_instance(&rest); count++) {
        file->rest = count == file->reading->reader->index ? rest : file->rest;
    }
    etmax_code code = check_choice(file, count);
    for (int lines = 0; lines < 2; lines++) {
        etmax_text ahead = file->rest;
        file->rest = holds_sizes(etmax_take_content(&ahead)) ? file->rest : ahead;
    }
    code = code ? code : take_jobs_of_pairs(file);
    code = code || next_line_begins_with(file, "+++") ? code : etmax_expect_end(file);
    return code ? code : etmax_refuse_without_due(file);
}

/* The changeovers may stand before or after the due dates. */
static etmax_code read_dd_taillard(etmax_parser *file) {
    if (etmax_is_or_library(file->rest)) {
        return read_or_library(file);
    }
    etmax_code code = take_jobs_of_pairs(file);
    bool setups_first = next_line_begins_with(file, "ssd");
    code = code || !setups_first ? code : etmax_take_setups(file);
    if (code) {
        return code;
    }
    file->line = etmax_take_content(&file->rest);
    if (etmax_text_is_empty(file->line)) {
        return etmax_refuse_without_due(file);
    }
    if (!etmax_begins_with(file->line, "reldue")) {
        return etmax_fail_token(file, ETMAX_ERROR_FORMAT, file->line,
                                "stands where 'Reldue' should");
    }
    code = take_all_dates(file);
    if (!code && !setups_first && next_line_begins_with(file, "ssd")) {
        code = etmax_take_setups(file);
    }
    return code ? code : etmax_expect_end(file);
}

static bool is_caption(etmax_text line) {
    return line.at < line.end && !etmax_is_digit(*line.at) && *line.at != '-';
}

static void skip_caption(etmax_parser *file) {
    etmax_text ahead = file->rest;
    if (is_caption(etmax_take_content(&ahead))) {
        file->rest = ahead;
    }
}

/* Reads one instance into the builder, machine by machine, if it is `wanted`. */
static etmax_code take_taillard_instance(etmax_parser *file, bool wanted) {
    skip_caption(file);
    file->line = etmax_take_content(&file->rest);
    etmax_code code = etmax_take_size(file, &file->jobs);
    code = code ? code : etmax_take_machines(file);
    skip_caption(file);
    for (size_t machine = 1; !code && file->jobs > 0 && machine <= file->machines; machine++) {
        code = etmax_take_values(file, wanted ? &file->builder.time : NULL, file->jobs,
                                 "the times on machine", machine);
    }
    return code;
}

static etmax_code transpose(etmax_parser *file) {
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

/* No caption says which way round it is. */
static bool is_bare_square(const etmax_parser *file) {
    etmax_text rest = file->reading->text;
    etmax_text first_line = etmax_take_content(&rest);
    bool captioned = is_caption(first_line) || is_caption(etmax_take_content(&rest));
    return !captioned && file->machines > 1 &&
           file->builder.time.count == file->machines * file->machines;
}

static etmax_code read_taillard(etmax_parser *file) {
    etmax_reader *reader = file->reading->reader;
    size_t count = 0;
    size_t machines = 0;
    for (etmax_text ahead = file->rest; !etmax_text_is_empty(etmax_take_content(&ahead)); count++) {
        bool wanted = count == reader->index;
        etmax_code code = take_taillard_instance(file, wanted);
        code = code || !wanted ? code : transpose(file);
        if (code) {
            return code;
        }
        machines = wanted ? file->machines : machines;
        ahead = file->rest;
    }
    file->machines = machines;
    etmax_code code = check_choice(file, count);
    if (!code && reader->layout == ETMAX_LAYOUT_AUTO && is_bare_square(file)) {
        etmax_note(reader, "the matrix is square; took each row as a machine, as in Taillard's "
                           "layout, and not as a job, as in Vallada's");
        etmax_suggest(reader, ETMAX_REMEDY_LAYOUT);
    }
    return code ? code : etmax_refuse_without_due(file);
}

static etmax_code refuse_named_columns(const etmax_reading *reading) {
    for (size_t role = 0; role < ETMAX_ROLES; role++) {
        if (reading->reader->columns[role].count > 0) {
            return etmax_refuse(
                reading, ETMAX_REMEDY_LAYOUT,
                "this is laid out as a benchmark file, which has no columns to name such as '%s'; "
                "leave the names out, or read it as a table",
                etmax_excerpt_of(etmax_text_of(reading->reader->columns[role].names[0])).text);
        }
    }
    return ETMAX_OK;
}

etmax_code etmax_read_benchmark(const etmax_reading *reading, etmax_layout layout,
                                etmax_instance **instance) {
    etmax_reader *reader = reading->reader;
    etmax_parser file = {
        .reading = reading,
        .rest = reading->text,
        .builder = {.decimals = reader->min_decimals,
                    .unit = etmax_seconds_of((etmax_time_word)reader->unit, NULL)}};
    reader->found_table = true;
    etmax_code code = refuse_named_columns(reading);
    if (!code && layout == ETMAX_LAYOUT_VALLADA) {
        code = read_vallada(&file);
    } else if (!code) {
        code = layout == ETMAX_LAYOUT_TAILLARD ? read_taillard(&file) : read_dd_taillard(&file);
    }
    code = code ? code : etmax_builder_finish(&file.builder, reading, file.machines, instance);
    code = code ? code : etmax_build_rules(&file.builder, reading, instance);
    if (!code) {
        reader->jobs_units = (etmax_table_units){.stated = (etmax_time_word)reader->unit};
    }
    etmax_builder_release(&file.builder);
    return code;
}
