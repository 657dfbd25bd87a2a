/* Choosing a workbook's sheet, and passing it to the library's reader as CSV. */
#ifndef EXAMPLES_SOLVE_SHEETS_H
#define EXAMPLES_SOLVE_SHEETS_H

#include "file.h"
#include "input.h"

void read_job_sheet(const cli_option *options, const file *input, job_input *jobs);
void read_changeover_sheet(const cli_option *options, const file *input, job_input *jobs);

#endif
