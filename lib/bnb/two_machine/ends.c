#include "bnb/two_machine/ends.h"

#include "bounds/two_machine/bounds.h"
#include "dominance/two_machine/twins.h"
#include "support/alloc.h"

/* A node holds this many children at a time, and lists its candidates again for more. */
enum { BATCH = 12 };
enum { FAILURE_PRIOR = 8, FAILURE_MEMORY = 256 };

static const struct {
    etmax_rule rule;
    etmax_segment_bound *excess;
} BOUNDS[] = {
#define SEGMENT_BOUND(identifier, name, function, file, covered)                                   \
    {ETMAX_RULE_##identifier, function},
#include "rules.def"
};

typedef struct child {
    int64_t priority; /* the least goes first; then the lower job */
    int32_t job;
} child;

typedef struct etmax_ends_node {
    etmax_segment segment;
    etmax_end end;
    etmax_positions positions; /* to take back the child in hand */
    int32_t front;             /* where the segment begins in the order */
    int32_t left;              /* children not tried yet */
    int32_t next;              /* of the batch */
    child batch[BATCH];
} node;

bool etmax_ends_search_open(etmax_ends_search *search, etmax_f2_context *context) {
    size_t count = context->shop.equal_windows ? 0 : (size_t)context->shop.count;
    *search = (etmax_ends_search){
        .context = context,
        .candidates = {.ends = context->marks, .scratch = context->scratch},
        .completion = {context->scratch, etmax_alloc(count, sizeof(int32_t)),
                       etmax_alloc(count, sizeof(etmax_heap_entry))},
    };
    return search->completion.list && search->completion.heap;
}

void etmax_ends_search_close(etmax_ends_search *search) {
    free(search->completion.list);
    free(search->completion.heap);
    free(search->path);
}

/* Applies the bounds and the dominance rule. False if they refute the segment. */
static bool find_candidates(etmax_ends_search *search, const etmax_segment *segment) {
    etmax_rules *rules = &search->context->worker->rules;
    const etmax_f2_node shown = {segment, &search->candidates};
    etmax_list_f2_candidates(segment, &search->candidates);
    for (size_t i = 0; i < sizeof BOUNDS / sizeof *BOUNDS; i++) {
        if (etmax_rule_on(rules, BOUNDS[i].rule) &&
            BOUNDS[i].excess(segment, &search->candidates) > 0) {
            etmax_count_pruning(rules, BOUNDS[i].rule);
            return false;
        }
        etmax_show(search->context->worker, ETMAX_SEGMENT_NARROWED, &shown, &BOUNDS[i].rule);
    }
    if (etmax_rule_on(rules, ETMAX_RULE_PAIR_TWINS)) {
        etmax_count_prunings(
            rules, ETMAX_RULE_PAIR_TWINS,
            etmax_strike_twins(segment, search->context->twin_chain, search->candidates.ends));
    }
    return true;
}

static int64_t priority(const etmax_ends_search *search, const node *at, int32_t job) {
    const etmax_f2_shop *shop = at->segment.shop;
    const etmax_f2_job *times = &shop->job[job];
    int64_t sign = at->end == ETMAX_FRONT ? 1 : -1;
    if (search->child_order == ETMAX_F2_BY_JOHNSON) {
        return sign * shop->kind[job];
    }
    if (at->end == ETMAX_FRONT) {
        return etmax_latest_start(times);
    }
    if (at->segment.least_end != ETMAX_LONG_AGO) {
        return times->first - times->second; /* a late end takes backlog behind it */
    }
    return times->first - etmax_latest_start(times);
}

static bool precedes(child a, child b) {
    return a.priority < b.priority || (a.priority == b.priority && a.job < b.job);
}

/* Takes the best candidates that come after `last`. */
static void fill_batch(const etmax_ends_search *search, node *at, child last) {
    int32_t filled = 0;
    for (int32_t position = 0; position < at->segment.count; position++) {
        int32_t job = at->segment.by_release[position];
        if (!(search->candidates.ends[job] & at->end)) {
            continue;
        }
        child next = {priority(search, at, job), job};
        if (!precedes(last, next) || (filled == BATCH && !precedes(next, at->batch[BATCH - 1]))) {
            continue;
        }
        int32_t place = filled < BATCH ? filled++ : BATCH - 1;
        for (; place > 0 && precedes(next, at->batch[place - 1]); place--) {
            at->batch[place] = at->batch[place - 1];
        }
        at->batch[place] = next;
    }
    at->next = 0;
}

/* Finds the children of a node that has jobs; a refuted node has none. */
static void expand(etmax_ends_search *search, node *at) {
    etmax_rules *rules = &search->context->worker->rules;
    if (etmax_rule_on(rules, ETMAX_RULE_PAIR_TABLE) &&
        etmax_f2_table_refutes(search->context->table, &at->segment)) {
        etmax_count_pruning(rules, ETMAX_RULE_PAIR_TABLE);
        return;
    }
    if (!find_candidates(search, &at->segment)) {
        return;
    }
    int32_t fronts = 0;
    int32_t backs = 0;
    for (int32_t position = 0; position < at->segment.count; position++) {
        uint8_t ends = search->candidates.ends[at->segment.by_release[position]];
        fronts += (ends & ETMAX_FRONT) != 0;
        backs += (ends & ETMAX_BACK) != 0;
    }
    /* Fail first: the end with fewer children, weighed by where the search has been failing. */
    bool front = (int64_t)(fronts - 1) * (search->failures[1] + FAILURE_PRIOR) <=
                 (int64_t)(backs - 1) * (search->failures[0] + FAILURE_PRIOR);
    at->end = front ? ETMAX_FRONT : ETMAX_BACK;
    at->left = front ? fronts : backs;
    fill_batch(search, at, (child){INT64_MIN, 0});
}

static void note_failure(etmax_ends_search *search, etmax_end end) {
    int32_t *failures = search->failures;
    failures[end == ETMAX_BACK]++;
    if (failures[0] + failures[1] > FAILURE_MEMORY) {
        failures[0] /= 2;
        failures[1] /= 2;
    }
}

static bool reserve_path(etmax_ends_search *search, size_t length) {
    node *room = etmax_grow(search->path, length, &search->capacity, sizeof *room);
    if (!room) {
        etmax_give_up(search->context->worker);
        return false;
    }
    search->path = room;
    return true;
}

/* Places the node's next child, which makes the next node of the path. */
static void descend(etmax_ends_search *search, node *at, int32_t *order) {
    if (at->next == BATCH) {
        find_candidates(search, &at->segment);
        fill_batch(search, at, at->batch[BATCH - 1]);
    }
    int32_t job = at->batch[at->next++].job;
    at->left--;
    order[at->front + (at->end == ETMAX_FRONT ? 0 : at->segment.count - 1)] = job;
    at[1].segment = at->segment;
    at[1].front = at->front + (at->end == ETMAX_FRONT);
    at->positions = etmax_segment_place(&at[1].segment, job, at->end);
}

/* Gives a new node its children. True if it has found the rest of a solution instead, which it
 * tries greedily if the search is `diving` deeper than before. */
static bool enter(etmax_ends_search *search, node *at, bool diving, int32_t *order) {
    etmax_rules *rules = &search->context->worker->rules;
    const etmax_segment *segment = &at->segment;
    at->left = at->next = 0;
    if (segment->count == 0) {
        return etmax_segment_solved_by(segment, order);
    }
    expand(search, at);
    if (at->left <= 1 || !diving || segment->count <= rules->thresholds.jobs_without_completion ||
        !etmax_rule_on(rules, ETMAX_RULE_PAIR_COMPLETION)) {
        return false;
    }
    bool completed = etmax_complete_segment(segment, search->candidates.need, search->completion,
                                            order + at->front);
    etmax_count_prunings(rules, ETMAX_RULE_PAIR_COMPLETION, completed);
    return completed;
}

etmax_answer etmax_branch_at_ends(etmax_ends_search *search, const etmax_segment *segment,
                                  etmax_f2_child_order child_order, uint64_t effort,
                                  int32_t *order) {
    etmax_f2_context *context = search->context;
    if (!reserve_path(search, 1)) {
        return ETMAX_UNDECIDED;
    }
    search->child_order = child_order;
    search->path[0] = (node){.segment = *segment};
    etmax_answer answer = ETMAX_UNDECIDED;
    size_t depth = 0;
    size_t deepest = 0;
    uint64_t deadline = context->effort + effort;
    while (reserve_path(search, depth + 2)) {
        node *at = &search->path[depth];
        if (!etmax_f2_visit(context, (int64_t)etmax_node_effort(&at->segment), deadline)) {
            break;
        }
        if (enter(search, at, depth >= deepest, order)) {
            answer = ETMAX_FOUND;
            break;
        }
        deepest = at->left > 0 && depth >= deepest ? depth + 1 : deepest;
        if (at->left == 0 && depth > 0) {
            note_failure(search, at[-1].end);
        }
        for (; at->left == 0; at--, depth--) {
            etmax_show(context->worker, ETMAX_SEGMENT_REFUTED, &at->segment, NULL);
            if (at->next > 0) { /* a node without children is as quick to refute again */
                etmax_f2_table_store(context->table, &at->segment);
            }
            if (depth == 0) {
                return ETMAX_REFUTED;
            }
            etmax_segment_unplace(&at[-1].segment, at[-1].end, at[-1].positions);
        }
        descend(search, at, order);
        depth++;
    }
    while (depth-- > 0) {
        const node *at = &search->path[depth];
        etmax_segment_unplace(&at->segment, at->end, at->positions);
    }
    return answer;
}
