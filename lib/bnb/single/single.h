/* The ways to solve one machine. Each runs until the engine stops it. */
#ifndef ETMAX_BNB_SINGLE_SINGLE_H
#define ETMAX_BNB_SINGLE_SINGLE_H

#include "bnb/engine.h"
#include "bnb/single/edd_list.h"

void etmax_edd_solve_without_waiting(etmax_worker *worker, const etmax_edd_list *list);
void etmax_edd_solve_with_waiting(etmax_worker *worker, etmax_edd_list *list);

#endif
