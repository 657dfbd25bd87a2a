#include "bnb/general/tree.h"

#include "support/alloc.h"

enum { BATCH = 16, EAGER_BATCH = 3, WORTH_RECORDING = 3 /* nodes */ };

typedef struct child {
    int64_t rank;
    int32_t job;
} child;

/* A level keeps a batch of its children, and lists them again for the next batch. */
typedef struct etmax_level {
    etmax_case node;
    etmax_job_set prefix; /* kept only with a guide */
    int32_t position;     /* of the core's first job */
    uint64_t nodes_before;
    unsigned reasons;
    etmax_side side;
    bool more;
    int32_t count;
    int32_t next;
    child batch[BATCH];
} level;

bool etmax_tree_open(etmax_tree *tree, const etmax_plant *plant, etmax_memo *memo,
                     etmax_worker *worker) {
    size_t levels = (size_t)plant->jobs + 1;
    *tree = (etmax_tree){
        .memo = memo,
        .levels = etmax_alloc(levels, sizeof(level)),
        .frames = etmax_alloc(levels, etmax_row(plant, ETMAX_FRAME_ROWS) * sizeof(int64_t)),
        .sequence = etmax_alloc((size_t)worker->instance->jobs, sizeof(int32_t)),
        .place = etmax_alloc((size_t)worker->instance->jobs, sizeof(int32_t)),
    };
    return tree->levels && tree->frames && tree->sequence && tree->place &&
           etmax_core_open(&tree->core, plant, worker) && etmax_ends_open(&tree->ends, plant);
}

void etmax_tree_close(etmax_tree *tree) {
    etmax_core_close(&tree->core);
    etmax_ends_close(&tree->ends);
    free(tree->levels);
    free(tree->frames);
    free(tree->sequence);
    free(tree->place);
}

static int64_t idle_time(const etmax_tree *tree, etmax_side side, int32_t job) {
    const etmax_plant *plant = tree->core.plant;
    const etmax_end *end = &tree->ends.end[side];
    const int64_t *start = end->start + etmax_row(plant, job);
    int64_t idle = 0;
    for (int32_t machine = 0; machine < plant->machines; machine++) {
        idle = etmax_saturating_add(idle, start[machine] - end->least[machine]);
    }
    return idle;
}

/* Lower ranks go first. False if the guide rules the child out. */
static bool rank_child(etmax_tree *tree, level *at, child *next) {
    const etmax_core *core = &tree->core;
    int64_t sign = at->side == ETMAX_FIRST ? 1 : -1;
    if (tree->plan.guide) {
        etmax_append(core, next->job, at->node.frame.free_at, tree->ends.row);
        etmax_job_set set = etmax_set_with(at->prefix, next->job);
        next->rank = -etmax_lattice_slack(tree->plan.guide, set, tree->ends.row);
        if (next->rank > 0) {
            at->reasons |= core->waiting ? 0 : ETMAX_ON_START | ETMAX_ON_SUFFIX;
            return !etmax_prune(core->worker, ETMAX_RULE_LATTICE);
        }
    } else if (tree->plan.taste == ETMAX_LEAST_IDLE) {
        next->rank = idle_time(tree, at->side, next->job);
    } else if (tree->plan.taste == ETMAX_MOST_SLACK) {
        next->rank = -etmax_end_slack(&tree->ends, core, at->side, next->job);
    } else if (tree->plan.taste == ETMAX_LIKE_INCUMBENT) {
        next->rank = sign * tree->place[core->plant->original[next->job]];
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
    const etmax_end *end = &tree->ends.end[at->side];
    int32_t size = tree->core.worker->rules.eager ? EAGER_BATCH : BATCH;
    at->count = at->next = 0;
    at->more = false;
    for (int32_t i = 0; i < end->count; i++) {
        child next = {0, end->jobs[i]};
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

/* Lists the children of a new node; none if it is refuted. */
static void open_level(etmax_tree *tree, level *at) {
    etmax_core *core = &tree->core;
    etmax_worker *worker = core->worker;
    at->nodes_before = worker->nodes;
    at->reasons = 0;
    at->count = at->next = 0;
    at->more = false;
    if (!etmax_visit(worker, 2 * (int64_t)etmax_row(core->plant, core->count))) {
        return;
    }
    if (etmax_memo_refutes(tree->memo, &at->node, &at->reasons)) {
        etmax_prune(worker, ETMAX_RULE_REFUTED_CORE);
        return;
    }
    bool possible = etmax_find_ends(&tree->ends, core, at->node.frame);
    at->reasons = tree->ends.reasons;
    if (possible) {
        at->side = tree->plan.guide ? ETMAX_FIRST : etmax_narrower_side(&tree->ends, core);
        fill_batch(tree, at, (child){INT64_MIN, 0});
    }
}

static int32_t next_child(etmax_tree *tree, level *at) {
    if (at->next == at->count && at->more &&
        etmax_find_ends(&tree->ends, &tree->core, at->node.frame)) {
        fill_batch(tree, at, at->batch[at->count - 1]);
    }
    return at->next < at->count ? at->batch[at->next++].job : ETMAX_NO_JOB;
}

/* Sets up the level below, and takes the job out of the core. */
static void descend(etmax_tree *tree, level *at, int32_t job) {
    etmax_core *core = &tree->core;
    const etmax_plant *plant = core->plant;
    level *below = at + 1;
    etmax_frame from = at->node.frame;
    etmax_frame to = etmax_frame_at(plant, from.free_at + etmax_row(plant, ETMAX_FRAME_ROWS));
    etmax_copy_rows(plant, to.free_at, from.free_at, ETMAX_FRAME_ROWS);
    below->node = at->node;
    below->node.frame = to;
    below->node.placed = etmax_print_toggle(at->node.placed, job);
    below->position = at->position;
    below->prefix = tree->plan.guide ? etmax_set_with(at->prefix, job) : at->prefix;
    if (at->side == ETMAX_FIRST) {
        etmax_append(core, job, from.free_at, to.free_at);
        tree->sequence[below->position++] = plant->original[job];
    } else {
        etmax_prepend_deadline(core, job, from.deadline, to.deadline);
        below->node.suffix = etmax_print_add(at->node.suffix, (uint64_t)job);
        tree->sequence[at->position + core->count - 1] = plant->original[job];
    }
    etmax_core_toggle(core, job);
}

/* Whether a job of the suffix is too early shows only now, when the ends meet. */
static bool accept_leaf(etmax_tree *tree, level *leaf) {
    etmax_worker *worker = tree->core.worker;
    *leaf = (level){.nodes_before = worker->nodes, .reasons = ETMAX_ON_START | ETMAX_ON_SUFFIX};
    return leaf - tree->levels < tree->core.plant->jobs ||
           etmax_attains(worker->instance, etmax_offer(worker, tree->sequence), tree->core.limits);
}

/* If no window of the core starts after the last machine is free, the limit on earliness plays no
 * part in the core, and the refutation holds for any. */
static void record(etmax_tree *tree, const level *at, uint64_t nodes) {
    const etmax_core *core = &tree->core;
    etmax_case node = at->node;
    int32_t latest = core->plant->jobs - 1;
    while (!core->open[latest]) {
        latest--;
    }
    if (!(at->reasons & ETMAX_ON_SUFFIX) &&
        etmax_window_start(core, latest) <= node.frame.free_at[core->plant->machines - 1]) {
        node.limits.earliness = ETMAX_NEVER;
    }
    etmax_memo_record(tree->memo, &node, at->reasons, nodes);
}

static level *ascend(etmax_tree *tree, level *at) {
    level *above = at - 1;
    above->reasons |= at->reasons;
    etmax_core_toggle(&tree->core, above->batch[above->next - 1].job);
    return above;
}

static etmax_answer explore(etmax_tree *tree, level **deepest) {
    etmax_worker *worker = tree->core.worker;
    level *at = tree->levels;
    open_level(tree, at);
    for (;; *deepest = at) {
        int32_t job = next_child(tree, at);
        if (etmax_stopped(worker)) {
            return ETMAX_UNDECIDED;
        }
        if (job == ETMAX_NO_JOB) {
            uint64_t nodes = worker->nodes - at->nodes_before;
            if (nodes >= WORTH_RECORDING) {
                record(tree, at, nodes);
            }
            if (at == tree->levels) {
                return ETMAX_REFUTED;
            }
            at = ascend(tree, at);
        } else if (worker->nodes - tree->levels->nodes_before > tree->plan.budget) {
            return ETMAX_UNDECIDED;
        } else {
            descend(tree, at, job);
            *deepest = ++at;
            if (tree->core.count > 0) {
                open_level(tree, at);
            } else if (accept_leaf(tree, at)) {
                return ETMAX_FOUND;
            }
        }
    }
}

etmax_answer etmax_tree_search(etmax_tree *tree, etmax_plan plan) {
    etmax_core *core = &tree->core;
    const etmax_instance *instance = core->worker->instance;
    level *at = tree->levels;
    tree->plan = plan;
    *at = (level){
        .node = {.limits = core->limits,
                 .waiting = core->waiting,
                 .frame = etmax_frame_at(core->plant, tree->frames)},
        .position = instance->prefix_length,
    };
    if (!etmax_root_frame(core, at->node.frame)) {
        return ETMAX_REFUTED;
    }
    for (int32_t job = 0; job < core->plant->jobs; job++) {
        at->node.placed =
            core->open[job] ? at->node.placed : etmax_print_toggle(at->node.placed, job);
    }
    etmax_copy_incumbent(core->worker, tree->sequence);
    for (int32_t position = 0; position < instance->jobs; position++) {
        tree->place[tree->sequence[position]] = position;
    }
    etmax_answer answer = explore(tree, &at);
    while (at > tree->levels) {
        at = ascend(tree, at);
    }
    return answer;
}
