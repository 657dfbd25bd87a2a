/* Branch and bound on the limit on earliness. Greater limits never give a greater sum, so a range
 * is bounded by the timing within its greatest E and its greatest T together. */
#include "heuristics/polish/balance.h"

/* A long list gets few timings, and ranges below a share of the whole are not split. */
enum { SHORT_TIMINGS = 2000, LONG_TIMINGS = 32, LONG_PARTS = 256 };

typedef struct span {
    int64_t low;
    int64_t high;
    bool open; /* whether it may hold an allowed timing that has not been proposed */
    etmax_sum bound;
} span;

typedef struct search {
    etmax_idler *idler;
    etmax_incumbent *best;
    const int32_t *sequence;
    int64_t grain;
    int timings; /* that are left */
    bool improved;
} search;

static span bound_span(search *self, int64_t low, int64_t high) {
    etmax_incumbent *best = self->best;
    span result = {.low = low, .high = high};
    etmax_point limits = {high, etmax_most_tardiness(best, high - low < self->grain ? high : low)};
    self->timings--;
    if (best->stopped || !etmax_insert_idle_time(self->idler, best, self->sequence, limits)) {
        return result;
    }
    etmax_point point;
    result.bound = etmax_total_of(best->instance, self->sequence, self->idler->end, &point);
    result.open = !etmax_is_allowed(best, point);
    if (!result.open) {
        self->improved |= etmax_propose(best, self->sequence, self->idler->end);
    }
    return result;
}

bool etmax_balance(etmax_idler *idler, etmax_incumbent *best, const int32_t *sequence) {
    int64_t most = etmax_most_earliness(best, 0);
    bool exact = etmax_is_short(best->instance);
    search self = {
        idler, best, sequence, exact ? 0 : most / LONG_PARTS, exact ? SHORT_TIMINGS : LONG_TIMINGS,
        false};
    span stack[66] = {bound_span(&self, 0, most)}; /* each is at most half of the one before */
    for (int size = 1; size > 0 && self.timings > 0;) {
        span next = stack[--size];
        if (next.open && etmax_sum_below(next.bound, best->sum)) {
            int64_t middle = next.low + (next.high - next.low) / 2;
            span below = bound_span(&self, next.low, middle);
            span above = bound_span(&self, middle + 1, next.high);
            bool above_first = etmax_sum_below(above.bound, below.bound);
            stack[size++] = above_first ? below : above;
            stack[size++] = above_first ? above : below;
        }
    }
    return self.improved;
}
