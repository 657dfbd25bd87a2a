/* Choosing which of a segment's demands for idle time to cut for. */
#ifndef ETMAX_BNB_TWO_MACHINE_SPLIT_DEMAND_H
#define ETMAX_BNB_TWO_MACHINE_SPLIT_DEMAND_H

#include "bnb/two_machine/split/critical.h"

/* Prices the periods that matter most, and picks a demand that looks hard to meet. The task asks
 * for no cut in particular. `passed` is scratch for each period. */
etmax_demand etmax_choose_demand(etmax_periods *periods, const etmax_cut_task *task, bool *passed);

#endif
