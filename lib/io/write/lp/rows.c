#include "io/write/lp/rows.h"

enum { TERMS_A_LINE = 6 };

void etmax_lp_make_room(etmax_lp *lp) {
    etmax_put(lp->sink, ++lp->terms % TERMS_A_LINE == 0 ? "\n   " : "");
}

void etmax_lp_put_coefficient(etmax_lp *lp, int64_t units, int decimals) {
    etmax_lp_make_room(lp);
    etmax_put_format(lp->sink, " %c %s", units < 0 ? '-' : '+',
                     etmax_numeral_of(etmax_magnitude(units), decimals).text);
}

void etmax_lp_add_if_placed(etmax_lp *lp, int64_t time, int32_t job, int position) {
    if (time != 0) {
        etmax_lp_put_coefficient(lp, time, lp->sink->decimals);
        etmax_put_format(lp->sink, " z_%d_%d", job + 1, position);
    }
}

void etmax_lp_subtract_at(etmax_lp *lp, int position, const int64_t *times, size_t stride) {
    for (int32_t job = 0; job < lp->instance->jobs && !lp->sink->outlet->failure; job++) {
        etmax_lp_add_if_placed(lp, -times[(size_t)job * stride], job, position);
    }
}

void etmax_lp_end_row(etmax_lp *lp, const char *relation, int64_t right) {
    etmax_put_format(lp->sink, " %s %s\n", relation,
                     etmax_numeral_of(right, lp->sink->decimals).text);
    lp->terms = 0;
}
