/* Reading the jobs and the changeovers from text in any encoding, or from a workbook. */
#ifndef EXAMPLES_SOLVE_INPUT_H
#define EXAMPLES_SOLVE_INPUT_H

#include "options.h"

typedef struct job_input {
    etmax_reader *reader; /* the one that has read them */
    etmax_instance *instance;
    const char *path;
    size_t sheet; /* from 0; SIZE_MAX for text */
} job_input;

job_input read_jobs(const cli_option *options, const char *path);

void read_changeovers(const cli_option *options, job_input *jobs);

#endif
