#include "bnb/two_machine/prefixes.h"

#include <string.h>

#include "support/alloc.h"

bool etmax_prefix_search_open(etmax_prefix_search *search, etmax_f2_context *context,
                              etmax_part_solver parts) {
    *search = (etmax_prefix_search){context, parts, INT64_MAX, etmax_alloc_lists(&context->shop)};
    return search->lists != NULL;
}

void etmax_prefix_search_close(etmax_prefix_search *search) {
    free(search->lists);
}

/* The length of the order up to its tardiest job, or 0 if it has none. With `first`, only the first
 * stretch of tardy jobs counts. */
static int32_t tardiest_length(const etmax_segment *segment, const int32_t *order, bool first) {
    enum { GAP = 8 };
    etmax_segment rest = *segment;
    int64_t worst = 0;
    int32_t length = 0;
    int32_t last_tardy = 0;
    for (int32_t position = 0; position < rest.count; position++) {
        const etmax_f2_job *job = &rest.shop->job[order[position]];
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

etmax_answer etmax_grow_prefixes(etmax_prefix_search *search, const etmax_segment *segment,
                                 uint64_t effort, int32_t *order) {
    etmax_f2_context *context = search->context;
    uint64_t deadline = context->effort + effort;
    bool first = etmax_random_below(&context->worker->random, 2);
    int32_t length = 0;
    memcpy(order, segment->by_deadline, (size_t)segment->count * sizeof *order);
    while ((length = tardiest_length(segment, order, first)) > 0) {
        for (int32_t position = 0; position < segment->count; position++) {
            context->marks[segment->by_deadline[position]] = position < length;
        }
        etmax_segment prefix = etmax_segment_subset(segment, context->marks, true, search->lists);
        etmax_answer answer = ETMAX_UNDECIDED;
        if (etmax_f2_visit(context, 4 * (int64_t)segment->count, deadline)) {
            uint64_t left = deadline > context->effort ? deadline - context->effort : 0;
            answer = search->parts.decide(search->parts.state, &prefix, left, order);
        }
        if (answer != ETMAX_FOUND) {
            return answer;
        }
    }
    return ETMAX_FOUND;
}

/* The deadlines alone are a relaxation. It is the same for every earliness, so the table soon knows
 * the answer. Its solution may happen to be a real one. */
etmax_answer etmax_grow_relaxed_prefixes(etmax_prefix_search *search, const etmax_segment *segment,
                                         uint64_t effort, int32_t *order) {
    const etmax_f2_shop *shop = &search->context->shop;
    etmax_point limits = shop->limits;
    if (limits.tardiness >= search->met_from) {
        return ETMAX_UNDECIDED;
    }
    etmax_segment relaxed = *segment;
    relaxed.waiting = true;
    if (!etmax_f2_pose(search->context,
                       (etmax_point){etmax_no_limit(shop->instance), limits.tardiness})) {
        return ETMAX_UNDECIDED;
    }
    etmax_answer answer = etmax_grow_prefixes(search, &relaxed, effort, order);
    if (!etmax_f2_pose(search->context, limits)) {
        return ETMAX_UNDECIDED;
    }
    if (answer != ETMAX_FOUND) {
        return answer;
    }
    search->met_from = limits.tardiness;
    return etmax_segment_solved_by(segment, order) ? ETMAX_FOUND : ETMAX_UNDECIDED;
}
