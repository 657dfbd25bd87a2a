#include "dominance/two_machine/twins.h"

static etmax_window window_of(const etmax_f2_job *job) {
    return (etmax_window){job->opens, job->closes};
}

void etmax_find_twin_chains(const etmax_f2_shop *shop, int32_t *chain) {
    chain[shop->by_johnson[0]] = 0;
    for (int32_t position = 1; position < shop->count; position++) {
        int32_t sooner = shop->by_johnson[position - 1];
        int32_t later = shop->by_johnson[position];
        bool linked = shop->kind[sooner] == shop->kind[later] &&
                      etmax_no_later(window_of(&shop->job[sooner]), window_of(&shop->job[later]));
        chain[later] = chain[sooner] + !linked;
    }
}

int32_t etmax_strike_twins(const etmax_segment *segment, const int32_t *chain, uint8_t *ends) {
    const int32_t *list = segment->by_johnson;
    int32_t struck = 0;
    for (int32_t position = 1, count = segment->count; position < count; position++) {
        int32_t sooner = list[position - 1];
        int32_t later = list[position];
        if (chain[sooner] == chain[later]) {
            struck += (ends[sooner] & ETMAX_BACK) || (ends[later] & ETMAX_FRONT);
            ends[sooner] &= (uint8_t)~ETMAX_BACK;
            ends[later] &= (uint8_t)~ETMAX_FRONT;
        }
    }
    return struck;
}
