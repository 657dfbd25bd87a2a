/* Depth-first search that places one job at a time, at either end of the segment. */
#include "bnb/pair/search.h"
#include "dominance/twins.h"
#include "heuristics/completion.h"
#include "support/alloc.h"

/* A frame holds this many children at a time, and surveys again for more. */
enum { BATCH = 12 };
enum { SHORT_SEGMENT = 12, FAILURE_PRIOR = 8, FAILURE_MEMORY = 256 };

typedef struct child {
    int64_t priority; /* the least goes first; then the lower job */
    int32_t job;
} child;

typedef struct etmax_frame {
    etmax_segment segment;
    etmax_end end;
    int32_t positions[3]; /* to take back the child in hand */
    int32_t front;        /* where the segment begins in the order */
    int32_t left;         /* children not tried yet */
    int32_t next;         /* of the batch */
    child batch[BATCH];
} frame;

static bool holds(etmax_pair_search *search, const etmax_segment *segment, etmax_rule rule,
                  etmax_window_test *test) {
    etmax_worker *worker = search->worker;
    return !etmax_rule_on(&worker->rules, rule) || test(segment, &search->survey) <= 0 ||
           !etmax_prune(worker, rule);
}

/* Runs the linear-time tests, and leaves the possible children in search->survey. */
static bool survey(etmax_pair_search *search, const etmax_segment *segment) {
    etmax_open_ends(segment, &search->survey);
    bool open =
        holds(search, segment, ETMAX_RULE_PAIR_RELEASES, etmax_release_excess) &&
        (segment->waiting || search->survey.need <= 0 ||
         holds(search, segment, ETMAX_RULE_PAIR_DELAYS, etmax_delay_shortfall)) &&
        holds(search, segment, ETMAX_RULE_PAIR_SECOND_MACHINE, etmax_second_machine_excess) &&
        holds(search, segment, ETMAX_RULE_PAIR_FIRST_MACHINE, etmax_first_machine_excess) &&
        holds(search, segment, ETMAX_RULE_PAIR_MAKESPAN, etmax_makespan_excess);
    if (open && etmax_rule_on(&search->worker->rules, ETMAX_RULE_PAIR_TWINS)) {
        search->worker->rules.prunings[ETMAX_RULE_PAIR_TWINS] +=
            (uint64_t)etmax_strike_twins(segment, search->survey.ends);
    }
    return open;
}

static int64_t priority(const etmax_pair_search *search, const frame *node, etmax_guide guide,
                        int32_t job) {
    const etmax_pair_job *times = &search->pair->job[job];
    int64_t sign = node->end == ETMAX_FRONT ? 1 : -1;
    if (guide == ETMAX_GUIDE_LATEST) {
        return sign * search->rank[job];
    }
    if (guide == ETMAX_GUIDE_JOHNSON) {
        return sign * search->pair->kind[job];
    }
    if (node->end == ETMAX_BACK && node->segment.least_end != ETMAX_LONG_AGO) {
        return times->first - times->second; /* a late end takes lag behind it */
    }
    return node->end == ETMAX_FRONT ? job : times->first + times->second - times->due;
}

static bool precedes(child a, child b) {
    return a.priority < b.priority || (a.priority == b.priority && a.job < b.job);
}

/* Takes the best surveyed children that come after `last`. */
static void fill_batch(const etmax_pair_search *search, frame *node, etmax_guide guide,
                       child last) {
    int32_t filled = 0;
    for (int32_t position = 0; position < node->segment.count; position++) {
        int32_t job = node->segment.by_release[position];
        if (!(search->survey.ends[job] & node->end)) {
            continue;
        }
        child next = {priority(search, node, guide, job), job};
        if (!precedes(last, next) || (filled == BATCH && !precedes(next, node->batch[BATCH - 1]))) {
            continue;
        }
        int32_t place = filled < BATCH ? filled++ : BATCH - 1;
        for (; place > 0 && precedes(next, node->batch[place - 1]); place--) {
            node->batch[place] = node->batch[place - 1];
        }
        node->batch[place] = next;
    }
    node->next = 0;
}

/* Finds the node's children; a refuted node has none. */
static void expand(etmax_pair_search *search, frame *node, etmax_guide guide) {
    node->left = 0;
    if (!survey(search, &node->segment)) {
        return;
    }
    int32_t fronts = 0;
    int32_t backs = 0;
    for (int32_t position = 0; position < node->segment.count; position++) {
        uint8_t ends = search->survey.ends[node->segment.by_release[position]];
        fronts += (ends & ETMAX_FRONT) != 0;
        backs += (ends & ETMAX_BACK) != 0;
    }
    /* Fail first: the end with fewer children, weighed by where the search has been failing. */
    bool front = (int64_t)(fronts - 1) * (search->failures[1] + FAILURE_PRIOR) <=
                 (int64_t)(backs - 1) * (search->failures[0] + FAILURE_PRIOR);
    node->end = front ? ETMAX_FRONT : ETMAX_BACK;
    node->left = front ? fronts : backs;
    fill_batch(search, node, guide, (child){INT64_MIN, 0});
}

static void note_failure(etmax_pair_search *search, etmax_end end) {
    int32_t *failures = search->failures;
    failures[end == ETMAX_BACK]++;
    if (failures[0] + failures[1] > FAILURE_MEMORY) {
        failures[0] /= 2;
        failures[1] /= 2;
    }
}

static bool reserve_frames(etmax_pair_search *search, size_t count) {
    if (count > search->frame_capacity) {
        frame *frames = etmax_resize(search->frames, 2 * count + 30, sizeof *frames);
        if (!frames) {
            etmax_give_up(search->worker);
            return false;
        }
        search->frames = frames;
        search->frame_capacity = 2 * count + 30;
    }
    return true;
}

/* Places the node's next child, which makes the frame above it. */
static void descend(etmax_pair_search *search, frame *node, etmax_guide guide, int32_t *order) {
    if (node->next == BATCH) {
        survey(search, &node->segment);
        fill_batch(search, node, guide, node->batch[BATCH - 1]);
    }
    int32_t job = node->batch[node->next++].job;
    node->left--;
    order[node->front + (node->end == ETMAX_FRONT ? 0 : node->segment.count - 1)] = job;
    node[1].segment = node->segment;
    node[1].front = node->front + (node->end == ETMAX_FRONT);
    etmax_segment_place(&node[1].segment, job, node->end, node->positions);
}

/* True if the new node is solved. Otherwise gives it its children. */
static bool enter(etmax_pair_search *search, frame *node, etmax_guide guide, bool diving,
                  int32_t *order) {
    etmax_worker *worker = search->worker;
    const etmax_segment *segment = &node->segment;
    node->left = node->next = 0;
    if (segment->count == 0) {
        return etmax_segment_solved_by(segment, order);
    }
    if (etmax_rule_on(&worker->rules, ETMAX_RULE_PAIR_TABLE) &&
        etmax_table_refutes(search->table, segment)) {
        return !etmax_prune(worker, ETMAX_RULE_PAIR_TABLE);
    }
    expand(search, node, guide);
    return node->left > 1 && diving && (segment->count > SHORT_SEGMENT || worker->rules.eager) &&
           etmax_rule_on(&worker->rules, ETMAX_RULE_PAIR_COMPLETION) &&
           etmax_complete_segment(segment, search->survey.need, search->survey.scratch,
                                  order + node->front) &&
           etmax_prune(worker, ETMAX_RULE_PAIR_COMPLETION);
}

etmax_answer etmax_branch_at_ends(etmax_pair_search *search, const etmax_segment *segment,
                                  etmax_guide guide, uint64_t effort, int32_t *order) {
    if (!reserve_frames(search, 1)) {
        return ETMAX_UNDECIDED;
    }
    search->frames[0] = (frame){.segment = *segment};
    etmax_answer answer = ETMAX_UNDECIDED;
    size_t depth = 0;
    size_t deepest = 0;
    uint64_t deadline = search->effort + effort;
    while (reserve_frames(search, depth + 2)) {
        frame *node = &search->frames[depth];
        if (!etmax_pair_visit(search, (int64_t)etmax_node_effort(&node->segment), deadline)) {
            break;
        }
        if (enter(search, node, guide, depth >= deepest, order)) {
            answer = ETMAX_FOUND;
            break;
        }
        deepest = node->left > 0 && depth >= deepest ? depth + 1 : deepest;
        if (node->left == 0 && depth > 0) {
            note_failure(search, node[-1].end);
        }
        for (; node->left == 0; node--, depth--) {
            if (node->next > 0) { /* a node without children is as quick to survey again */
                etmax_table_store(search->table, &node->segment);
            }
            if (depth == 0) {
                return ETMAX_REFUTED;
            }
            etmax_segment_unplace(&node[-1].segment, node[-1].end, node[-1].positions);
        }
        descend(search, node, guide, order);
        depth++;
    }
    while (depth-- > 0) {
        const frame *node = &search->frames[depth];
        etmax_segment_unplace(&node->segment, node->end, node->positions);
    }
    return answer;
}
