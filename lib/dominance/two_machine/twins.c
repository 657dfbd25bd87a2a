#include "dominance/two_machine/twins.h"

int32_t etmax_strike_twins(const etmax_segment *segment, uint8_t *ends) {
    const int32_t *chain = etmax_twin_chains(segment->shop);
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
