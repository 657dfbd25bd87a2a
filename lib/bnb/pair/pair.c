/* The two-machine search as an oracle for the walk: each question is one segment of all free jobs.
 */
#include "bnb/methods.h"
#include "bnb/pair/search.h"
#include "bounds/preemptive.h"
#include "model/sequence.h"
#include "support/alloc.h"

typedef struct asker {
    etmax_pair_search *search;
    int32_t *order;       /* of the free jobs, in the pair's numbers */
    int32_t *sequence;    /* of all jobs, in the instance's */
    int64_t least_spread; /* no schedule has a smaller E + T, even with waiting */
    int64_t known_spread; /* with waiting, one has this */
    bool spread_begun;
} asker;

typedef struct shared {
    etmax_pair pair;
    etmax_table table;
    asker *first; /* the first worker's, which is made before the walk */
} shared;

static void close_asker(void *state) {
    asker *self = state;
    etmax_pair_search_free(self->search);
    free(self->order);
    free(self->sequence);
    free(self);
}

static asker *create_asker(shared *all, etmax_worker *worker) {
    asker *self = etmax_alloc(1, sizeof *self);
    if (!self) {
        return NULL;
    }
    *self = (asker){
        .search = etmax_pair_search_create(worker, &all->pair, &all->table),
        .order = etmax_alloc((size_t)all->pair.count, sizeof(int32_t)),
        .sequence = etmax_sequence_with_prefix(worker->instance, NULL),
        .known_spread = INT64_MAX,
    };
    if (!self->search || !self->order || !self->sequence) {
        close_asker(self);
        return NULL;
    }
    return self;
}

static void *open_asker(void *context, etmax_worker *worker) {
    shared *all = context;
    if (worker->index > 0) {
        return create_asker(all, worker);
    }
    asker *first = all->first;
    all->first = NULL;
    return first;
}

static void offer(asker *self, const int32_t *order) {
    etmax_pair_search *search = self->search;
    int32_t *free_jobs = self->sequence + search->worker->instance->prefix_length;
    for (int32_t position = 0; position < search->pair->count; position++) {
        int32_t job = search->latest[position] = order[position];
        search->rank[job] = position;
        free_jobs[position] = search->pair->original[job];
    }
    etmax_offer(search->worker, self->sequence);
}

/* The free jobs after the prefix, which waits until it is at most `allowance` early if it may. */
static etmax_segment after_prefix(const asker *self, int64_t allowance, etmax_point *incurred) {
    etmax_segment root = self->search->root;
    int64_t free_at[2];
    *incurred = etmax_run_prefix(self->search->worker->instance, allowance, free_at);
    root.first_free = free_at[0] / root.pair->unit;
    root.second_free = free_at[1] / root.pair->unit;
    return root;
}

/* The least tardiness of machine 2 alone if it may interrupt jobs; 0 when out of memory. */
static int64_t preemptive_tardiness(const etmax_segment *segment) {
    etmax_task *tasks = etmax_alloc(2 * (size_t)segment->count, sizeof *tasks);
    for (int32_t position = 0; tasks && position < segment->count; position++) {
        const etmax_pair_job *job = &segment->pair->job[segment->by_release[position]];
        tasks[position] = (etmax_task){etmax_release(segment, job), job->second, job->due};
    }
    int64_t tardiness =
        tasks ? etmax_worst_overload(tasks, segment->count, tasks + segment->count).excess : 0;
    free(tasks);
    return tardiness;
}

static void raise_spread(asker *self, int64_t spread, int64_t weight) {
    self->least_spread = spread;
    etmax_prune(self->search->worker, ETMAX_RULE_PAIR_SPREAD);
    etmax_raise_bound(self->search->worker, spread * weight);
}

/* Delaying a schedule by its earliness gives one that waits, is never early, and is tardy by E + T.
 * So one refutation of that covers a whole diagonal, which no quadrant does. */
static void bound_spread(asker *self, uint64_t effort) {
    etmax_worker *worker = self->search->worker;
    const etmax_instance *instance = worker->instance;
    int64_t weight = etmax_min(instance->earliness_weight, instance->tardiness_weight) *
                     self->search->pair->unit;
    if (weight == 0 || !etmax_rule_on(&worker->rules, ETMAX_RULE_PAIR_SPREAD)) {
        return;
    }
    etmax_point incurred;
    etmax_segment relaxed = after_prefix(self, etmax_no_limit(instance), &incurred);
    relaxed.waiting = true;
    if (!self->spread_begun) {
        self->spread_begun = true;
        raise_spread(self, preemptive_tardiness(&relaxed), weight);
    }
    int64_t high = etmax_min((etmax_best_value(worker) - 1) / weight, 2 * relaxed.pair->span);
    high = etmax_min(high, self->known_spread - 1);
    for (relaxed.tardiness = high; self->least_spread <= high;
         relaxed.tardiness = self->least_spread + (high - self->least_spread) / 2) {
        etmax_answer answer = etmax_grow_prefixes(self->search, &relaxed, effort, self->order);
        if (answer == ETMAX_UNDECIDED) {
            return;
        }
        if (answer == ETMAX_FOUND) {
            self->known_spread = relaxed.tardiness;
            high = relaxed.tardiness - 1;
        } else {
            raise_spread(self, relaxed.tardiness + 1, weight);
        }
    }
}

static etmax_answer ask(void *state, etmax_point limits, uint64_t budget) {
    asker *self = state;
    etmax_point incurred;
    etmax_segment root = after_prefix(self, limits.earliness, &incurred);
    root.earliness = limits.earliness / root.pair->unit;
    root.tardiness = limits.tardiness / root.pair->unit;
    if (incurred.earliness > limits.earliness || incurred.tardiness > limits.tardiness ||
        root.earliness + root.tardiness < self->least_spread) {
        return ETMAX_REFUTED;
    }
    const uint64_t most = UINT64_MAX >> 8;
    uint64_t node = etmax_node_effort(&root);
    uint64_t effort = budget < most / node ? budget * node : most;
    etmax_answer answer = etmax_decide_root(self->search, &root, effort, self->order);
    if (answer == ETMAX_FOUND) {
        offer(self, self->order);
    }
    if (answer == ETMAX_UNDECIDED || self->search->worker->rules.eager) {
        bound_spread(self, effort / 4);
    }
    return answer;
}

/* With windows of width 0, what the tests find missing is the least earliness and tardiness. */
static etmax_point least_point(const asker *self) {
    static const etmax_rule rules[] = {ETMAX_RULE_PAIR_FIRST_MACHINE,
                                       ETMAX_RULE_PAIR_SECOND_MACHINE, ETMAX_RULE_PAIR_MAKESPAN};
    static etmax_window_test *const tests[] = {etmax_first_machine_excess,
                                               etmax_second_machine_excess, etmax_makespan_excess};
    const etmax_worker *worker = self->search->worker;
    etmax_survey *survey = &self->search->survey;
    etmax_point least;
    etmax_segment root = after_prefix(self, etmax_no_limit(worker->instance), &least);
    int64_t unit = root.pair->unit;
    if (etmax_rule_on(&worker->rules, ETMAX_RULE_PAIR_DELAYS)) {
        least.earliness = etmax_max(least.earliness, etmax_delay_shortfall(&root, survey) * unit);
    }
    etmax_open_ends(&root, survey);
    for (size_t i = 0; i < sizeof rules / sizeof *rules; i++) {
        if (etmax_rule_on(&worker->rules, rules[i])) {
            least.tardiness = etmax_max(least.tardiness, tests[i](&root, survey) * unit);
        }
    }
    return least;
}

bool etmax_two_machine_applies(const etmax_instance *instance) {
    return instance->machines == 2 && instance->extent.latest_release == 0;
}

void etmax_two_machine_solve(etmax_worker *worker) {
    shared all;
    etmax_table_open(&all.table, worker->settings->memory_limit / 2, worker->settings->threads > 1);
    all.first = etmax_pair_build(&all.pair, worker->instance) ? create_asker(&all, worker) : NULL;
    if (all.first) {
        if (!worker->rules.eager) {
            offer(all.first, all.first->search->root.by_release);
        }
        etmax_oracle oracle = {&all, open_asker, close_asker, ask, least_point(all.first)};
        etmax_walk(worker, &oracle);
    } else {
        etmax_give_up(worker);
    }
    if (all.first) {
        close_asker(all.first);
    }
    etmax_pair_clear(&all.pair);
    etmax_table_close(&all.table);
}
