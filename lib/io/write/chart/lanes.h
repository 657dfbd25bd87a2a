/* The upper panel: a lane for each machine, with its operations and changeovers. */
#ifndef ETMAX_IO_WRITE_CHART_LANES_H
#define ETMAX_IO_WRITE_CHART_LANES_H

#include "io/write/chart/frame.h"

void etmax_draw_lanes(const etmax_frame *chart);

#endif
