#include "bnb/shift.h"

enum { FIRST_REST = 16 /* most solves need no more refutations */, LONGEST_PAUSE = 15, GROWTH = 4 };

etmax_shifter etmax_shifter_start(const etmax_plane *plane, bool eager) {
    return (etmax_shifter){.reach = 2 * plane->grain, .rest = eager ? 0 : FIRST_REST};
}

bool etmax_shifter_is_due(etmax_shifter *shifter) {
    if (shifter->rest > 0) {
        shifter->rest--;
        return false;
    }
    shifter->pause = (int32_t)etmax_min(2 * shifter->pause + 1, LONGEST_PAUSE);
    return true;
}

int64_t etmax_shifter_stretch(const etmax_shifter *shifter, etmax_point refuted,
                              etmax_point *first) {
    int64_t back = etmax_min(shifter->reach, refuted.earliness);
    *first = (etmax_point){refuted.earliness - back, refuted.tardiness + back};
    return back + etmax_min(shifter->reach, refuted.tardiness);
}

bool etmax_shifter_answer(etmax_shifter *shifter, const etmax_plane *plane, bool refuted,
                          bool whole) {
    shifter->pause = refuted ? 0 : shifter->pause;
    shifter->rest = shifter->pause;
    if (refuted && !whole) {
        shifter->reach *= GROWTH;
        return true;
    }
    shifter->reach = etmax_max(shifter->reach / GROWTH / (refuted ? 1 : GROWTH), 2 * plane->grain);
    return false;
}
