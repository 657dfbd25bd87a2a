#include "dominance/two_machine/fringe_order.h"

/* With waiting, a job that is released no later than another, and is no longer on the leader and no
 * shorter on the follower, may go before it: exchanging the two adds no idle time. Going backwards,
 * the jobs between the two must not move on the leader, so there the times on it must be equal. */
void etmax_order_fringe(const etmax_fringe *fringe, etmax_fringe_order *order) {
    for (int index = 0; index < fringe->size; index++) {
        const etmax_fringe_job *job = &fringe->pool[index];
        order->better[index] = 0;
        for (int sooner = 0; sooner < index && fringe->mode != ETMAX_FRINGE_NO_WAITING; sooner++) {
            const etmax_fringe_job *other = &fringe->pool[sooner];
            bool leads = fringe->mode == ETMAX_FRINGE_BACKWARD ? other->lead == job->lead
                                                               : other->lead <= job->lead;
            order->better[index] |= (uint64_t)(leads && other->follow >= job->follow) << sooner;
        }
    }
}

/* Going backwards, the leader does not wait for a job if another would be done before it starts:
 * that one would only give the follower more to do. */
uint64_t etmax_fringe_children(const etmax_fringe *fringe, const etmax_fringe_order *order,
                               const etmax_fringe_node *node) {
    uint64_t found = 0;
    int64_t soonest = INT64_MAX;
    int64_t latest = etmax_fringe_latest_start(fringe, node);
    for (int index = 0; index < fringe->size && fringe->pool[index].release <= latest; index++) {
        const etmax_fringe_job *job = &fringe->pool[index];
        if (etmax_fringe_holds(node, index) || (order->better[index] & found) ||
            (fringe->mode == ETMAX_FRINGE_BACKWARD && job->release - job->lead >= soonest)) {
            continue;
        }
        etmax_fringe_node child = *node;
        if (etmax_fringe_append(fringe, &child, index)) {
            found |= UINT64_C(1) << index;
            soonest = etmax_min(soonest, child.leader_free);
        }
    }
    return found;
}
