/* From the input and the options to an instance. */
#ifndef EXAMPLES_SOLVE_PROBLEM_H
#define EXAMPLES_SOLVE_PROBLEM_H

#include "options.h"

/* Reads the input, shows the reader's notes, and applies the options that define the problem. */
etmax_instance *load_problem(const cli_option *options, const char *path);

/* The jobs that an option lists, for free(). */
size_t *listed_jobs(const cli_option *option, const etmax_instance *instance, size_t *count);

#endif
