/* The methods. Each runs until the engine stops it, on an instance with two free jobs or more. */
#ifndef ETMAX_BNB_METHODS_H
#define ETMAX_BNB_METHODS_H

#include "bnb/engine.h"

/* The published branch and bound. The check fails with the feature that it does not cover. */
etmax_code etmax_paper_check(const etmax_instance *instance, bool front, etmax_error *error);
void etmax_paper_solve(etmax_worker *worker);

/* One machine without changeovers, where any release times that can bind come with waiting; and the
 * proportional two-machine shops that reduce to it. */
bool etmax_single_applies(const etmax_instance *instance);
void etmax_single_solve(etmax_worker *worker);

/* Two machines without changeovers or release times that can bind. */
bool etmax_two_machine_applies(const etmax_instance *instance);
void etmax_two_machine_solve(etmax_worker *worker);

/* Any instance. */
void etmax_general_solve(etmax_worker *worker);

#endif
