#include "bnb/general/sections.h"

enum {
    MOST_TIMES = 6,
    APART = 16,       /* mean times, for two needs to count as different conflicts */
    FARTHEST_BACK = 4 /* widths */
};

/* A section ends a window's width after the time, and reaches ever farther back. */
bool etmax_section_refutes(etmax_lattice *lattice, int64_t time, uint64_t budget) {
    etmax_worker *worker = lattice->context->worker;
    const etmax_section *section = &lattice->section;
    const etmax_fm_question *question = section->question;
    const etmax_fm_shop *shop = question->shop;
    etmax_window usual = question->window[question->by_opening[shop->jobs / 2]];
    int64_t margin = worker->rules.thresholds.section_margin * shop->mean_time;
    int64_t width =
        etmax_min(etmax_max(usual.closes - usual.opens, 0) + margin, etmax_span(shop->instance));
    uint64_t end = worker->effort + budget;
    for (int64_t back = width / 2; worker->effort < end && back <= FARTHEST_BACK * width;
         back += back / 2 + 1) {
        etmax_answer answer = etmax_lattice_try_section(
            lattice, (etmax_window){time - back, time + width}, end - worker->effort);
        if (answer == ETMAX_REFUTED) {
            etmax_count_pruning(&worker->rules, ETMAX_RULE_SECTION);
            return true;
        }
        if (answer == ETMAX_UNDECIDED || section->count == ETMAX_SET_BITS ||
            section->busy_until == -ETMAX_NEVER) {
            break;
        }
    }
    return false;
}

/* The time of the tightest need that is near none of those tried, or -1. */
static int64_t next_time(const etmax_profile *profile, const int64_t *tried, int count) {
    double least = (double)ETMAX_NEVER;
    int64_t best = -1;
    for (int32_t period = 0; period < profile->periods.count; period++) {
        int64_t time = profile->periods.from[period + 1];
        double margin = etmax_profile_margin(profile, period);
        bool better = margin < least;
        for (int i = 0; better && i < count; i++) {
            better = etmax_magnitude(time - tried[i]) > APART * profile->shop->mean_time;
        }
        least = better ? margin : least;
        best = better ? time : best;
    }
    return best;
}

bool etmax_some_section_refutes(etmax_lattice *lattice, const etmax_profile *profile,
                                int64_t *conflict, uint64_t budget) {
    etmax_worker *worker = lattice->context->worker;
    int64_t tried[MOST_TIMES];
    uint64_t end = worker->effort + budget;
    for (int count = 0; count < MOST_TIMES && worker->effort < end &&
                        etmax_spend(worker, 8 * (int64_t)profile->periods.count);
         count++) {
        tried[count] = count == 0 && *conflict >= 0 ? *conflict : next_time(profile, tried, count);
        if (tried[count] < 0) {
            break;
        }
        if (etmax_section_refutes(lattice, tried[count], budget / 2)) {
            *conflict = tried[count];
            return true;
        }
    }
    return false;
}
