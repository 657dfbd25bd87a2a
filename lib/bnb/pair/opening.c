/* The first positions of a long segment. Few jobs are released by then, and the deadlines of all
 * the others come down to one number: the idle time that machine 2 can afford. So a node takes time
 * for those few jobs only, however long the segment is.
 *
 * If machine 2 may wait and only idle time counts, a job that is released no later than another, no
 * longer on machine 1 and no shorter on machine 2 may go before it: exchanging the two adds no idle
 * time. That relaxation can refute the segment. Without waiting, the same rule is a heuristic. */
#include <string.h>

#include "bnb/pair/search.h"
#include "bounds/starvation.h"
#include "support/alloc.h"
#include "support/bits.h"

enum { POOL = 64, LENGTH = 40, NODE_EFFORT = 250, MARKS = 1 << 16, UNMARKED_NODES = 256 };

/* A node that has been seen, in a cache that forgets. */
typedef struct etmax_mark {
    uint64_t stamp; /* of the search that saw it */
    uint64_t placed;
    int64_t spare;
} mark;

typedef struct step {
    uint64_t placed;  /* bits of the pool */
    uint64_t untried; /* the children that are left */
    int64_t first_free;
    int64_t second_free;
    int64_t spare; /* the idle time that it can still afford */
    int32_t job;   /* the child in hand */
} step;

typedef struct opening {
    etmax_pair_search *search;
    etmax_segment segment;
    int size;
    const int32_t *pool;   /* the jobs released first */
    uint64_t better[POOL]; /* for each, the ones that go before it */
    int64_t next_release;  /* of the other jobs */
    step steps[LENGTH + 1];
} opening;

static const etmax_pair_job *pooled(const opening *self, int index) {
    return &self->segment.pair->job[self->pool[index]];
}

static void prepare(opening *self) {
    const etmax_segment *segment = &self->segment;
    for (int index = 0; index < self->size; index++) {
        for (int sooner = 0; sooner < index; sooner++) {
            bool better = pooled(self, sooner)->first <= pooled(self, index)->first &&
                          pooled(self, sooner)->second >= pooled(self, index)->second;
            self->better[index] |= (uint64_t)better << sooner;
        }
    }
    /* The opening ends before any other job starts, this one among them. */
    int64_t *allowed = self->search->survey.scratch;
    etmax_find_allowed_idle(segment, allowed);
    self->next_release = etmax_release(segment, pooled(self, self->size));
    self->steps[0] = (step){.first_free = segment->first_free,
                            .second_free = segment->second_free,
                            .spare = allowed[self->pool[self->size]]};
}

static step append(const opening *self, const step *from, int index) {
    const etmax_pair_job *job = pooled(self, index);
    int64_t start = etmax_max(from->second_free, from->first_free + job->first);
    start = self->segment.waiting ? etmax_max(start, etmax_release(&self->segment, job)) : start;
    return (step){.placed = from->placed | UINT64_C(1) << index,
                  .first_free = from->first_free + job->first,
                  .second_free = start + job->second,
                  .spare = from->spare - (start - from->second_free)};
}

static bool starves(const opening *self, const step *node) {
    etmax_worker *worker = self->search->worker;
    etmax_supply supply = {{0}};
    for (int index = 0; index < self->size && etmax_rule_on(worker, ETMAX_RULE_PAIR_STARVATION);
         index++) {
        if (!(node->placed >> index & 1)) {
            const etmax_pair_job *job = pooled(self, index);
            int64_t release = etmax_release(&self->segment, job);
            int64_t supplied = etmax_supply_within(&supply, release - 1 - node->first_free);
            if (release - supplied - node->second_free > node->spare) {
                return etmax_prune(worker, ETMAX_RULE_PAIR_STARVATION);
            }
            etmax_supply_add(&supply, job->first, job->second);
        }
    }
    return false;
}

static uint64_t children(const opening *self, const step *from) {
    uint64_t found = 0;
    uint64_t passed = 0; /* a job that would start before its release holds no other back */
    for (int index = 0; index < self->size; index++) {
        const etmax_pair_job *job = pooled(self, index);
        int64_t release = etmax_release(&self->segment, job);
        if (release > from->second_free + from->spare) {
            break;
        }
        if (!(from->placed >> index & 1) && !(self->better[index] & passed)) {
            step child = append(self, from, index);
            bool released = child.second_free - job->second >= release;
            found |= (uint64_t)(released && child.spare >= 0) << index;
            passed |= (uint64_t)released << index;
        }
    }
    return found;
}

/* Takes the untried child that idles least, and then builds the most lag. */
static step descend(const opening *self, step *from) {
    int chosen = etmax_lowest_bit(from->untried);
    step best = append(self, from, chosen);
    for (uint64_t rest = from->untried & (from->untried - 1); rest; rest &= rest - 1) {
        step child = append(self, from, etmax_lowest_bit(rest));
        if (child.spare > best.spare ||
            (child.spare == best.spare &&
             child.second_free - child.first_free > best.second_free - best.first_free)) {
            chosen = etmax_lowest_bit(rest);
            best = child;
        }
    }
    from->untried &= ~(UINT64_C(1) << chosen);
    from->job = self->pool[chosen];
    return best;
}

/* Marks the node as seen, and tells whether one as good was seen before: then nothing is below. */
static bool seen_before(const opening *self, const step *node, uint64_t stamp) {
    bool waiting = self->segment.waiting;
    uint64_t hash = etmax_mix(node->placed + (waiting ? 0 : etmax_mix((uint64_t)node->spare)));
    mark *slot = &self->search->marks[hash % MARKS];
    if (slot->stamp == stamp && slot->placed == node->placed &&
        (waiting ? slot->spare >= node->spare : slot->spare == node->spare)) {
        return true;
    }
    *slot = (mark){stamp, node->placed, node->spare};
    return false;
}

/* The search can do without the marks, so they only take a small part of the memory limit. */
static bool marks_fit(const etmax_settings *settings) {
    return settings->memory_limit / 8 / (size_t)settings->threads >= MARKS * sizeof(mark);
}

/* Finds the first jobs of an order, and gives their number. */
static etmax_answer search_pool(opening *self, uint64_t effort, int32_t *length) {
    etmax_pair_search *search = self->search;
    uint64_t deadline = search->effort + effort;
    uint64_t stamp = search->effort + 1;
    uint64_t unmarked = search->worker->settings->eager ? 0 : UNMARKED_NODES;
    int32_t depth = 0;
    for (uint64_t nodes = 0; etmax_pair_visit(search, NODE_EFFORT, deadline); nodes++) {
        if (nodes == unmarked && !search->marks && marks_fit(search->worker->settings)) {
            search->marks = etmax_alloc_zeroed(MARKS, sizeof(mark));
        }
        step *node = &self->steps[depth];
        if (depth == LENGTH || depth == self->size ||
            node->second_free + node->spare >= self->next_release) {
            *length = depth;
            return ETMAX_FOUND;
        }
        bool dead = (search->marks && seen_before(self, node, stamp)) || starves(self, node);
        node->untried = dead ? 0 : children(self, node);
        for (; self->steps[depth].untried == 0; depth--) {
            if (depth == 0) {
                return ETMAX_REFUTED;
            }
        }
        self->steps[depth + 1] = descend(self, &self->steps[depth]);
        depth++;
    }
    return ETMAX_UNDECIDED;
}

/* Puts the opening first, and tries to finish from there. */
static bool finish(const opening *self, int32_t length, uint64_t effort, int32_t *order) {
    etmax_pair_search *search = self->search;
    etmax_segment rest = self->segment;
    memset(search->survey.ends, true, (size_t)rest.pair->count);
    for (int32_t position = 0; position < length; position++) {
        order[position] = self->steps[position].job;
        search->survey.ends[order[position]] = false;
        if (!etmax_segment_advance(&rest, &rest.pair->job[order[position]])) {
            return false;
        }
    }
    rest = etmax_segment_subset(&rest, search->survey.ends, true, search->room);
    return etmax_branch_at_ends(search, &rest, ETMAX_GUIDE_JOHNSON, effort, order + length) ==
           ETMAX_FOUND;
}

etmax_answer etmax_search_opening(etmax_pair_search *search, const etmax_segment *segment,
                                  uint64_t effort, int32_t *order) {
    opening self = {.search = search,
                    .segment = *segment,
                    .size = (int)etmax_min(POOL, segment->count - 1),
                    .pool = segment->by_release};
    prepare(&self);
    int32_t length = 0;
    self.segment.waiting = true;
    etmax_answer answer = search_pool(&self, effort, &length);
    if (answer != ETMAX_FOUND || length == 0) {
        return answer == ETMAX_REFUTED ? answer : ETMAX_UNDECIDED;
    }
    self.segment.waiting = segment->waiting;
    bool found =
        search_pool(&self, effort, &length) == ETMAX_FOUND && finish(&self, length, effort, order);
    return found ? ETMAX_FOUND : ETMAX_UNDECIDED;
}
