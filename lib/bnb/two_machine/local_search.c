#include "bnb/two_machine/local_search.h"

#include <string.h>

/* An earlier order has already got the segment's first jobs through their tight spots. Its end may
 * have served another cut, so in a part the last jobs follow their windows instead. */
static void starting_order(etmax_f2_context *context, const etmax_history *history,
                           const etmax_segment *segment, int32_t *order) {
    uint8_t *unplaced = context->marks;
    memset(unplaced, false, (size_t)history->count);
    for (int32_t position = 0; position < segment->count; position++) {
        unplaced[segment->by_release[position]] = true;
    }
    etmax_random *random = &context->worker->random;
    bool whole = segment->count == history->count;
    bool from_prefix = history->prefix_length > 0 && etmax_random_below(random, whole ? 4 : 2) == 0;
    const int32_t *model = from_prefix ? history->prefix : history->latest;
    const int32_t *end = model + (from_prefix ? history->prefix_length : history->count);
    int32_t kept =
        whole || from_prefix ? segment->count : etmax_random_below(random, segment->count + 1);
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

etmax_answer etmax_repair_segment(etmax_f2_context *context, etmax_repair *repair,
                                  const etmax_history *history, const etmax_segment *segment,
                                  uint64_t effort, int32_t *order) {
    etmax_worker *worker = context->worker;
    starting_order(context, history, segment, order);
    etmax_repair_start(repair, segment, order, &worker->random);
    int64_t step = (int64_t)etmax_node_effort(segment);
    for (uint64_t deadline = context->effort + effort; etmax_f2_visit(context, step, deadline);) {
        if (etmax_repair_continue(repair, step / 2, &worker->random)) {
            return ETMAX_FOUND;
        }
    }
    return ETMAX_UNDECIDED;
}
