/* What a column's heading says about it. */
#ifndef ETMAX_IO_READ_TABLE_HEADING_H
#define ETMAX_IO_READ_TABLE_HEADING_H

#include "io/text/words.h"

typedef enum etmax_heading_kind {
    ETMAX_HEADING_BLANK,
    ETMAX_HEADING_UNKNOWN,  /* "Painting" */
    ETMAX_HEADING_TIMED,    /* "Painting time", "Painting (min)" */
    ETMAX_HEADING_DURATION, /* "Processing time", "Machine A" */
    ETMAX_HEADING_NUMBERED, /* "p2", "Time on machine 2" */
    ETMAX_HEADING_JOB,
    ETMAX_HEADING_DUE,
    ETMAX_HEADING_PERHAPS_DUE, /* "d", "Delivery" */
    ETMAX_HEADING_RELEASE,
    ETMAX_HEADING_PERHAPS_RELEASE,
    ETMAX_HEADING_START,
    ETMAX_HEADING_END,      /* "Finish": a result beside a start, and otherwise perhaps a machine */
    ETMAX_HEADING_DUE_FROM, /* these five are the very words that the CSV writer uses */
    ETMAX_HEADING_EARLY_WEIGHT,
    ETMAX_HEADING_LATE_WEIGHT,
    ETMAX_HEADING_DEADLINE,
    ETMAX_HEADING_FAMILY,
    ETMAX_HEADING_OTHER
} etmax_heading_kind;

/* A rule that a heading of another kind may mean. */
typedef enum etmax_hint {
    ETMAX_HINT_NONE,
    ETMAX_HINT_DUE_FROM, /* "Earliest due", which alone is the due date */
    ETMAX_HINT_DEADLINE, /* "Deadline", likewise */
    ETMAX_HINT_WEIGHT,   /* "Priority", which is ignored unless it is named */
    ETMAX_HINT_FAMILY,   /* "Colour", likewise */
    ETMAX_HINT_QUANTITY, /* "Qty", likewise */
    ETMAX_HINT_SETUP     /* "Setup time", likewise */
} etmax_hint;

/* The job_rank of "Order". Only "Job" has more. */
enum { ETMAX_RANK_OF_ORDER = 3 };

typedef struct etmax_heading {
    etmax_heading_kind kind;
    etmax_hint hint;
    int64_t number; /* the first in it, or -1 */
    int job_rank;   /* how surely it names jobs: from 0, not at all, to 4 */
    etmax_time_word unit;
    etmax_time_word clock; /* the first part of a form such as "h:mm", if it shows one */
    bool only_unit;        /* it says nothing but one of those */
} etmax_heading;

etmax_heading etmax_classify_heading(etmax_text text);

#endif
