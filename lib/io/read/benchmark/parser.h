/* Reading lines of numbers. Each line must hold just the numbers that the sizes call for, so that a
 * damaged file cannot shift values into the wrong place. */
#ifndef ETMAX_IO_READ_BENCHMARK_PARSER_H
#define ETMAX_IO_READ_BENCHMARK_PARSER_H

#include "io/read/builder.h"

typedef struct etmax_parser {
    const etmax_reading *reading;
    etmax_text rest;
    etmax_text line; /* what is left of the current line */
    size_t jobs;
    size_t machines;
    etmax_builder builder;
} etmax_parser;

/* The next run of anything but spaces and tabs; empty at the end. */
etmax_text etmax_take_token(etmax_text *line);

/* The next line that is neither blank nor a comment; empty at the end. */
etmax_text etmax_take_content(etmax_text *rest);

size_t etmax_count_tokens(etmax_text line);

/* Whether the text has just so many lines, each of so many tokens. */
bool etmax_is_matrix(etmax_text text, size_t lines, size_t tokens);

/* Moves past the next line "instance NAME" that follows a line of plus signs; false if none does.
 */
bool etmax_skip_to_instance(etmax_text *rest);

/* In any letter case; `start` is in small letters. */
bool etmax_begins_with(etmax_text line, const char *start);

/* Moves to the next line, which must have `count` tokens: those of `what`, and of its `number` if
 * that is not 0. */
etmax_code etmax_expect_line(etmax_parser *file, size_t count, const char *what, size_t number);

etmax_code etmax_take_size(etmax_parser *file, size_t *size);

/* Takes the number of machines, and checks it together with that of jobs. */
etmax_code etmax_take_machines(etmax_parser *file);

/* Takes the next token, or all of an expected line, into a series. A NULL series keeps nothing. */
etmax_code etmax_take_value(etmax_parser *file, etmax_series *series);
etmax_code etmax_take_values(etmax_parser *file, etmax_series *series, size_t count,
                             const char *what, size_t number);

etmax_code etmax_expect_end(etmax_parser *file);

/* Fails unless the caller will set the due dates. */
etmax_code etmax_refuse_without_due(const etmax_parser *file);

etmax_code etmax_fail_token(const etmax_parser *file, etmax_code code, etmax_text word,
                            const char *why);

#endif
