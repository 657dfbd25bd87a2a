#include "bnb/paper/tree.h"

#include <string.h>

#include "bnb/paper/gating.h"
#include "dominance/neighbours.h"
#include "model/orders.h"
#include "support/alloc.h"

/* The orders in which the unplaced jobs are kept. */
typedef enum list { BY_GUIDE, BY_EDD, BY_MST, BY_JOHNSON, LIST_COUNT } list;

typedef struct node {
    int64_t free_at[2];
    etmax_point bound; /* no sequence below this node has less of either */
    int32_t next_child;
    int32_t place[LIST_COUNT]; /* where the node's last job stood in its parent's lists */
} node;

typedef struct tree {
    etmax_worker *worker;
    const etmax_instance *instance;
    etmax_shop_type type;
    etmax_gates gates;
    int32_t position; /* the number of placed jobs, the prefix included */
    int32_t *sequence;
    int32_t *lists[LIST_COUNT]; /* the unplaced jobs stand from `position` on */
    node *path;                 /* by position */
} tree;

static etmax_remaining remaining(const tree *search, const int32_t *sorted, const node *at,
                                 int32_t except) {
    return (etmax_remaining){search->instance,
                             sorted + search->position,
                             search->instance->jobs - search->position,
                             except,
                             {at->free_at[0], at->free_at[1]}};
}

/* Theorem 10: every sequence below the node incurs both sides of its bound. */
static bool hopeless(const tree *search, const node *at) {
    return etmax_cost(search->instance, at->bound) >= etmax_best_value(search->worker);
}

/* Raises one side of the node's bound by a theorem. False if that prunes the node. */
static inline bool apply_theorem(tree *search, etmax_rule rule,
                                 int64_t (*theorem)(const etmax_remaining *), etmax_remaining rest,
                                 const node *at, int64_t *side) {
    etmax_rules *rules = &search->worker->rules;
    if (!etmax_rule_on(rules, rule)) {
        return true;
    }
    *side = etmax_max(*side, theorem(&rest));
    if (hopeless(search, at)) {
        etmax_count_pruning(rules, rule);
        return false;
    }
    return true;
}

static bool bound_tardiness(tree *search, node *at, int32_t job) {
    int64_t *side = &at->bound.tardiness;
    return apply_theorem(search, ETMAX_RULE_PAPER_EDD_TARDINESS, etmax_edd_tardiness,
                         remaining(search, search->lists[BY_EDD], at, job), at, side) &&
           apply_theorem(search, ETMAX_RULE_PAPER_JOHNSON_TARDINESS, etmax_johnson_tardiness,
                         remaining(search, search->lists[BY_JOHNSON], at, job), at, side);
}

static bool bound_earliness(tree *search, node *at, int32_t job) {
    int64_t *side = &at->bound.earliness;
    return apply_theorem(search, ETMAX_RULE_PAPER_JOHNSON_EARLINESS, etmax_johnson_earliness,
                         remaining(search, search->lists[BY_JOHNSON], at, job), at, side) &&
           apply_theorem(search, ETMAX_RULE_PAPER_MST_EARLINESS, etmax_mst_earliness,
                         remaining(search, search->lists[BY_MST], at, job), at, side);
}

/* Gating's counter says how often a kind of bound was skipped. */
static inline bool bound_if_gate_open(tree *search, bool gate_open,
                                      bool (*bound)(tree *, node *, int32_t), node *at,
                                      int32_t job) {
    etmax_rules *rules = &search->worker->rules;
    if (!gate_open && etmax_rule_on(rules, ETMAX_RULE_PAPER_GATING)) {
        etmax_count_pruning(rules, ETMAX_RULE_PAPER_GATING);
        return true;
    }
    return bound(search, at, job);
}

/* The sequence has the job at the next position. */
static void show_pruned(const tree *search, etmax_event event) {
    int32_t length = search->position + 1;
    etmax_show(search->worker, event, search->sequence, &length);
}

/* Makes the child that places the job next. False if it is pruned. */
static bool make_child(tree *search, int32_t job) {
    etmax_rules *rules = &search->worker->rules;
    const etmax_instance *instance = search->instance;
    node *parent = &search->path[search->position];
    node *child = parent + 1;
    int64_t end = etmax_f2_run(instance, job, parent->free_at, child->free_at);
    search->sequence[search->position] = job;
    child->bound = etmax_incur(instance, parent->bound, job, end);
    child->next_child = search->position + 1;
    if (etmax_rule_on(rules, ETMAX_RULE_PAPER_INCURRED) && hopeless(search, child)) {
        etmax_count_pruning(rules, ETMAX_RULE_PAPER_INCURRED);
        show_pruned(search, ETMAX_PREFIX_PRUNED);
        return false;
    }
    int32_t depth = search->position + 1 - instance->prefix_length;
    if (search->type != ETMAX_SHOP_GENERAL && depth > 1 &&
        etmax_rule_on(rules, ETMAX_RULE_PAPER_NEIGHBOURS) &&
        etmax_neighbours_dominated(instance, search->type, parent[-1].free_at,
                                   search->sequence[search->position - 1], job)) {
        etmax_count_pruning(rules, ETMAX_RULE_PAPER_NEIGHBOURS);
        show_pruned(search, ETMAX_PREFIX_DOMINATED);
        return false;
    }
    bool kept = bound_if_gate_open(search, etmax_tardiness_gate_open(search->gates, depth),
                                   bound_tardiness, child, job) &&
                bound_if_gate_open(search, etmax_earliness_gate_open(search->gates, depth),
                                   bound_earliness, child, job);
    if (!kept) {
        show_pruned(search, ETMAX_PREFIX_PRUNED);
    }
    return kept;
}

/* Moves the job to the head of each list, where it no longer counts as unplaced. */
static void descend(tree *search, int32_t job) {
    int32_t head = search->position++;
    for (int kind = 0; kind < LIST_COUNT; kind++) {
        int32_t *jobs = search->lists[kind];
        int32_t place = head;
        for (int32_t carried = jobs[head]; carried != job;) {
            int32_t next = jobs[++place];
            jobs[place] = carried;
            carried = next;
        }
        search->path[head + 1].place[kind] = place;
    }
}

static void ascend(tree *search) {
    int32_t head = --search->position;
    for (int kind = 0; kind < LIST_COUNT; kind++) {
        int32_t *jobs = search->lists[kind];
        int32_t place = search->path[head + 1].place[kind];
        memmove(jobs + head, jobs + head + 1, (size_t)(place - head) * sizeof *jobs);
        jobs[place] = search->sequence[head];
    }
}

static void explore(tree *search) {
    const etmax_instance *instance = search->instance;
    for (;;) {
        node *at = &search->path[search->position];
        if (search->position == instance->jobs) {
            etmax_offer(search->worker, search->sequence);
        }
        if (at->next_child < instance->jobs && !hopeless(search, at)) {
            int32_t job = search->lists[BY_GUIDE][at->next_child++];
            if (!etmax_visit(search->worker, instance->jobs - search->position)) {
                return;
            }
            if (make_child(search, job)) {
                descend(search, job);
            }
        } else if (search->position > instance->prefix_length) {
            ascend(search);
        } else {
            etmax_raise_bound(search->worker, etmax_best_value(search->worker));
            return;
        }
    }
}

/* The root takes every bound, whatever the gates say. Theorem 5 is used nowhere else. */
static void bound_root(tree *search, const int32_t *by_mst2) {
    node *root = &search->path[search->position];
    root->bound = etmax_run_prefix(search->instance, 0, root->free_at);
    root->next_child = search->position;
    if (apply_theorem(search, ETMAX_RULE_PAPER_MST2_TARDINESS, etmax_mst2_tardiness,
                      remaining(search, by_mst2, root, ETMAX_NO_JOB), root,
                      &root->bound.tardiness) &&
        bound_tardiness(search, root, ETMAX_NO_JOB)) {
        bound_earliness(search, root, ETMAX_NO_JOB);
    }
    etmax_raise_bound(search->worker, etmax_cost(search->instance, root->bound));
    etmax_remaining all = remaining(search, search->lists[BY_JOHNSON], root, ETMAX_NO_JOB);
    search->gates = etmax_paper_gates(&all);
}

/* NULL when out of memory, or when the engine has stopped: sorting many jobs takes a while. */
static int32_t *sorted_in_time(etmax_worker *worker, etmax_order order) {
    return etmax_spend(worker, 8 * (int64_t)worker->instance->jobs)
               ? etmax_ordered_sequence(worker->instance, order)
               : NULL;
}

bool etmax_paper_search(etmax_worker *worker, const int32_t *guide) {
    const etmax_instance *instance = worker->instance;
    size_t jobs = (size_t)instance->jobs;
    tree search = {
        .worker = worker,
        .instance = instance,
        .type = etmax_classify_shop(instance),
        .position = instance->prefix_length,
        .sequence = etmax_duplicate(guide, jobs, sizeof *guide),
        .lists = {[BY_GUIDE] = etmax_duplicate(guide, jobs, sizeof *guide),
                  [BY_EDD] = sorted_in_time(worker, ETMAX_ORDER_EDD),
                  [BY_MST] = sorted_in_time(worker, ETMAX_ORDER_MST),
                  [BY_JOHNSON] = sorted_in_time(worker, ETMAX_ORDER_JOHNSON)},
        .path = etmax_alloc(jobs + 1, sizeof(node)),
    };
    int32_t *by_mst2 = sorted_in_time(worker, ETMAX_ORDER_MST2);
    bool allocated = search.sequence && search.path && by_mst2;
    for (int kind = 0; kind < LIST_COUNT; kind++) {
        allocated = allocated && search.lists[kind];
    }
    if (allocated) {
        bound_root(&search, by_mst2);
        explore(&search);
    }
    for (int kind = 0; kind < LIST_COUNT; kind++) {
        free(search.lists[kind]);
    }
    free(search.sequence);
    free(search.path);
    free(by_mst2);
    return allocated || etmax_stopped(worker);
}
