/* Where the local search starts from, and how it is paid for. */
#include <string.h>

#include "bnb/pair/search.h"

/* An earlier order has already got the segment's first jobs through their tight spots. Its end may
 * have served another cut, so in a part the last jobs follow their windows instead. */
static void starting_order(etmax_pair_search *search, const etmax_segment *segment,
                           int32_t *order) {
    uint8_t *unplaced = search->survey.ends;
    memset(unplaced, false, (size_t)search->pair->count);
    for (int32_t position = 0; position < segment->count; position++) {
        unplaced[segment->by_release[position]] = true;
    }
    etmax_random *random = &search->worker->random;
    bool whole = segment->count == search->pair->count;
    bool punctual = search->punctual_length > 0 && etmax_random_below(random, whole ? 4 : 2) == 0;
    const int32_t *model = punctual ? search->punctual : search->latest;
    const int32_t *end = model + (punctual ? search->punctual_length : search->pair->count);
    int32_t kept =
        whole || punctual ? segment->count : etmax_random_below(random, segment->count + 1);
    int32_t placed = 0;
    for (const int32_t *job = model; placed < kept && job < end; job++) {
        order[placed] = *job;
        placed += unplaced[*job];
        unplaced[*job] = false;
    }
    for (const int32_t *job = segment->by_release; placed < segment->count; job++) {
        order[placed] = *job;
        placed += unplaced[*job];
    }
}

etmax_answer etmax_repair_segment(etmax_pair_search *search, const etmax_segment *segment,
                                  uint64_t effort, int32_t *order) {
    etmax_worker *worker = search->worker;
    starting_order(search, segment, order);
    etmax_repair_start(&search->repair, segment, order, &worker->random);
    int64_t step = (int64_t)etmax_node_effort(segment);
    for (uint64_t deadline = search->effort + effort; etmax_pair_visit(search, step, deadline);) {
        if (etmax_repair_continue(&search->repair, step / 2, &worker->random)) {
            return ETMAX_FOUND;
        }
    }
    return ETMAX_UNDECIDED;
}
