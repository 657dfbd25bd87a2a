/* Hard deadlines. The searches need an incumbent, so a first subsolve looks for any order that
 * meets them. That is the problem of least maximum tardiness against the deadlines, with the other
 * jobs due at the end of time: a plain one, which the strongest methods apply to. */
#ifndef ETMAX_BNB_DEADLINES_H
#define ETMAX_BNB_DEADLINES_H

#include "bnb/subsolve.h"

/* True if it has made the sequence meet the deadlines. Otherwise the solve is over: the sequence
 * overruns little, and the statistics have the outcome. If that is infeasible, the solver has a
 * conflict. */
bool etmax_meet_deadlines(etmax_call *call, const etmax_instance *instance, int32_t *sequence);

#endif
