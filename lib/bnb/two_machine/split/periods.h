/* The periods in which a segment's cuts can start, and how much idle time each can bring. All the
 * searches for cuts of that segment share them. */
#ifndef ETMAX_BNB_TWO_MACHINE_SPLIT_PERIODS_H
#define ETMAX_BNB_TWO_MACHINE_SPLIT_PERIODS_H

#include "bnb/two_machine/split/budget.h"
#include "bounds/two_machine/idle.h"

typedef struct etmax_periods {
    const etmax_segment *segment;
    int32_t *by_ratio;       /* by rising second / first; twins together, in their order */
    uint64_t sorted_hash[2]; /* of the jobs in that list */
    etmax_idle_profile profile;
    bool *priced; /* for each period, whether the profile has been swept at its best price */
} etmax_periods;

/* Room for a value for each period of a segment of up to this many jobs. */
static inline size_t etmax_most_periods(int32_t jobs) {
    return 2 * (size_t)jobs + 2;
}

/* False when out of memory; close them in either case. */
bool etmax_periods_open(etmax_periods *periods, int32_t jobs);
void etmax_periods_close(etmax_periods *periods);

/* Turns to a segment, with first bounds on its periods. False when out of memory. */
bool etmax_periods_start(etmax_periods *periods, const etmax_segment *segment,
                         etmax_split_budget *budget);

/* Lowers the bounds of all periods with the price that is best for one. */
void etmax_price_period(etmax_periods *periods, int32_t period, etmax_price price,
                        etmax_split_budget *budget);

/* Records that no cut in the period reaches this much idle time. */
static inline void etmax_refute_period(etmax_periods *periods, int32_t period, int64_t need) {
    periods->profile.most[period] = need - 1;
}

#endif
