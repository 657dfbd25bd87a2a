/* The lower panel: a row for each job, with its completion, due date or window, and deadline. */
#ifndef ETMAX_IO_WRITE_CHART_JOB_ROWS_H
#define ETMAX_IO_WRITE_CHART_JOB_ROWS_H

#include "io/write/chart/frame.h"

void etmax_draw_job_rows(const etmax_frame *chart);

#endif
