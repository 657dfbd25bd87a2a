#include "bnb/general/tree.h"

#include "bnb/general/node.h"
#include "support/alloc.h"

enum { WORTH_RECORDING = 3 /* nodes */ };

typedef etmax_child child;
typedef etmax_level level;

bool etmax_tree_open(etmax_tree *tree, const etmax_fm_context *context) {
    const etmax_fm_shop *shop = context->question.shop;
    size_t levels = (size_t)shop->jobs + 1;
    *tree = (etmax_tree){
        .context = context,
        .levels = etmax_alloc(levels, sizeof(level)),
        .rows = etmax_alloc(levels, etmax_row(shop, ETMAX_AVAILABILITY_ROWS) * sizeof(int64_t)),
        .sequence = etmax_alloc((size_t)shop->instance->jobs, sizeof(int32_t)),
        .place = etmax_alloc((size_t)shop->instance->jobs, sizeof(int32_t)),
    };
    return tree->levels && tree->rows && tree->sequence && tree->place &&
           etmax_core_open(&tree->core, &context->question) &&
           etmax_fm_candidates_open(&tree->candidates, shop);
}

void etmax_tree_close(etmax_tree *tree) {
    etmax_core_close(&tree->core);
    etmax_fm_candidates_close(&tree->candidates);
    free(tree->levels);
    free(tree->rows);
    free(tree->sequence);
    free(tree->place);
}

static int64_t idle_time(const etmax_tree *tree, etmax_side side, int32_t job) {
    const etmax_fm_shop *shop = tree->core.shop;
    const etmax_candidate_list *end = &tree->candidates.at[side];
    int64_t idle = 0;
    for (int32_t machine = 0; machine < shop->machines; machine++) {
        idle = etmax_saturating_add(idle, etmax_start_of(end, job, machine) - end->least[machine]);
    }
    return idle;
}

/* Lower ranks go first. False if the guide rules the child out. */
static bool rank_child(etmax_tree *tree, level *at, child *next) {
    const etmax_core *core = &tree->core;
    int64_t sign = at->side == ETMAX_FIRST ? 1 : -1;
    if (tree->plan.guide) {
        etmax_availability after = at->node.available;
        after.free_at = tree->context->bounder.rows;
        etmax_copy_rows(core->shop, after.free_at, at->node.available.free_at, 1);
        etmax_append(core, next->job, &after);
        const etmax_members *all = &tree->plan.guide->members;
        int32_t size = core->shop->jobs - core->count;
        etmax_job_set set = at->prefix;
        next->rank = etmax_extend_set(all, size, all->member[next->job], &set)
                         ? -etmax_lattice_slack(tree->plan.guide, set, size + 1, after)
                         : 1;
        if (next->rank > 0) {
            at->reasons |= core->waiting ? 0 : ETMAX_ON_START | ETMAX_ON_SUFFIX;
            etmax_count_pruning(&tree->context->worker->rules, ETMAX_RULE_LATTICE);
            return false;
        }
    } else if (tree->candidates.at[at->side].count == 1) {
        next->rank = 0;
    } else if (tree->plan.child_order == ETMAX_FM_LEAST_IDLE) {
        next->rank = idle_time(tree, at->side, next->job);
    } else if (tree->plan.child_order == ETMAX_FM_MOST_SLACK) {
        next->rank = -etmax_lane_get(&tree->candidates.at[at->side].slack, next->job, 0);
    } else if (tree->plan.child_order == ETMAX_FM_LIKE_INCUMBENT) {
        next->rank = sign * tree->place[core->shop->original[next->job]];
    } else {
        next->rank = sign * next->job;
    }
    return true;
}

static bool precedes(child one, child other) {
    return one.rank != other.rank ? one.rank < other.rank : one.job < other.job;
}

/* Keeps the first children that come after `done`. */
static void fill_batch(etmax_tree *tree, level *at, child done) {
    const etmax_candidate_list *end = &tree->candidates.at[at->side];
    int32_t size = tree->context->worker->rules.thresholds.children_a_batch;
    at->count = at->next = 0;
    at->more = false;
    for (etmax_job_cursor cursor = etmax_candidates_of(end); etmax_next_job(&cursor);) {
        child next = {0, cursor.job};
        if (!etmax_spend(tree->context->worker, tree->core.shop->machines)) {
            return;
        }
        if (!rank_child(tree, at, &next) || !precedes(done, next)) {
            continue;
        }
        at->more = at->count == size;
        if (at->more && precedes(at->batch[size - 1], next)) {
            continue;
        }
        int32_t place = at->more ? size - 1 : at->count++;
        for (; place > 0 && precedes(next, at->batch[place - 1]); place--) {
            at->batch[place] = at->batch[place - 1];
        }
        at->batch[place] = next;
    }
}

static bool is_known(const etmax_tree *tree, level *at) {
    etmax_fm_lookup known = etmax_fm_table_look_up(tree->context->table, &at->node);
    if (known.refuted) {
        at->reasons = known.reasons;
        etmax_count_pruning(&tree->context->worker->rules, ETMAX_RULE_REFUTED_CORE);
    }
    return known.refuted;
}

/* Lists the children of a new node; none if it is refuted. */
static void open_level(etmax_tree *tree, level *at) {
    etmax_core *core = &tree->core;
    etmax_worker *worker = tree->context->worker;
    at->nodes_before = worker->nodes;
    at->reasons = 0;
    at->count = at->next = 0;
    at->more = false;
    if (!etmax_visit(worker, etmax_node_steps(core->shop))) {
        return;
    }
    /* The table comes first only where the bounds take longer than a cache miss. */
    bool table_first = core->count > worker->rules.thresholds.jobs_with_bounds_before_table ||
                       core->shop->changeovers;
    if ((table_first && is_known(tree, at)) ||
        !etmax_find_candidates(tree->context, core, at->node.available, &tree->candidates,
                               &at->reasons) ||
        (!table_first && is_known(tree, at))) {
        return;
    }
    at->side = tree->plan.guide ? ETMAX_FIRST : etmax_narrower_side(&tree->candidates);
    fill_batch(tree, at, (child){INT64_MIN, 0});
}

static int32_t next_child(etmax_tree *tree, level *at) {
    if (at->next == at->count && at->more &&
        etmax_find_candidates(tree->context, &tree->core, at->node.available, &tree->candidates,
                              &at->reasons)) {
        fill_batch(tree, at, at->batch[at->count - 1]);
    }
    return at->next < at->count ? at->batch[at->next++].job : ETMAX_NO_JOB;
}

/* Sets up the level below, and takes the job out of the core. */
static void descend(etmax_tree *tree, level *at, int32_t job) {
    etmax_core *core = &tree->core;
    const etmax_fm_shop *shop = core->shop;
    level *below = at + 1;
    int64_t *rows = at->node.available.free_at + etmax_row(shop, ETMAX_AVAILABILITY_ROWS);
    etmax_copy_rows(shop, rows, at->node.available.free_at, ETMAX_AVAILABILITY_ROWS);
    below->node = at->node;
    below->node.available.free_at = rows;
    below->node.available.deadline = rows + shop->machines;
    below->node.placed = etmax_hash_toggle(at->node.placed, job);
    below->position = at->position;
    below->prefix = at->prefix;
    if (tree->plan.guide) {
        const etmax_members *all = &tree->plan.guide->members;
        (void)etmax_extend_set(all, (int32_t)(at - tree->levels), all->member[job], &below->prefix);
    }
    if (at->side == ETMAX_FIRST) {
        etmax_append(core, job, &below->node.available);
        tree->sequence[below->position++] = shop->original[job];
    } else {
        etmax_prepend(core, job, &below->node.available);
        below->node.suffix = etmax_hash_add(at->node.suffix, (uint64_t)job);
        tree->sequence[at->position + core->count - 1] = shop->original[job];
    }
    etmax_core_toggle(core, job);
}

/* Offers the sequence. False if a job of the suffix is too early, or too tardy by the changeover
 * where the ends meet, which shows only now. */
static bool offer_leaf(etmax_tree *tree, level *leaf) {
    etmax_worker *worker = tree->context->worker;
    *leaf = (level){.nodes_before = worker->nodes, .reasons = ETMAX_ON_START | ETMAX_ON_SUFFIX};
    if (leaf - tree->levels < tree->core.shop->jobs) {
        return true;
    }
    return etmax_offer_within(worker, tree->sequence, tree->core.question->limits);
}

/* If no window of the core starts after the last machine is free, the limit on earliness plays no
 * part in the core, and the refutation holds for any. */
static void record(etmax_tree *tree, const level *at, uint64_t nodes) {
    const etmax_core *core = &tree->core;
    etmax_fm_key node = at->node;
    if (!(at->reasons & ETMAX_ON_SUFFIX) &&
        etmax_latest_opening(core) <= node.available.free_at[core->shop->machines - 1]) {
        node.limits.earliness = ETMAX_NEVER;
    }
    etmax_fm_table_store(tree->context->table, &node, at->reasons, nodes);
}

static level *ascend(etmax_tree *tree, level *at) {
    level *above = at - 1;
    above->reasons |= at->reasons;
    etmax_core_toggle(&tree->core, above->batch[above->next - 1].job);
    return above;
}

static etmax_answer explore(etmax_tree *tree, level **deepest) {
    etmax_worker *worker = tree->context->worker;
    uint64_t started = worker->effort;
    level *at = tree->levels;
    open_level(tree, at);
    for (;; *deepest = at) {
        int32_t job = next_child(tree, at);
        if (etmax_stopped(worker)) {
            return ETMAX_UNDECIDED;
        }
        if (job == ETMAX_NO_JOB) {
            etmax_show(worker, ETMAX_CORE_REFUTED, tree, at);
            uint64_t nodes = worker->nodes - at->nodes_before;
            if (nodes >= WORTH_RECORDING) {
                record(tree, at, nodes);
            }
            if (at == tree->levels) {
                return ETMAX_REFUTED;
            }
            at = ascend(tree, at);
        } else if (worker->effort - started > tree->plan.budget) {
            return ETMAX_UNDECIDED;
        } else {
            descend(tree, at, job);
            *deepest = ++at;
            if (tree->core.count > 0) {
                open_level(tree, at);
            } else if (offer_leaf(tree, at)) {
                return ETMAX_FOUND;
            }
        }
    }
}

etmax_answer etmax_tree_search(etmax_tree *tree, etmax_plan plan) {
    etmax_core *core = &tree->core;
    const etmax_instance *instance = core->shop->instance;
    level *at = tree->levels;
    tree->plan = plan;
    *at = (level){
        .node = {.limits = core->question->limits,
                 .waiting = core->waiting,
                 .available = etmax_availability_at(core->shop, tree->rows)},
        .position = instance->prefix_length,
    };
    if (!etmax_find_root_availability(core, &at->node.available)) {
        return ETMAX_REFUTED;
    }
    for (int32_t job = 0; job < core->shop->jobs; job++) {
        at->node.placed =
            etmax_in_core(core, job) ? at->node.placed : etmax_hash_toggle(at->node.placed, job);
    }
    etmax_copy_incumbent(tree->context->worker, tree->sequence);
    for (int32_t position = 0; position < instance->jobs; position++) {
        tree->place[tree->sequence[position]] = position;
    }
    etmax_answer answer = explore(tree, &at);
    while (at > tree->levels) {
        at = ascend(tree, at);
    }
    return answer;
}
