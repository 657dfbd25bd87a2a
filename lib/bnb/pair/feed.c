#include "bnb/pair/feed.h"

#include "bounds/starvation.h"
#include "support/alloc.h"
#include "support/bits.h"

enum { NODE_EFFORT = 300, MARKS = 1 << 18, UNMARKED_NODES = 256 };

/* A refuted node, in a cache that forgets. A pool always holds the same jobs, and another question
 * only shifts its releases, so marks carry over to the questions with the same shift. */
typedef struct etmax_mark {
    uint64_t placed;      /* 0 in a free one */
    int64_t shift;        /* the pool's first release */
    int64_t second_free;  /* machine 2's time, */
    int64_t second_limit; /* and what it would be with all the idle time that it can afford */
    etmax_feed_rule rule;
} mark;

typedef struct step {
    etmax_feed_state state;
    uint64_t untried; /* the children that are left */
} step;

static bool is_placed(const etmax_feed_state *state, int index) {
    return state->placed >> index & 1;
}

/* The latest that the follower can start its next job. */
static int64_t latest_start(const etmax_feed *feed, const etmax_feed_state *state) {
    return state->follower_free + (feed->rule == ETMAX_FEED_BACKWARD ? 0 : state->spare);
}

static bool never_waits(etmax_feed_rule rule) {
    return rule == ETMAX_FEED_GUESSING || rule == ETMAX_FEED_UNWAITING;
}

/* Whether a job outside the pool could be next. */
static bool outlasts_pool(const etmax_feed *feed, const etmax_feed_state *state, int64_t longest) {
    int64_t start = latest_start(feed, state);
    if (never_waits(feed->rule)) {
        start = etmax_min(start, etmax_max(state->follower_free, state->leader_free + longest));
    }
    return start >= feed->next_release;
}

/* Runs a job next. False if that breaks the rule, or takes more idle time than there is. */
static bool append(const etmax_feed *feed, etmax_feed_state *state, int index) {
    const etmax_feed_job *job = &feed->pool[index];
    int64_t arrival = state->leader_free + job->lead;
    int64_t start = etmax_max(state->follower_free, arrival);
    bool allowed = true;
    state->leader_free = arrival;
    if (feed->rule == ETMAX_FEED_BACKWARD) {
        state->leader_free = etmax_max(arrival, job->release);
        state->spare -= state->leader_free - arrival;
        allowed = state->leader_free <= state->follower_free;
    } else {
        allowed = feed->rule == ETMAX_FEED_WAITING || start >= job->release;
        start = etmax_max(start, job->release);
        state->spare -= start - state->follower_free;
    }
    state->follower_free = start + job->follow;
    state->placed |= UINT64_C(1) << index;
    return allowed && state->spare >= 0;
}

static bool starves(const etmax_feed *feed, const etmax_feed_state *state) {
    etmax_supply supply = {{0}};
    for (int index = 0; index < feed->size; index++) {
        const etmax_feed_job *job = &feed->pool[index];
        if (!is_placed(state, index)) {
            int64_t supplied = etmax_supply_within(&supply, job->release - 1 - state->leader_free);
            if (job->release - supplied > latest_start(feed, state)) {
                return true;
            }
            etmax_supply_add(&supply, job->lead, job->follow);
        }
    }
    return false;
}

/* For each job, the ones that go before it. Going backwards, the jobs between the two must not
 * move on the leader, so there the times on it must be equal. */
static void find_better_jobs(const etmax_feed *feed, uint64_t *better) {
    for (int index = 0; index < feed->size; index++) {
        const etmax_feed_job *job = &feed->pool[index];
        better[index] = 0;
        for (int sooner = 0; sooner < index && feed->rule != ETMAX_FEED_UNWAITING; sooner++) {
            const etmax_feed_job *other = &feed->pool[sooner];
            bool leads = feed->rule == ETMAX_FEED_BACKWARD ? other->lead == job->lead
                                                           : other->lead <= job->lead;
            better[index] |= (uint64_t)(leads && other->follow >= job->follow) << sooner;
        }
    }
}

/* Going backwards, the leader does not wait for a job if another would be done before it starts:
 * that one would only give the follower more to do. */
static uint64_t children(const etmax_feed *feed, const etmax_feed_state *state,
                         const uint64_t *better) {
    uint64_t found = 0;
    uint64_t passed = 0;
    int64_t soonest = INT64_MAX;
    for (int index = 0;
         index < feed->size && feed->pool[index].release <= latest_start(feed, state); index++) {
        const etmax_feed_job *job = &feed->pool[index];
        etmax_feed_state child = *state;
        if (is_placed(state, index) || (better[index] & passed) ||
            (feed->rule == ETMAX_FEED_BACKWARD && job->release - job->lead >= soonest)) {
            continue;
        }
        if (append(feed, &child, index)) {
            found |= UINT64_C(1) << index;
            passed |= UINT64_C(1) << index;
            soonest = etmax_min(soonest, child.leader_free);
        }
    }
    return found;
}

/* Takes the untried child that idles least, and then builds the most lag. */
static int take_child(const etmax_feed *feed, step *from, etmax_feed_state *best) {
    int chosen = -1;
    for (uint64_t rest = from->untried; rest; rest &= rest - 1) {
        etmax_feed_state child = from->state;
        append(feed, &child, etmax_lowest_bit(rest));
        int64_t lag = child.follower_free - child.leader_free;
        if (chosen < 0 || (child.spare > best->spare && feed->rule != ETMAX_FEED_BACKWARD) ||
            ((child.spare == best->spare || feed->rule == ETMAX_FEED_BACKWARD) &&
             lag > best->follower_free - best->leader_free)) {
            chosen = etmax_lowest_bit(rest);
            *best = child;
        }
    }
    from->untried &= ~(UINT64_C(1) << (chosen & 63));
    return chosen;
}

static mark mark_of(const etmax_feed *feed, const etmax_feed_state *state) {
    int64_t time = feed->rule == ETMAX_FEED_BACKWARD ? state->leader_free : state->follower_free;
    return (mark){state->placed, feed->pool[0].release, time, time + state->spare, feed->rule};
}

static mark *slot_of(const etmax_pair_search *search, const mark *node) {
    uint64_t time = never_waits(node->rule) ? (uint64_t)node->second_free : 0;
    uint64_t salt = etmax_mix(((uint64_t)node->shift << 20) + (time << 2) + node->rule);
    return &search->marks[etmax_mix(node->placed ^ salt) % MARKS];
}

static bool is_marked(const etmax_pair_search *search, mark node) {
    const mark *known = slot_of(search, &node);
    return node.placed != 0 && known->placed == node.placed && known->shift == node.shift &&
           known->rule == node.rule && known->second_limit >= node.second_limit &&
           (never_waits(node.rule) ? known->second_free == node.second_free
                                   : known->second_free <= node.second_free);
}

/* The search can do without the marks, so they only take a small part of the memory limit. */
static void make_marks(etmax_pair_search *search) {
    const etmax_settings *settings = search->worker->settings;
    size_t share = settings->memory_limit / 8 / (size_t)settings->threads;
    if (!search->marks && share >= MARKS * sizeof(mark)) {
        search->marks = etmax_alloc_zeroed(MARKS, sizeof(mark));
    }
}

static bool is_dead(etmax_pair_search *search, const etmax_feed *feed,
                    const etmax_feed_state *state) {
    etmax_worker *worker = search->worker;
    return (search->marks && is_marked(search, mark_of(feed, state))) ||
           (etmax_rule_on(&worker->rules, ETMAX_RULE_PAIR_STARVATION) && starves(feed, state) &&
            etmax_prune(worker, ETMAX_RULE_PAIR_STARVATION));
}

etmax_answer etmax_search_feed(etmax_pair_search *search, etmax_feed *feed, uint64_t deadline) {
    uint64_t better[ETMAX_FEED_POOL];
    find_better_jobs(feed, better);
    step steps[ETMAX_FEED_LENGTH + 1];
    steps[0].state = feed->start;
    uint64_t unmarked = search->worker->rules.eager ? 0 : UNMARKED_NODES;
    int depth = 0;
    for (uint64_t nodes = 0; etmax_pair_visit(search, NODE_EFFORT, deadline); nodes++) {
        const etmax_feed_state *state = &steps[depth].state;
        if (depth == ETMAX_FEED_LENGTH || depth == feed->size ||
            outlasts_pool(feed, state, search->pair->longest_first)) {
            feed->length = depth;
            feed->spare = state->spare;
            return ETMAX_FOUND;
        }
        if (nodes == unmarked) {
            make_marks(search);
        }
        steps[depth].untried = is_dead(search, feed, state) ? 0 : children(feed, state, better);
        for (int leaf = depth; steps[depth].untried == 0; depth--) {
            if (search->marks && depth < leaf) {
                mark refuted = mark_of(feed, &steps[depth].state);
                *slot_of(search, &refuted) = refuted;
            }
            if (depth == 0) {
                return ETMAX_REFUTED;
            }
        }
        int chosen = take_child(feed, &steps[depth], &steps[depth + 1].state);
        feed->found[depth++] = feed->pool[chosen].job;
    }
    return ETMAX_UNDECIDED;
}
