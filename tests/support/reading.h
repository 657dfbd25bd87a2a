/* Assertions on what a reader makes of a text, and on what a writer says. */
#ifndef TESTS_SUPPORT_READING_H
#define TESTS_SUPPORT_READING_H

#include "support/check.h"

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

typedef struct accepted {
    const char *input;
    const char *csv;  /* the instance, as the library writes it */
    const char *note; /* a part of one of the notes; NULL if there must be none */
} accepted;

typedef struct refused {
    const char *input;
    const char *message; /* a part of it */
    etmax_remedy remedy;
} refused;

etmax_reader *new_reader(void);

/* One with this calendar. */
etmax_reader *dated_reader(const char *start, const char *hours, const char *holidays);

/* Gives a role to up to two columns; the second may be NULL. */
void name_columns(etmax_reader *reader, etmax_column_role role, const char *first,
                  const char *second);

/* The whole output, for free(). */
char *written(const etmax_report *report, etmax_output output);

void assert_contains(const char *text, const char *part);

/* A NULL reader stands for a new one. */
void check_accepted(etmax_reader *reader, const accepted *cases, size_t count);
void check_refused(etmax_reader *reader, const refused *cases, size_t count);

/* The same, for an input that may hold zero bytes. */
void check_accepted_bytes(accepted wanted, size_t length);

/* For etmax_instance_free(). */
etmax_instance *instance_from(const char *input);
etmax_instance *instance_read_by(etmax_reader *reader, const char *input);

/* Whether one of the reader's notes holds the part; for NULL, whether it has none. */
bool is_noted(const etmax_reader *reader, const char *part);

void check_output(const etmax_report *report, etmax_output output, const char *const *parts);

/* The output holds each part, and none that is marked with a leading '!'. */
#define assert_output(report, output, ...)                                                         \
    check_output(report, output, (const char *const[]){__VA_ARGS__, NULL})

/* A report on the order of the instance. release_report() frees all that a report has. */
etmax_report evaluated(etmax_instance *instance);
void release_report(etmax_report report);

#endif
