#include "bnb/two_machine/fringe_search.h"

#include "dominance/two_machine/fringe_order.h"
#include "support/bits.h"

enum { NODE_EFFORT = 300 };

typedef struct step {
    etmax_fringe_node node;
    uint64_t untried; /* the children that are left */
    int32_t job;      /* of the child in hand */
} step;

/* Whether a job outside the pool could be next. */
static bool outlasts_pool(const etmax_fringe *fringe, const etmax_fringe_node *node) {
    int64_t start = etmax_fringe_latest_start(fringe, node);
    if (fringe->mode == ETMAX_FRINGE_NO_WAITING) {
        int64_t arrival = node->leader_free + fringe->longest_first;
        start = etmax_min(start, etmax_earliest_start(arrival, node->follower_free));
    }
    return start >= fringe->next_release;
}

/* The better child idles less, and then builds more backlog. At the back, only the backlog counts.
 */
static bool is_better(const etmax_fringe *fringe, const etmax_fringe_node *one,
                      const etmax_fringe_node *other) {
    if (one->spare != other->spare && fringe->mode != ETMAX_FRINGE_BACKWARD) {
        return one->spare > other->spare;
    }
    return one->follower_free - one->leader_free > other->follower_free - other->leader_free;
}

/* Makes the best untried child the next step. */
static void descend(const etmax_fringe *fringe, step *from) {
    int chosen = etmax_lowest_bit(from->untried);
    for (uint64_t rest = from->untried; rest; rest &= rest - 1) {
        etmax_fringe_node child = from->node;
        etmax_fringe_append(fringe, &child, etmax_lowest_bit(rest));
        if (rest == from->untried || is_better(fringe, &child, &from[1].node)) {
            chosen = etmax_lowest_bit(rest);
            from[1].node = child;
        }
    }
    from->untried &= ~(UINT64_C(1) << chosen);
    from->job = fringe->pool[chosen].job;
}

static etmax_fringe_solution solution_of(const step *path, int length) {
    etmax_fringe_solution solution = {length, {0}, path[0].node.spare - path[length].node.spare};
    for (int depth = 0; depth < length; depth++) {
        solution.jobs[depth] = path[depth].job;
    }
    return solution;
}

etmax_answer etmax_search_fringe(etmax_f2_context *context, etmax_fringe_table *table,
                                 const etmax_fringe *fringe, uint64_t deadline,
                                 etmax_fringe_solution *solution) {
    const etmax_settings *settings = context->worker->settings;
    etmax_fringe_order order;
    etmax_order_fringe(fringe, &order);
    step path[ETMAX_FRINGE_LENGTH + 1];
    path[0].node = fringe->root;
    int depth = 0;
    for (uint64_t nodes = 0; etmax_f2_visit(context, NODE_EFFORT, deadline); nodes++) {
        if (depth == ETMAX_FRINGE_LENGTH || depth == fringe->size ||
            outlasts_pool(fringe, &path[depth].node)) {
            *solution = solution_of(path, depth);
            return ETMAX_FOUND;
        }
        /* The search can do without the table, so that only gets a small part of the memory. */
        if (nodes == (uint64_t)settings->thresholds.fringe_nodes_without_table) {
            etmax_fringe_table_reserve(table,
                                       settings->memory_limit / 8 / (size_t)settings->threads);
        }
        const etmax_fringe_node *node = &path[depth].node;
        path[depth].untried = etmax_fringe_table_refutes(table, fringe, node)
                                  ? 0
                                  : etmax_fringe_children(fringe, &order, node);
        for (int leaf = depth; path[depth].untried == 0; depth--) {
            if (depth < leaf) {
                etmax_fringe_table_store(table, fringe, &path[depth].node);
            }
            if (depth == 0) {
                return ETMAX_REFUTED;
            }
        }
        descend(fringe, &path[depth++]);
    }
    return ETMAX_UNDECIDED;
}
