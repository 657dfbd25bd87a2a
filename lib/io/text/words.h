/* The words of headings, labels and dates, and what they usually mean. */
#ifndef ETMAX_IO_TEXT_WORDS_H
#define ETMAX_IO_TEXT_WORDS_H

#include "support/unicode.h"

/* In small letters. "dueDate", "Machine_1" and "p1" each have two. */
typedef struct etmax_word {
    char text[40];
    int64_t number; /* the value of a word of digits or an ordinal, or -1 */
} etmax_word;

/* False when no word is left. */
bool etmax_take_word(etmax_text *text, etmax_word *word);

/* Bits, so that the senses of a heading's words can be joined. */
typedef enum etmax_sense {
    ETMAX_SENSE_FILLER = 0,
    ETMAX_SENSE_UNKNOWN = 1 << 0,
    ETMAX_SENSE_LETTER = 1 << 1,
    ETMAX_SENSE_JOB = 1 << 2,
    ETMAX_SENSE_ORDER = 1 << 3,
    ETMAX_SENSE_NAME = 1 << 4,
    ETMAX_SENSE_INDEX = 1 << 5,
    ETMAX_SENSE_MACHINE = 1 << 6,
    ETMAX_SENSE_TIME = 1 << 7,
    ETMAX_SENSE_DUE = 1 << 8,
    ETMAX_SENSE_PERHAPS_DUE = 1 << 9,
    ETMAX_SENSE_RELEASE = 1 << 10,
    ETMAX_SENSE_PERHAPS_RELEASE = 1 << 11,
    ETMAX_SENSE_EARLIEST = 1 << 12,
    ETMAX_SENSE_START = 1 << 13,
    ETMAX_SENSE_END = 1 << 14,
    ETMAX_SENSE_DATE = 1 << 15,
    ETMAX_SENSE_REMARK = 1 << 16, /* a customer, a status, a note */
    ETMAX_SENSE_FIGURE = 1 << 17, /* a number that is no input: a weight, a price, a result */
    ETMAX_SENSE_PROCESSING = 1 << 18
} etmax_sense;

/* Whether a word, or one of a text's, is in a list that starts and ends with a space. */
bool etmax_is_listed(const etmax_word *word, const char *list);
bool etmax_has_word(etmax_text text, const char *list);

etmax_sense etmax_sense_of(const etmax_word *word);

/* A unit of time that a table may name. The first four are those of etmax_unit. */
typedef enum etmax_time_word {
    ETMAX_NO_TIME_WORD,
    ETMAX_SECONDS,
    ETMAX_MINUTES,
    ETMAX_HOURS,
    ETMAX_DAYS,
    ETMAX_WEEKS,
    ETMAX_SHIFTS,
    ETMAX_MILLISECONDS
} etmax_time_word;

/* Single letters count only if `short_forms`. */
etmax_time_word etmax_unit_of(const etmax_word *word, bool short_forms);

/* "minutes" */
const char *etmax_unit_name(etmax_time_word unit);

/* How far a row's label says that it sums up other rows. */
typedef enum etmax_summary {
    ETMAX_SUMMARY_NONE,
    ETMAX_SUMMARY_EXTREME, /* "Max", which is also a name */
    ETMAX_SUMMARY_PHRASE,  /* "Total week 12", or "Total rebuild" */
    ETMAX_SUMMARY_TOTAL,
    ETMAX_SUMMARY_AVERAGE
} etmax_summary;

etmax_summary etmax_summary_of(etmax_text label);

/* From 1, or 0 for any other word. */
int etmax_month_named(const etmax_word *word);

/* 0 for Monday, or -1 for any other word. */
int etmax_weekday_named(const etmax_word *word);

#endif
