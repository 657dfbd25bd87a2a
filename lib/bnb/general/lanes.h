/* Bounds that look at one or two machines alone, and take candidates from the ends. Each returns
 * false if an end has none left, or if the engine stops. */
#ifndef ETMAX_BNB_GENERAL_LANES_H
#define ETMAX_BNB_GENERAL_LANES_H

#include "bnb/general/ends.h"

/* Each machine against the jobs' deadlines; narrows the first end. */
bool etmax_narrow_by_deadlines(etmax_ends *ends, const etmax_core *core);

/* Each machine against their releases and the starts of their windows; narrows the last end. */
bool etmax_narrow_by_releases(etmax_ends *ends, const etmax_core *core);

/* Two machines, with no limit on those between them; narrows both ends. */
bool etmax_narrow_by_pair(etmax_ends *ends, const etmax_core *core, etmax_machine_pair pair);

#endif
