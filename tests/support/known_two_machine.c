/* Whether the segments and cuts of the two-machine search hold a known order. */
#include "bnb/two_machine/ends.h"
#include "bnb/two_machine/split/infer.h"
#include "support/known.h"

static void restrict_to(known_order *order, const etmax_segment *segment) {
    const etmax_f2_shop *shop = segment->shop;
    int32_t number[KNOWN_JOBS]; /* of each job of the instance, plus 1 */
    memset(number, 0, (size_t)shop->instance->jobs * sizeof *number);
    for (const int32_t *job = segment->by_release; job < segment->by_release + segment->count;
         job++) {
        number[shop->original[*job]] = *job + 1;
    }
    order->count = 0;
    for (const int32_t *job = order->jobs; job < order->jobs + shop->instance->jobs; job++) {
        if (number[*job]) {
            order->own[order->count++] = number[*job] - 1;
        }
    }
}

static bool solves(const known_order *order, const etmax_segment *segment) {
    int64_t first = segment->first_free;
    int64_t second = segment->second_free;
    for (int32_t position = 0; position < order->count; position++) {
        const etmax_f2_job *job = &segment->shop->job[order->own[position]];
        first += job->first;
        second = etmax_max(first, second) + job->second;
        second = segment->waiting ? etmax_max(second, job->opens) : second;
        if (second < job->opens || second > job->closes) {
            return false;
        }
    }
    return segment->least_end <= second && second <= segment->most_end;
}

/* The jobs of each chain take its positions in the order of the release list. */
static void order_twins(known_order *order, const etmax_segment *segment, const int32_t *chain) {
    bool taken[KNOWN_JOBS] = {false};
    for (int32_t position = 0; chain && position < order->count; position++) {
        const int32_t *job = segment->by_release;
        while (taken[*job] || chain[*job] != chain[order->own[position]]) {
            job++;
        }
        taken[order->own[position] = *job] = true;
    }
}

/* The first job at whose start machine 2 has idled for the need. */
static void find_critical(known_order *order, const etmax_cut_goal *goal) {
    const etmax_segment *segment = goal->segment;
    int64_t busy = segment->second_free;
    order->start = segment->first_free;
    for (order->critical = 0; order->critical < order->count; order->critical++) {
        const etmax_f2_job *job = &segment->shop->job[order->own[order->critical]];
        order->start += job->first;
        if (order->start - busy >= goal->need) {
            break;
        }
        busy += job->second;
    }
}

static bool agrees(const known_order *order, const etmax_cut *cut) {
    bool same = order->critical < order->count &&
                order->own[order->critical] == cut->critical_job &&
                cut->state.low <= order->start && order->start <= cut->state.high;
    for (int32_t position = 0; same && position < order->count; position++) {
        uint8_t side = cut->side[order->own[position]];
        same = position == order->critical || (side & ETMAX_OPEN) ||
               side == (position < order->critical ? ETMAX_BEFORE : ETMAX_AFTER);
    }
    return same;
}

/* A search without the reach proves nothing. One for an earlier cut shows in what becomes of the
 * outer cut's segment. */
static bool wrongs_twins_of_cut(known_order *order, const etmax_cut *cut,
                                const etmax_inference *with) {
    const etmax_segment *segment = cut->goal.segment;
    restrict_to(order, segment);
    order->held = with->reach.by_period && !cut->goal.outer && solves(order, segment);
    if (!order->held) {
        return false;
    }
    order_twins(order, segment, cut->goal.chain);
    find_critical(order, &cut->goal);
    order->held = agrees(order, cut);
    return !solves(order, segment);
}

bool wrongs_two_machines(known_order *order, etmax_event event, const void *subject,
                         const void *detail) {
    if (event == ETMAX_CUT_ENTERED) {
        return wrongs_twins_of_cut(order, subject, detail);
    }
    if (event == ETMAX_CUT_NARROWED) {
        return order->held && !(*(const bool *)detail && agrees(order, subject));
    }
    const etmax_f2_node *node = subject;
    const etmax_segment *segment = event == ETMAX_SEGMENT_REFUTED ? subject : node->segment;
    restrict_to(order, segment);
    order->held = solves(order, segment);
    return order->held && (event == ETMAX_SEGMENT_REFUTED ||
                           !(node->candidates->ends[order->own[0]] & ETMAX_FRONT) ||
                           !(node->candidates->ends[order->own[order->count - 1]] & ETMAX_BACK));
}
