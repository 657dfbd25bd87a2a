/* What the two panels of the Gantt chart share: their places, the time axis and the colours. */
#ifndef ETMAX_IO_WRITE_CHART_FRAME_H
#define ETMAX_IO_WRITE_CHART_FRAME_H

#include "io/write/chart/canvas.h"

enum { ETMAX_MOST_NAMED_ROWS = 60, ETMAX_PANEL_GAP = 30, ETMAX_COLOURS = 10 };

typedef struct etmax_frame {
    etmax_sink *sink;
    const etmax_report *report;
    const etmax_schedule *schedule;
    etmax_rules_in_use rules;
    etmax_axis axis;
    double top;
    double lane; /* the height of one */
    double rows_top;
    double row;
    double bottom; /* of the rows */
    /* The first positions that set the earliness and the tardiness; past the last if there is none.
     */
    size_t worst[2];
    /* The families that have a colour: all, or none if there are too many. */
    const char *families[ETMAX_COLOURS];
    const char *colours[ETMAX_COLOURS];
    size_t family_count;
} etmax_frame;

etmax_frame etmax_frame_of(etmax_sink *sink, const etmax_report *report, double top);

/* The colour of a job's family, or else one that differs from its neighbours'. */
const char *etmax_job_colour(const etmax_frame *chart, size_t position);

bool etmax_is_worst(const etmax_frame *chart, size_t position);

void etmax_put_job_at(const etmax_frame *chart, size_t position, size_t columns);

#endif
