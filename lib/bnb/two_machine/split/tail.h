/* pair_tail: the last jobs before a cut may come off machine 1 before their release. Only backlog
 * on machine 2 can then hold them back, and that takes an earlier cut with nearly as much idle
 * time. Looking for it while most sides are still open refutes all the ways of fixing them at once.
 */
#ifndef ETMAX_BNB_TWO_MACHINE_SPLIT_TAIL_H
#define ETMAX_BNB_TWO_MACHINE_SPLIT_TAIL_H

#include "bnb/two_machine/split/critical.h"

/* Looks for the earlier cuts that the jobs fixed before a leaf of this task need. False if one
 * cannot exist. It asks the same of each earlier cut, down to ETMAX_CUT_DEPTH. */
bool etmax_find_earlier_cuts(const etmax_cut_task *task, const etmax_leaf *leaf);

#endif
