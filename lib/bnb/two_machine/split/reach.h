/* pair_reach: how much idle time can be had by when. The knapsack's own bound overlooks the
 * crowding near a cut, which costs about one job's time. So the periods are searched in time order,
 * each for more than the ones before have reached, without ordering the sides. What earlier periods
 * cannot reach limits the backlog at later cuts, and that tightens those in turn. */
#ifndef ETMAX_BNB_TWO_MACHINE_SPLIT_REACH_H
#define ETMAX_BNB_TWO_MACHINE_SPLIT_REACH_H

#include "bnb/two_machine/split/critical.h"

/* Sets `reach` for the first `count` periods, and lowers their bounds where it can. Both then hold
 * up to the cut that the task asks for. */
void etmax_find_reach(etmax_periods *periods, int32_t count, const etmax_cut_task *task,
                      uint64_t effort, int64_t *reach);

#endif
