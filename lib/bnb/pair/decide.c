/* No one procedure suits all segments, so they take turns, with growing shares of the effort. */
#include "bnb/pair/search.h"

/* A round is this many times as long as the one before, and the first is at least this many nodes.
 */
enum { ROUND_GROWTH = 8, SHORTEST_ROUND = 24 };

static etmax_answer follow_johnson(etmax_pair_search *search, const etmax_segment *segment,
                                   uint64_t effort, int32_t *order) {
    return etmax_branch_at_ends(search, segment, ETMAX_GUIDE_JOHNSON, effort, order);
}

static etmax_answer follow_releases(etmax_pair_search *search, const etmax_segment *segment,
                                    uint64_t effort, int32_t *order) {
    return etmax_branch_at_ends(search, segment, ETMAX_GUIDE_RELEASE, effort, order);
}

/* What one guide has refuted stays in the table for the next. */
static etmax_answer follow_next_guide(etmax_pair_search *search, const etmax_segment *segment,
                                      uint64_t effort, int32_t *order) {
    etmax_guide guide = (etmax_guide)(search->turns++ % ETMAX_GUIDE_COUNT);
    return etmax_branch_at_ends(search, segment, guide, effort, order);
}

/* Without waiting, the deadlines alone are a relaxation. It is the same for every earliness, so the
 * table soon knows the answer. Its solution may happen to be a real one. */
static etmax_answer grow_relaxed_prefixes(etmax_pair_search *search, const etmax_segment *segment,
                                          uint64_t effort, int32_t *order) {
    if (segment->tardiness >= search->punctual_tardiness) {
        return ETMAX_UNDECIDED;
    }
    etmax_segment relaxed = *segment;
    relaxed.waiting = true;
    relaxed.earliness = 2 * segment->pair->span;
    etmax_answer answer = etmax_grow_prefixes(search, &relaxed, effort, order);
    if (answer != ETMAX_FOUND) {
        return answer;
    }
    search->punctual_tardiness = segment->tardiness;
    return etmax_segment_solved_by(segment, order) ? ETMAX_FOUND : ETMAX_UNDECIDED;
}

/* The kinds of segment, by the idle time that they need: what one job can bring, a few, or more. */
enum { WAITING = 1, NO_NEED = 2, SMALL_NEED = 4, FAIR_NEED = 8, GREAT_NEED = 16, FEW_JOBS = 3 };
enum {
    HUNGRY = FAIR_NEED | GREAT_NEED,
    UNWAITING = NO_NEED | SMALL_NEED | HUNGRY,
    ANY = WAITING | UNWAITING
};

/* For a procedure that cannot be switched off. */
#define ALWAYS ETMAX_RULE_COUNT

typedef struct turn {
    etmax_procedure *run;
    etmax_rule rule;
    int kinds;
    uint64_t nodes;      /* its effort: this many nodes, */
    uint64_t sixteenths; /* and this much of the round's */
} turn;

static const turn FIRST_TURNS[] = {
    {follow_johnson, ALWAYS, ANY, 2, 0},
    {etmax_search_fringes, ETMAX_RULE_PAIR_FRINGES, ANY & ~GREAT_NEED, 4, 0},
    {etmax_split_segment, ETMAX_RULE_PAIR_SPLIT, HUNGRY, 16, 0},
    {etmax_run_programme, ETMAX_RULE_PAIR_PROGRAMME, UNWAITING & ~GREAT_NEED, 4, 0},
    {follow_johnson, ALWAYS, ANY & ~HUNGRY, 16, 0},
};

static const turn ROUND_TURNS[] = {
    {etmax_search_fringes, ETMAX_RULE_PAIR_FRINGES, ANY & ~HUNGRY, 0, 16},
    {grow_relaxed_prefixes, ETMAX_RULE_PAIR_PREFIXES, UNWAITING, 8, 4},
    {etmax_grow_prefixes, ETMAX_RULE_PAIR_PREFIXES, WAITING, 0, 8},
    {etmax_repair_segment, ETMAX_RULE_LOCAL_SEARCH, ANY, 0, 3},
    {etmax_split_segment, ETMAX_RULE_PAIR_SPLIT, HUNGRY, 0, 8},
    {follow_next_guide, ALWAYS, ANY & ~HUNGRY, 24, 4},
    {etmax_run_programme, ETMAX_RULE_PAIR_PROGRAMME, UNWAITING, 0, 3},
    {etmax_search_fringes, ETMAX_RULE_PAIR_FRINGES, FAIR_NEED, 0, 4},
    {etmax_split_segment, ETMAX_RULE_PAIR_SPLIT, SMALL_NEED, 0, 1},
    {follow_next_guide, ALWAYS, HUNGRY, 0, 2},
};

static const turn PART_TURNS[] = {
    {follow_johnson, ALWAYS, WAITING, 64, 0},
    {follow_releases, ALWAYS, UNWAITING, 4, 0},
    {etmax_repair_segment, ETMAX_RULE_LOCAL_SEARCH, ANY, 8, 0},
    {etmax_split_segment, ETMAX_RULE_PAIR_SPLIT, SMALL_NEED | HUNGRY, 0, 16},
    {etmax_repair_segment, ETMAX_RULE_LOCAL_SEARCH, ANY, 0, 4},
    {follow_releases, ALWAYS, ANY, 0, 4},
    {follow_johnson, ALWAYS, ANY, 0, 2},
};

#define LENGTH(turns) ((int)(sizeof(turns) / sizeof *(turns)))

/* One node, which settles most segments and tells the kind of the others. */
static etmax_answer glance(etmax_pair_search *search, const etmax_segment *segment, int *kind,
                           int32_t *order) {
    etmax_answer answer = follow_releases(search, segment, 1, order);
    int64_t need = search->survey.need;
    *kind = need > FEW_JOBS * segment->pair->longest_first ? GREAT_NEED : FAIR_NEED;
    *kind = need > segment->pair->longest_first ? *kind : SMALL_NEED;
    *kind = need > 0 ? *kind : NO_NEED;
    *kind = segment->waiting ? WAITING : *kind;
    return answer;
}

static bool is_wanted(const etmax_worker *worker, const turn *next) {
    if (worker->rules.eager) { /* leave the work to the deeper machinery */
        if (next->rule == ETMAX_RULE_LOCAL_SEARCH || (next->rule == ALWAYS && !next->sixteenths)) {
            return false;
        }
    }
    return !etmax_stopped(worker) &&
           (next->rule == ALWAYS || etmax_rule_on(&worker->rules, next->rule));
}

static etmax_answer take(etmax_pair_search *search, const turn *next, const etmax_segment *segment,
                         int kind, uint64_t effort, int32_t *order) {
    if (!(next->kinds & kind) || !is_wanted(search->worker, next) ||
        (next->run == etmax_split_segment && search->depth == ETMAX_CUT_DEPTH)) {
        return ETMAX_UNDECIDED;
    }
    effort = next->nodes * etmax_node_effort(segment) + effort / 16 * next->sixteenths;
    etmax_answer answer = next->run(search, segment, effort, order);
    if (answer != ETMAX_UNDECIDED && next->rule != ALWAYS) {
        etmax_prune(search->worker, next->rule);
    }
    if (answer == ETMAX_REFUTED && next->rule != ALWAYS) {
        etmax_table_store(search->table, segment);
    }
    return answer;
}

etmax_answer etmax_decide_part(etmax_pair_search *search, const etmax_segment *segment,
                               uint64_t effort, int32_t *order) {
    int kind = 0;
    etmax_answer answer = glance(search, segment, &kind, order);
    for (int index = 0; answer == ETMAX_UNDECIDED && index < LENGTH(PART_TURNS); index++) {
        answer = take(search, &PART_TURNS[index], segment, kind, effort, order);
    }
    return answer;
}

/* The procedure that has been refuting the hard questions gets more. */
static etmax_answer run_round(etmax_pair_search *search, const etmax_segment *segment, int kind,
                              uint64_t effort, bool last, int32_t *order) {
    for (int index = 0; index < LENGTH(ROUND_TURNS); index++) {
        uint64_t share = index + 1 == search->refuter ? 4 * effort : effort;
        etmax_answer answer = take(search, &ROUND_TURNS[index], segment, kind, share, order);
        if (answer != ETMAX_UNDECIDED) {
            search->refuter = answer == ETMAX_REFUTED && last ? index + 1 : search->refuter;
            return answer;
        }
    }
    return ETMAX_UNDECIDED;
}

/* Too dear for every node, and of use only where releases are scarce for a long stretch. */
static bool starves(etmax_pair_search *search, const etmax_segment *segment) {
    return etmax_rule_on(&search->worker->rules, ETMAX_RULE_PAIR_STARVATION) &&
           etmax_starvation_excess(segment, &search->survey) > 0 &&
           etmax_prune(search->worker, ETMAX_RULE_PAIR_STARVATION);
}

etmax_answer etmax_decide_root(etmax_pair_search *search, const etmax_segment *segment,
                               uint64_t effort, int32_t *order) {
    int kind = 0;
    etmax_answer answer = glance(search, segment, &kind, order);
    for (int index = 0; answer == ETMAX_UNDECIDED && index < LENGTH(FIRST_TURNS); index++) {
        answer = take(search, &FIRST_TURNS[index], segment, kind, 0, order);
    }
    if (answer == ETMAX_UNDECIDED && starves(search, segment)) {
        return ETMAX_REFUTED;
    }
    uint64_t round = effort;
    while (round / ROUND_GROWTH >= SHORTEST_ROUND * etmax_node_effort(segment)) {
        round /= ROUND_GROWTH;
    }
    for (; answer == ETMAX_UNDECIDED && 0 < round && round <= effort; round *= ROUND_GROWTH) {
        answer = run_round(search, segment, kind, round,
                           round > effort / ROUND_GROWTH / ROUND_GROWTH, order);
    }
    return answer;
}
