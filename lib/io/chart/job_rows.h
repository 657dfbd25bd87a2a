/* The lower panel: a row for each job, with its completion, due date or window, and deadline. */
#ifndef ETMAX_IO_CHART_JOB_ROWS_H
#define ETMAX_IO_CHART_JOB_ROWS_H

#include "io/chart/frame.h"

void etmax_draw_job_rows(const etmax_frame *chart);

#endif
