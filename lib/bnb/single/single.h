/* The ways to solve one machine. Each runs until the engine stops it. */
#ifndef ETMAX_BNB_SINGLE_SINGLE_H
#define ETMAX_BNB_SINGLE_SINGLE_H

#include "bnb/engine.h"
#include "bnb/single/line.h"

void etmax_line_solve_without_waiting(etmax_worker *worker, const etmax_line *line);
void etmax_line_solve_with_waiting(etmax_worker *worker, etmax_line *line);

/* For windows of unequal width, or release times with waiting. */
void etmax_solve_any_windows(etmax_worker *worker);

#endif
