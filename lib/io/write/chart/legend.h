/* What the chart's signs and colours mean. */
#ifndef ETMAX_IO_WRITE_CHART_LEGEND_H
#define ETMAX_IO_WRITE_CHART_LEGEND_H

#include "io/write/chart/frame.h"

double etmax_legend_height(const etmax_frame *chart);
void etmax_draw_legend(const etmax_frame *chart, double top);

#endif
