/* Where the local search starts from, and how it is paid for. It only finds. */
#ifndef ETMAX_BNB_TWO_MACHINE_LOCAL_SEARCH_H
#define ETMAX_BNB_TWO_MACHINE_LOCAL_SEARCH_H

#include "bnb/two_machine/context.h"
#include "bnb/two_machine/history.h"
#include "heuristics/repair.h"

etmax_answer etmax_repair_segment(etmax_f2_context *context, etmax_repair *repair,
                                  const etmax_history *history, const etmax_segment *segment,
                                  uint64_t effort, int32_t *order);

#endif
