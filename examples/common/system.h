/* What differs between POSIX and Windows for the programs. All their text is UTF-8. */
#ifndef EXAMPLES_COMMON_SYSTEM_H
#define EXAMPLES_COMMON_SYSTEM_H

#include <stdbool.h>
#include <stdio.h>

/* On Windows, replaces the arguments with those that no code page has garbled, and has the console
 * show UTF-8 until system_end(). False when out of memory. */
bool system_begin(int *argc, char ***argv);
void system_end(void);

/* Like fopen(), in binary mode. */
FILE *system_open(const char *path, bool writing);

/* Whether both paths lead to one file on a disk. With "-" the first is the stream instead. */
bool system_same_file(const char *path, FILE *stream, const char *other);

/* After a failed write: if the reader has left, as `head` does, ends without a word like any
 * filter. */
void system_end_if_pipe_broke(void);

#endif
