/* If machine 2 may wait, leaving jobs out makes no other job later. So the jobs due by some date
 * are a relaxation, and one whose end is tight: there the search can branch, where in the whole
 * segment it would only arrive after every order of the loose jobs before. */
#include <string.h>

#include "bnb/pair/search.h"

/* The length of the order up to its tardiest job, or 0 if it has none. With `first`, only the first
 * stretch of tardy jobs counts. */
static int32_t tardiest_length(const etmax_segment *segment, const int32_t *order, bool first) {
    enum { GAP = 8 };
    etmax_segment rest = *segment;
    int64_t worst = 0;
    int32_t length = 0;
    int32_t last_tardy = 0;
    for (int32_t position = 0; position < rest.count; position++) {
        const etmax_pair_job *job = &rest.pair->job[order[position]];
        if (!etmax_segment_advance(&rest, job)) {
            int64_t excess = rest.second_free - etmax_deadline(&rest, job);
            length = excess >= worst ? position + 1 : length;
            worst = etmax_max(worst, excess);
            last_tardy = position;
        } else if (first && length > 0 && position > last_tardy + GAP) {
            break;
        }
    }
    return length;
}

etmax_answer etmax_grow_prefixes(etmax_pair_search *search, const etmax_segment *segment,
                                 uint64_t effort, int32_t *order) {
    uint64_t deadline = search->effort + effort;
    bool first = etmax_random_below(&search->worker->random, 2);
    int32_t length = 0;
    memcpy(order, segment->by_due, (size_t)segment->count * sizeof *order);
    while ((length = tardiest_length(segment, order, first)) > 0) {
        for (int32_t position = 0; position < segment->count; position++) {
            search->survey.ends[segment->by_due[position]] = position < length;
        }
        etmax_segment prefix =
            etmax_segment_subset(segment, search->survey.ends, true, search->room);
        etmax_answer answer = ETMAX_UNDECIDED;
        if (etmax_pair_visit(search, 4 * (int64_t)segment->count, deadline)) {
            uint64_t left = deadline > search->effort ? deadline - search->effort : 0;
            answer = etmax_decide_part(search, &prefix, left, order);
        }
        if (answer != ETMAX_FOUND) {
            return answer;
        }
        search->punctual_length = length;
        memcpy(search->punctual, order, (size_t)length * sizeof *order);
    }
    return ETMAX_FOUND;
}
