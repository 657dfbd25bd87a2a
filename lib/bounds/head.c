#include "bounds/head.h"

#include "support/arith.h"

/* Jobs run from time 0, and the least that any of them has to spare. */
typedef struct partial {
    unsigned placed;
    int next; /* the job to try after them */
    int64_t first;
    int64_t second;
    int64_t spare;
} partial;

static partial append(partial order, const etmax_head *head, int index) {
    const etmax_pair_job *job = &head->job[index];
    order.placed |= 1U << index;
    order.next = 0;
    order.first += job->first;
    order.second = etmax_max(order.second, order.first) + job->second;
    order.spare = etmax_min(order.spare, job->due - order.second);
    return order;
}

/* What the order can have to spare in the end, judged by machine 2 alone. */
static int64_t promise(partial order, const etmax_head *head) {
    for (int index = 0; index < head->count; index++) {
        if (!(order.placed >> index & 1)) {
            order.second += head->job[index].second;
            order.spare = etmax_min(order.spare, head->job[index].due - order.second);
        }
    }
    return order.spare;
}

int64_t etmax_head_latest_start(etmax_head *head, int64_t enough) {
    partial stack[ETMAX_HEAD_JOBS + 1] = {{.second = head->lag, .spare = enough}};
    partial by_due = stack[0];
    int deciding = 0;
    for (int index = 0; index < head->count; index++) {
        by_due = append(by_due, head, index);
        deciding = head->job[index].due - by_due.second < enough ? index + 1 : deciding;
    }
    head->count = deciding;
    int64_t best = by_due.spare;
    for (int depth = 0; depth >= 0 && best < enough;) {
        partial *order = &stack[depth];
        int index = order->next++;
        if (index == head->count) {
            depth--;
        } else if (!(order->placed >> index & 1)) {
            partial longer = append(*order, head, index);
            if (depth + 1 == head->count) {
                best = etmax_max(best, longer.spare);
            } else if (promise(longer, head) > best) {
                stack[++depth] = longer;
            }
        }
    }
    return best;
}
