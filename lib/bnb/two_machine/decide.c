#include "bnb/two_machine/decide.h"

/* A round is this many times as long as the one before, and the first has at least so many nodes.
 */
enum { ROUND_GROWTH = 8, SHORTEST_ROUND = 24 };

/* The kinds of segment, by the idle time that their releases need: no more than one job can bring,
 * than a few can, or more. */
enum { WAITING = 1, NO_NEED = 2, SMALL_NEED = 4, FAIR_NEED = 8, GREAT_NEED = 16, FEW_JOBS = 3 };
enum {
    MUCH_NEED = FAIR_NEED | GREAT_NEED,
    NO_WAITING = NO_NEED | SMALL_NEED | MUCH_NEED,
    ANY = WAITING | NO_WAITING
};

/* For the search at both ends, which cannot be switched off. */
#define ALWAYS ETMAX_RULE_COUNT

static const etmax_rule RULE_OF[] = {
    [ETMAX_ENDS_BY_JOHNSON] = ALWAYS,
    [ETMAX_ENDS_BY_WINDOW] = ALWAYS,
    [ETMAX_ENDS_BY_ROTATION] = ALWAYS,
    [ETMAX_FRINGES] = ETMAX_RULE_PAIR_FRINGES,
    [ETMAX_LOCAL_SEARCH] = ETMAX_RULE_LOCAL_SEARCH,
    [ETMAX_PREFIXES] = ETMAX_RULE_PAIR_PREFIXES,
    [ETMAX_RELAXED_PREFIXES] = ETMAX_RULE_PAIR_PREFIXES,
    [ETMAX_SPLIT] = ETMAX_RULE_PAIR_SPLIT,
};

typedef struct etmax_attempt {
    etmax_procedure procedure;
    int kinds;
    uint64_t nodes;      /* its effort: this many nodes, */
    uint64_t sixteenths; /* and this much of the round's */
} attempt;

/* Each list ends with an attempt for no kind. */
static const attempt FIRST_ATTEMPTS[] = {
    {ETMAX_ENDS_BY_JOHNSON, ANY, 2, 0},
    {ETMAX_FRINGES, ANY & ~GREAT_NEED, 4, 0},
    {ETMAX_SPLIT, MUCH_NEED, 16, 0},
    {ETMAX_ENDS_BY_JOHNSON, ANY & ~MUCH_NEED, 16, 0},
    {0},
};

static const attempt ROUND_ATTEMPTS[] = {
    {ETMAX_FRINGES, ANY & ~MUCH_NEED, 0, 16},
    {ETMAX_RELAXED_PREFIXES, NO_WAITING, 8, 4},
    {ETMAX_PREFIXES, WAITING, 0, 8},
    {ETMAX_LOCAL_SEARCH, ANY, 0, 3},
    {ETMAX_SPLIT, MUCH_NEED, 0, 8},
    {ETMAX_ENDS_BY_ROTATION, ANY & ~MUCH_NEED, 24, 4},
    {ETMAX_FRINGES, FAIR_NEED, 0, 4},
    {ETMAX_SPLIT, SMALL_NEED, 0, 1},
    {ETMAX_ENDS_BY_ROTATION, MUCH_NEED, 0, 2},
    {0},
};

static const attempt PART_ATTEMPTS[] = {
    {ETMAX_ENDS_BY_JOHNSON, WAITING, 64, 0}, {ETMAX_ENDS_BY_WINDOW, NO_WAITING, 4, 0},
    {ETMAX_LOCAL_SEARCH, ANY, 8, 0},         {ETMAX_SPLIT, SMALL_NEED | MUCH_NEED, 0, 16},
    {ETMAX_LOCAL_SEARCH, ANY, 0, 4},         {ETMAX_ENDS_BY_WINDOW, ANY, 0, 4},
    {ETMAX_ENDS_BY_JOHNSON, ANY, 0, 2},      {0},
};

static etmax_answer by_local_search(etmax_f2_context *context, etmax_repair *repair,
                                    const etmax_segment *segment, uint64_t effort, int32_t *order) {
    etmax_random *random = &context->worker->random;
    memcpy(order, segment->by_release, (size_t)segment->count * sizeof *order);
    etmax_repair_start(repair, segment, order, random);
    int64_t step = (int64_t)etmax_node_effort(segment);
    for (uint64_t deadline = context->effort + effort; etmax_f2_visit(context, step, deadline);) {
        if (etmax_repair_continue(repair, step / 2, random)) {
            return ETMAX_FOUND;
        }
    }
    return ETMAX_UNDECIDED;
}

etmax_answer etmax_run_procedure(etmax_decider *decider, etmax_procedure procedure,
                                 const etmax_segment *segment, uint64_t effort, int32_t *order) {
    etmax_f2_context *context = &decider->context;
    switch (procedure) {
    case ETMAX_ENDS_BY_JOHNSON:
        return etmax_branch_at_ends(&decider->ends, segment, ETMAX_F2_BY_JOHNSON, effort, order);
    case ETMAX_ENDS_BY_WINDOW:
        return etmax_branch_at_ends(&decider->ends, segment, ETMAX_F2_BY_WINDOW, effort, order);
    case ETMAX_ENDS_BY_ROTATION: /* what one order has refuted stays in the table for the next */
        return etmax_branch_at_ends(
            &decider->ends, segment,
            (etmax_f2_child_order)(decider->child_order++ % ETMAX_F2_CHILD_ORDERS), effort, order);
    case ETMAX_FRINGES:
        return etmax_search_fringes(&decider->fringes, segment, effort, order);
    case ETMAX_LOCAL_SEARCH:
        return by_local_search(context, &decider->repair, segment, effort, order);
    case ETMAX_PREFIXES:
        return etmax_grow_prefixes(&decider->prefixes, segment, effort, order);
    case ETMAX_RELAXED_PREFIXES:
        return etmax_grow_relaxed_prefixes(&decider->prefixes, segment, effort, order);
    default:
        return etmax_split_segment(&decider->splitter, segment, effort, order);
    }
}

/* For the segment of the latest node. */
static int kind_of(const etmax_decider *decider, const etmax_segment *segment) {
    int64_t need = decider->ends.candidates.need;
    int64_t longest = segment->shop->longest_first;
    if (segment->waiting) {
        return WAITING;
    }
    if (need > longest) {
        return need > FEW_JOBS * longest ? GREAT_NEED : FAIR_NEED;
    }
    return need > 0 ? SMALL_NEED : NO_NEED;
}

static bool is_wanted(const etmax_worker *worker, const attempt *next, int kind) {
    etmax_rule rule = RULE_OF[next->procedure];
    rule = rule == ALWAYS && !next->sixteenths ? ETMAX_RULE_SHORT_TRIES : rule;
    return (next->kinds & kind) && !etmax_stopped(worker) &&
           (rule == ALWAYS || etmax_uses(worker, rule));
}

/* A segment that is being decided. */
typedef struct task {
    const etmax_segment *segment;
    int kind;
    int32_t *order;
    const attempt *decisive; /* the attempt that has decided it */
} task;

/* Goes through a list until an attempt decides. The favoured one gets more effort. */
static etmax_answer make_attempts(etmax_decider *decider, const attempt *attempts, uint64_t effort,
                                  task *todo) {
    etmax_worker *worker = decider->context.worker;
    for (const attempt *next = attempts; next->kinds; next++) {
        if (!is_wanted(worker, next, todo->kind)) {
            continue;
        }
        uint64_t round = next == decider->favoured ? 4 * effort : effort;
        uint64_t share =
            next->nodes * etmax_node_effort(todo->segment) + round / 16 * next->sixteenths;
        etmax_answer answer =
            etmax_run_procedure(decider, next->procedure, todo->segment, share, todo->order);
        etmax_rule rule = RULE_OF[next->procedure];
        if (answer != ETMAX_UNDECIDED && rule != ALWAYS) {
            etmax_count_pruning(&worker->rules, rule);
        }
        if (answer == ETMAX_REFUTED && rule != ALWAYS) {
            etmax_show(worker, ETMAX_SEGMENT_REFUTED, todo->segment, NULL);
            etmax_f2_table_store(decider->context.table, todo->segment);
        }
        if (answer != ETMAX_UNDECIDED) {
            todo->decisive = next;
            return answer;
        }
    }
    return ETMAX_UNDECIDED;
}

/* One node settles most segments, and tells the kind of the others. Those go through the list. */
static etmax_answer begin(etmax_decider *decider, const attempt *attempts, uint64_t effort,
                          task *todo) {
    etmax_answer answer =
        etmax_run_procedure(decider, ETMAX_ENDS_BY_WINDOW, todo->segment, 1, todo->order);
    todo->kind = kind_of(decider, todo->segment);
    return answer == ETMAX_UNDECIDED ? make_attempts(decider, attempts, effort, todo) : answer;
}

/* The search's recursion: the split and the prefixes hand their parts to this function, which may
 * split them again. ETMAX_CUT_DEPTH bounds the nesting. */
static etmax_answer decide_part(void *decider, const etmax_segment *part, uint64_t effort,
                                int32_t *order) {
    task todo = {.segment = part};
    todo.order = order;
    return begin(decider, PART_ATTEMPTS, effort, &todo);
}

etmax_answer etmax_decide_whole(etmax_decider *decider, const etmax_segment *segment,
                                uint64_t effort, int32_t *order) {
    task todo = {.segment = segment};
    todo.order = order;
    etmax_answer answer = begin(decider, FIRST_ATTEMPTS, 0, &todo);
    uint64_t round = effort;
    while (round / ROUND_GROWTH >= SHORTEST_ROUND * etmax_node_effort(segment)) {
        round /= ROUND_GROWTH;
    }
    for (; answer == ETMAX_UNDECIDED && 0 < round && round <= effort; round *= ROUND_GROWTH) {
        answer = make_attempts(decider, ROUND_ATTEMPTS, round, &todo);
        if (answer == ETMAX_REFUTED && round > effort / ROUND_GROWTH / ROUND_GROWTH) {
            decider->favoured = todo.decisive;
        }
    }
    return answer;
}

bool etmax_decider_open(etmax_decider *decider, etmax_worker *worker, etmax_f2_table *table) {
    *decider = (etmax_decider){0};
    etmax_f2_context *context = &decider->context;
    if (!etmax_f2_context_open(context, worker, table)) {
        return false;
    }
    etmax_part_solver parts = {decide_part, decider};
    decider->splitter = etmax_splitter_start(context, parts);
    return etmax_ends_search_open(&decider->ends, context) &&
           etmax_fringes_open(&decider->fringes, context, &decider->ends) &&
           etmax_repair_open(&decider->repair, context->shop.count) &&
           etmax_prefix_search_open(&decider->prefixes, context, parts);
}

void etmax_decider_close(etmax_decider *decider) {
    etmax_splitter_close(&decider->splitter);
    etmax_prefix_search_close(&decider->prefixes);
    etmax_repair_close(&decider->repair);
    etmax_fringes_close(&decider->fringes);
    etmax_ends_search_close(&decider->ends);
    etmax_f2_context_close(&decider->context);
}
