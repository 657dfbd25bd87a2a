#include "heuristics/exchanges.h"

#include "support/bits.h"

enum { FARTHEST = 256 };

/* From 1 up, with every order of magnitude up to `limit` about as likely. */
static int32_t draw_distance(int32_t limit, etmax_random *random) {
    int bits = 1 + etmax_highest_bit((uint64_t)etmax_min(limit, FARTHEST));
    return 1 + etmax_random_below(random, 2 << etmax_random_below(random, bits));
}

/* A position that misses its window, drawn in proportion to its miss. */
static int32_t draw_miss(const etmax_misses *misses, etmax_random *random) {
    double mark = etmax_random_fraction(random) * misses->from[0];
    int32_t low = 0;
    for (int32_t high = misses->instance->jobs - 1; low < high;) {
        int32_t middle = low + (high - low + 1) / 2;
        if (misses->from[middle] > mark) {
            low = middle;
        } else {
            high = middle - 1;
        }
    }
    return low;
}

/* Follows the critical path back from a position, to one of the places where it changes machines or
 * begins. */
static int32_t draw_transfer(etmax_misses *misses, int32_t position, etmax_random *random) {
    const etmax_instance *instance = misses->instance;
    int32_t machine = instance->machines - 1;
    int32_t goal = etmax_random_below(random, instance->machines);
    for (; position > 0 && machine >= goal; misses->effort += 2) {
        const int64_t *before = misses->free_at + (size_t)position * (size_t)instance->machines;
        etmax_operations job = etmax_operations_of(instance, misses->sequence[position - 1],
                                                   misses->sequence[position]);
        int64_t queued =
            before[machine] + etmax_changeover_on(job.changeover, machine) + job.time[machine];
        if (before[instance->machines + machine] > queued) {
            machine--;
        } else {
            position--;
        }
    }
    return position;
}

int32_t etmax_draw_focus(etmax_misses *misses, etmax_random *random) {
    if (!(misses->from[0] > 0)) {
        return -1;
    }
    int32_t miss = draw_miss(misses, random);
    return etmax_random_below(random, 2) ? draw_transfer(misses, miss, random) : miss;
}

static int32_t family_at(const etmax_misses *misses, int32_t position) {
    return misses->instance->family[misses->sequence[position]];
}

/* The position just past the batch of the job at `position`, going by `step`, or past the free
 * jobs. */
static int32_t past_batch(const etmax_misses *misses, int32_t position, int32_t step) {
    const etmax_instance *instance = misses->instance;
    int32_t family = family_at(misses, position);
    for (int32_t left = FARTHEST;
         left > 0 && position >= instance->prefix_length && position < instance->jobs &&
         family_at(misses, position) == family;
         left--) {
        position += step;
    }
    return position;
}

/* The first part moves later, and the last earlier. Short moves are always tried. */
static bool is_plausible(const etmax_misses *misses, etmax_exchange move, int64_t margin) {
    const etmax_penalty *later = &misses->penalty[misses->sequence[move.second - 1]];
    const etmax_penalty *sooner = &misses->penalty[misses->sequence[move.third]];
    int64_t new_end = etmax_end_at(misses, move.end - 1);
    int64_t new_start = etmax_end_at(misses, move.first);
    return (new_end - margin <= later->window.closes || move.end - move.second < 3) &&
           (new_start + margin >= sooner->window.opens || move.third - move.first < 3 ||
            misses->instance->waiting);
}

/* Widens two single jobs to their batches: outwards, and each perhaps inwards too. */
static void widen_to_batches(const etmax_misses *misses, uint64_t bits, etmax_exchange *move) {
    int32_t low = move->first;
    int32_t high = move->third;
    move->first = past_batch(misses, low, -1) + 1;
    move->end = past_batch(misses, high, 1);
    if (bits & 1) {
        move->second = (int32_t)etmax_min(past_batch(misses, low, 1), high);
    }
    if (bits & 2) {
        move->third = (int32_t)etmax_max(past_batch(misses, high, -1) + 1, move->second);
    }
}

bool etmax_draw_exchange(const etmax_misses *misses, int32_t focus, int64_t margin,
                         etmax_random *random, etmax_exchange *move) {
    const etmax_instance *instance = misses->instance;
    int32_t count = instance->jobs - instance->prefix_length;
    uint64_t bits = etmax_random_next(random);
    int32_t low = instance->prefix_length + etmax_random_below(random, count);
    int32_t distance = draw_distance(count, random);
    if ((bits >> 3 & 3) && focus >= 0) {
        low = focus + 2 - draw_distance(count, random) - (bits & 64 ? distance : 0);
    }
    int32_t high = low + distance;
    if (low < instance->prefix_length || high >= instance->jobs) {
        return false;
    }
    *move = (etmax_exchange){low, low + 1, high, high + 1};
    if (etmax_has_changeovers(instance) && (bits & 4)) {
        widen_to_batches(misses, bits, move);
    }
    uint64_t kind = (bits >> 32) % 3;
    if (kind == 0) { /* the first part alone moves */
        move->third = move->second;
    } else if (kind == 1) { /* the last alone */
        move->second = move->third;
    }
    return is_plausible(misses, *move, margin);
}
