#include "bnb/two_machine/split/demand.h"

#include <string.h>

enum { PRICING_ROUNDS = 8 };

static void price_tightest_periods(etmax_periods *periods, const etmax_cut_task *task) {
    for (int round = 0; round < PRICING_ROUNDS && !task->budget->spent; round++) {
        etmax_demand unpriced =
            etmax_tightest_demand(&periods->profile, periods->segment, periods->priced);
        if (unpriced.need == 0 || unpriced.margin < 0) {
            break;
        }
        etmax_price_period(periods, unpriced.best, etmax_best_price(task, unpriced.best),
                           task->budget);
    }
}

/* The tightest demand is the likeliest to fail, but not surely. So that a repeated question does
 * not repeat a bad choice, it sometimes passes on to one that is nearly as tight. */
etmax_demand etmax_choose_demand(etmax_periods *periods, const etmax_cut_task *task, bool *passed) {
    const etmax_segment *segment = periods->segment;
    etmax_random *random = &task->budget->context->worker->random;
    price_tightest_periods(periods, task);
    etmax_demand demand = etmax_tightest_demand(&periods->profile, segment, NULL);
    memset(passed, false, (size_t)periods->profile.periods);
    while (demand.need > 0 && demand.margin >= 0 && etmax_random_below(random, 3) == 0) {
        passed[demand.best] = true;
        etmax_demand next = etmax_tightest_demand(&periods->profile, segment, passed);
        if (next.need == 0 || (next.margin - demand.margin) / 2 > segment->shop->longest_first) {
            break;
        }
        demand = next;
    }
    return demand;
}
