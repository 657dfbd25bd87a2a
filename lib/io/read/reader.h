/* The inside of a reader, and the state of one read. */
#ifndef ETMAX_IO_READ_READER_H
#define ETMAX_IO_READ_READER_H

#include <etmax/read.h>

#include "io/read/amount.h"
#include "support/error.h"

enum { ETMAX_ROLES = ETMAX_COLUMN_STEP + 1, ETMAX_MOST_NOTES = 32, ETMAX_NOTE_SIZE = 512 };

typedef struct etmax_column_names {
    char **names; /* one block with their text */
    size_t count;
} etmax_column_names;

/* What a table has said about its units. */
typedef struct etmax_table_units {
    etmax_time_word stated; /* the first unit that it named, if any */
    bool mixed;             /* it named another too */
    bool clocked;           /* it has a date, or a time such as 1:30 */
} etmax_table_units;

/* Whether that tells what a plain number counts, or makes it needless to know. */
static inline bool etmax_covers_plain_numbers(etmax_table_units units) {
    return !units.mixed && (units.stated || !units.clocked);
}

struct etmax_reader {
    etmax_layout layout;
    size_t index;
    etmax_column_names columns[ETMAX_ROLES];
    char decimal_mark;
    int min_decimals;
    bool skip_due;
    etmax_calendar *calendar; /* or NULL */
    etmax_date_order date_order;
    etmax_unit unit;
    etmax_table_units jobs_units; /* of the latest instance that was read */
    bool found_table;
    etmax_remedy remedy;
    size_t note_count;
    char notes[ETMAX_MOST_NOTES][ETMAX_NOTE_SIZE]; /* more than there are kinds of notes */
    etmax_remedy note_remedies[ETMAX_MOST_NOTES];
};

typedef struct etmax_reading {
    etmax_reader *reader;
    etmax_text text; /* the whole input, as valid UTF-8 */
    etmax_error *error;
} etmax_reading;

/* Each kind of note is made at most once a read. */
void etmax_note(etmax_reader *reader, const char *format, ...) ETMAX_PRINTF(2, 3);

/* Gives the latest note a remedy. */
void etmax_suggest(etmax_reader *reader, etmax_remedy remedy);

/* The line, from 1, of a place in the text. Takes linear time, so it is for messages only. */
size_t etmax_line_of(const etmax_reading *reading, const char *place);

#define etmax_refuse(reading, cure, ...)                                                           \
    ((reading)->reader->remedy = (cure),                                                           \
     etmax_fail((reading)->error, ETMAX_ERROR_FORMAT, __VA_ARGS__))

#endif
