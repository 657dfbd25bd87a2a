/* Writing a file so that a failure leaves the old one as it was. */
#ifndef ETMAX_IO_REPLACE_H
#define ETMAX_IO_REPLACE_H

#include <etmax/common.h>
#include <stdio.h>

typedef struct etmax_replacement {
    FILE *stream;
    char *target;    /* the path, with links followed */
    char *temporary; /* a new file beside it; NULL for a device or a pipe, written directly */
} etmax_replacement;

/* If this works, one of the other two must follow. */
etmax_code etmax_replacement_open(etmax_replacement *file, const char *path, etmax_error *error);
etmax_code etmax_replacement_commit(etmax_replacement *file, etmax_error *error);
void etmax_replacement_discard(etmax_replacement *file);

#endif
