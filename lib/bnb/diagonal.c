#include "bnb/diagonal.h"

enum { LONGEST_PAUSE = 15, GROWTH = 4 };

etmax_stretcher etmax_stretcher_start(const etmax_plane *plane, int32_t rest) {
    return (etmax_stretcher){.reach = 2 * plane->grain, .rest = rest};
}

bool etmax_stretcher_is_due(etmax_stretcher *stretcher) {
    if (stretcher->rest > 0) {
        stretcher->rest--;
        return false;
    }
    stretcher->pause = (int32_t)etmax_min(2 * stretcher->pause + 1, LONGEST_PAUSE);
    return true;
}

int64_t etmax_next_stretch(const etmax_stretcher *stretcher, etmax_point refuted,
                           etmax_point *first) {
    int64_t back = etmax_min(stretcher->reach, refuted.earliness);
    *first = (etmax_point){refuted.earliness - back, refuted.tardiness + back};
    return back + etmax_min(stretcher->reach, refuted.tardiness);
}

bool etmax_stretcher_answer(etmax_stretcher *stretcher, const etmax_plane *plane, bool refuted,
                            bool whole) {
    stretcher->pause = refuted ? 0 : stretcher->pause;
    stretcher->rest = stretcher->pause;
    if (refuted && !whole) {
        stretcher->reach *= GROWTH;
        return true;
    }
    stretcher->reach =
        etmax_max(stretcher->reach / GROWTH / (refuted ? 1 : GROWTH), 2 * plane->grain);
    return false;
}
