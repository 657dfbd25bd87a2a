/* An input's bytes, and their encoding. */
#ifndef EXAMPLES_SOLVE_FILE_H
#define EXAMPLES_SOLVE_FILE_H

#include "options.h"

typedef struct file {
    const char *name; /* for messages */
    char *bytes;      /* for free() */
    size_t length;
} file;

/* "-" is standard input. */
file load_file(const char *path);

/* Converts it to UTF-8 from the option's encoding, if that is given. */
void decode_file(file *input, const cli_option *encoding);

#endif
