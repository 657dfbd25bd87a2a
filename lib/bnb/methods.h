/* The methods. Each runs until the engine stops it, on an instance with two free jobs or more, and
 * with no feature that its line in rules.def lacks. */
#ifndef ETMAX_BNB_METHODS_H
#define ETMAX_BNB_METHODS_H

#include "bnb/engine.h"

/* The published branch and bound. The check fails with the feature that it does not cover. */
etmax_code etmax_paper_check(const etmax_instance *instance, bool front, etmax_error *error);
void etmax_paper_solve(etmax_worker *worker);

/* One machine, and the proportional two-machine shops that reduce to it. */
void etmax_edd_list_solve(etmax_worker *worker);

/* One machine, where release times need waiting. */
void etmax_carlier_solve(etmax_worker *worker);

void etmax_two_machine_solve(etmax_worker *worker);
void etmax_general_solve(etmax_worker *worker);
void etmax_plain_solve(etmax_worker *worker);

#endif
