/* The time axis of an instance with a calendar. It runs in working time, and marks the days. */
#ifndef ETMAX_IO_WRITE_CHART_DAYS_H
#define ETMAX_IO_WRITE_CHART_DAYS_H

#include "io/write/chart/frame.h"

void etmax_draw_days(const etmax_frame *chart);

#endif
