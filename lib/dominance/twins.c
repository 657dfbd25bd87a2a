#include "dominance/twins.h"

/* Exchanging two jobs with the same times moves no operation, and giving the earlier place to the
 * earlier due date keeps both windows. Johnson's list has each kind together, by due date. */
int32_t etmax_strike_twins(const etmax_segment *segment, uint8_t *ends) {
    const int32_t *kind = segment->pair->kind;
    const int32_t *list = segment->by_johnson;
    int32_t struck = 0;
    for (int32_t position = 1, count = segment->count; position < count; position++) {
        int32_t sooner = list[position - 1];
        int32_t later = list[position];
        if (kind[sooner] == kind[later]) {
            struck += (ends[sooner] & ETMAX_BACK) || (ends[later] & ETMAX_FRONT);
            ends[sooner] &= (uint8_t)~ETMAX_BACK;
            ends[later] &= (uint8_t)~ETMAX_FRONT;
        }
    }
    return struck;
}
