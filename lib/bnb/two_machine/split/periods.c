#include "bnb/two_machine/split/periods.h"

#include <string.h>

#include "support/alloc.h"
#include "support/sort.h"

bool etmax_periods_open(etmax_periods *periods, int32_t jobs) {
    size_t count = etmax_most_periods(jobs);
    *periods = (etmax_periods){
        .by_ratio = etmax_alloc((size_t)jobs, sizeof(int32_t)),
        .profile = {.from = etmax_alloc(count, sizeof(int64_t)),
                    .change = etmax_alloc(count, sizeof(etmax_idle_change)),
                    .most = etmax_alloc(count, sizeof(int64_t))},
        .priced = etmax_alloc(count, sizeof(bool)),
    };
    return periods->by_ratio && periods->profile.from && periods->profile.change &&
           periods->profile.most && periods->priced;
}

void etmax_periods_close(etmax_periods *periods) {
    free(periods->by_ratio);
    free(periods->profile.from);
    free(periods->profile.change);
    free(periods->profile.most);
    free(periods->priced);
}

/* Only the quality of the prices depends on this order, so the ratios may be rounded. */
static bool sort_by_ratio(etmax_periods *periods, int64_t *key) {
    const etmax_segment *segment = periods->segment;
    if (memcmp(periods->sorted_hash, segment->hash, sizeof segment->hash) == 0) {
        return true;
    }
    for (int32_t position = 0; position < segment->count; position++) {
        int32_t j = periods->by_ratio[position] = segment->by_johnson[position];
        const etmax_f2_job *job = &segment->shop->job[j];
        double share = (double)job->second / (double)etmax_max(job->first + job->second, 1);
        key[j] = (int64_t)(share * (1 << 19)) + (job->first > job->second ? 0 : 1 << 20);
    }
    memcpy(periods->sorted_hash, segment->hash, sizeof segment->hash);
    return etmax_sort(periods->by_ratio, segment->count, key);
}

static void sweep(etmax_periods *periods, etmax_price price, etmax_split_budget *budget) {
    etmax_split_visit(budget, 3 * etmax_pass_effort(periods->segment));
    if (etmax_uses(budget->context->worker, ETMAX_RULE_PAIR_IDLE)) {
        etmax_idle_sweep(&periods->profile, periods->segment, price);
    }
}

bool etmax_periods_start(etmax_periods *periods, const etmax_segment *segment,
                         etmax_split_budget *budget) {
    periods->segment = segment;
    if (!sort_by_ratio(periods, budget->context->scratch)) {
        return false;
    }
    etmax_idle_start(&periods->profile, segment);
    if (etmax_uses(budget->context->worker, ETMAX_RULE_PAIR_IDLE)) {
        etmax_idle_bound_by_slack(&periods->profile, segment);
    }
    memset(periods->priced, false, (size_t)periods->profile.periods);
    sweep(periods, etmax_price_near(segment->shop, 1), budget);
    return true;
}

void etmax_price_period(etmax_periods *periods, int32_t period, etmax_price price,
                        etmax_split_budget *budget) {
    sweep(periods, price, budget);
    periods->priced[period] = true;
}
