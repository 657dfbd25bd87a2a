#include "bnb/general/decide.h"

enum {
    PROFILE_BUDGETS = 4, /* at most; it stops by itself after a few dozen passes */
    EASY = 1 << 24,      /* steps */
    JOBS_FOR_A_PROFILE_BUDGET = 35,
    MOST_OVERLAP = 48, /* windows, for the lattice of a long list */
    LEAST_STEPS_A_LAYER = 2000,
    SMALL_PART = 32 /* of the budget */
};

bool etmax_fm_decider_open(etmax_fm_decider *decider, etmax_fm_shared *shared, etmax_worker *worker,
                           size_t bytes) {
    const etmax_fm_shop *shop = &shared->shop;
    etmax_fm_context *context = &decider->context;
    *decider = (etmax_fm_decider){
        .has_profiler = etmax_profile_applies(shop) && etmax_uses(worker, ETMAX_RULE_IDLE_PROFILE),
        .questions = (uint32_t)worker->index,
        .favourite = ETMAX_FM_OTHER,
    };
    return etmax_fm_context_open(context, shared, worker) &&
           etmax_tree_open(&decider->tree, context) &&
           etmax_bottleneck_open(&decider->bottleneck, shop) &&
           (!decider->has_profiler || etmax_profiler_open(&decider->profiler, context)) &&
           etmax_lattice_open(&decider->lattice, context, bytes);
}

void etmax_fm_decider_close(etmax_fm_decider *decider) {
    etmax_lattice_close(&decider->lattice);
    etmax_profiler_close(&decider->profiler);
    etmax_bottleneck_close(&decider->bottleneck);
    etmax_tree_close(&decider->tree);
    etmax_fm_context_close(&decider->context);
}

static etmax_answer by_tree(etmax_fm_decider *self, uint64_t budget, const etmax_lattice *guide) {
    etmax_fm_child_order child_order =
        (etmax_fm_child_order)(self->questions % ETMAX_FM_CHILD_ORDERS);
    return etmax_tree_search(&self->tree, (etmax_plan){budget, child_order, guide});
}

/* Leaving jobs out only frees the machines, if the others may wait. So what refutes the jobs around
 * the bottleneck, with waiting, refutes the question. The margin grows while they fit. This does
 * not hold with changeovers, where a job may be the short way between two families. */
static etmax_answer search_bottleneck(etmax_fm_decider *self, uint64_t budget) {
    etmax_core *core = &self->tree.core;
    const etmax_instance *instance = self->context.worker->instance;
    etmax_answer answer = ETMAX_FOUND;
    int32_t kept = 0;
    for (int64_t margin = 0; answer == ETMAX_FOUND && margin <= etmax_span(instance);
         margin = 2 * margin + core->shop->mean_time) {
        etmax_keep_bottleneck(&self->bottleneck, core, margin);
        core->waiting = true;
        if (core->count > core->shop->jobs / 4 * 3 ||
            !etmax_spend(self->context.worker, core->shop->jobs)) {
            answer = ETMAX_UNDECIDED;
        } else if (core->count > kept) {
            kept = core->count;
            answer = by_tree(self, budget, NULL);
        }
        core->waiting = instance->waiting;
        etmax_core_fill(core);
    }
    return answer;
}

/* The searches settle a short list soon, so the profile's effort grows with the square of the jobs.
 * Nor is it worth improving its credits for longer than a search has just needed. */
static int64_t profile_effort(const etmax_fm_decider *self, uint64_t budget) {
    const etmax_fm_shop *shop = self->tree.core.shop;
    double size = (double)shop->jobs / JOBS_FOR_A_PROFILE_BUDGET;
    int64_t effort =
        (int64_t)((double)budget * (size * size < PROFILE_BUDGETS ? size * size : PROFILE_BUDGETS));
    bool searches_suffice =
        shop->machines > 2 && self->search_effort > 0 && self->search_effort < budget;
    return searches_suffice ? etmax_min(effort, (int64_t)self->search_effort / 2) : effort;
}

static etmax_answer by_profile(etmax_fm_decider *self, uint64_t budget) {
    const etmax_rules *rules = &self->context.worker->rules;
    bool skips =
        self->tree.core.shop->jobs <= rules->thresholds.jobs_without_profile && budget < EASY;
    etmax_answer answer =
        skips ? ETMAX_UNDECIDED : etmax_profiler_run(&self->profiler, profile_effort(self, budget));
    bool thins = answer == ETMAX_FOUND && etmax_rule_on(rules, ETMAX_RULE_IDLE_TO_GO);
    self->lattice.to_go = thins ? &self->profiler.to_go : NULL;
    return answer;
}

static etmax_answer by_lattice(etmax_fm_decider *self, uint64_t budget) {
    etmax_answer answer = etmax_lattice_build(&self->lattice, budget);
    if (answer == ETMAX_REFUTED) {
        etmax_count_pruning(&self->context.worker->rules, ETMAX_RULE_LATTICE);
    } else if (answer == ETMAX_FOUND) {
        etmax_show(self->context.worker, ETMAX_LATTICE_BUILT, &self->lattice, NULL);
    }
    return answer;
}

static etmax_answer run_search(etmax_fm_decider *self, etmax_fm_procedure search, uint64_t budget) {
    if (search == ETMAX_FM_TREE) {
        return by_tree(self, budget, NULL);
    }
    etmax_answer relaxed = by_lattice(self, budget);
    return relaxed == ETMAX_FOUND ? by_tree(self, budget, &self->lattice) : relaxed;
}

/* No job can be early, and all have one deadline. */
static bool is_makespan_question(const etmax_core *whole) {
    return etmax_latest_opening(whole) <= 0 &&
           etmax_earliest_closing(whole) == whole->window[whole->shop->jobs - 1].closes;
}

/* On a long list, it needs narrow windows throughout. */
static bool lattice_may_fit(const etmax_fm_decider *self, uint64_t budget) {
    const etmax_fm_question *question = &self->context.question;
    int32_t jobs = question->shop->jobs;
    if (jobs <= ETMAX_SET_BITS) {
        return true;
    }
    const int32_t *order = question->by_opening;
    for (int32_t rank = MOST_OVERLAP; rank < jobs; rank++) {
        if (question->window[order[rank - MOST_OVERLAP]].closes >=
            question->window[order[rank]].opens) {
            return false;
        }
    }
    return budget / LEAST_STEPS_A_LAYER >= (uint64_t)jobs;
}

/* The favourite gets the most. The lattice is strong on earliness and on narrow windows. */
static uint64_t share_of(const etmax_fm_decider *self, etmax_fm_procedure search, uint64_t budget) {
    if (search == ETMAX_FM_LATTICE &&
        !(etmax_uses(self->context.worker, ETMAX_RULE_LATTICE) && lattice_may_fit(self, budget))) {
        return 0;
    }
    if (search == self->favourite) {
        return budget;
    }
    if (search == ETMAX_FM_TREE) {
        return self->favourite == ETMAX_FM_OTHER ? budget / 2 : budget / 8;
    }
    return is_makespan_question(&self->tree.core) ? budget / SMALL_PART : budget / 2;
}

/* The favourite goes first, after the tree has had a short try. Without that, each leads in
 * rotation. */
static etmax_answer by_searches(etmax_fm_decider *self, uint64_t budget) {
    etmax_worker *worker = self->context.worker;
    etmax_fm_procedure first = self->favourite == ETMAX_FM_OTHER ? ETMAX_FM_TREE : self->favourite;
    bool tries = etmax_uses(worker, ETMAX_RULE_SHORT_TRIES);
    if (!tries) {
        first = (etmax_fm_procedure)(self->questions % ETMAX_FM_SEARCHES);
    }
    etmax_answer answer = first == ETMAX_FM_TREE || !tries
                              ? ETMAX_UNDECIDED
                              : by_tree(self, budget / SMALL_PART, NULL);
    for (unsigned tried = 0;
         answer == ETMAX_UNDECIDED && tried < ETMAX_FM_SEARCHES && !etmax_stopped(worker);
         tried++) {
        etmax_fm_procedure search = (etmax_fm_procedure)((first + tried) % ETMAX_FM_SEARCHES);
        uint64_t share = share_of(self, search, budget);
        uint64_t before = worker->effort;
        answer = share > 0 ? run_search(self, search, share) : ETMAX_UNDECIDED;
        if (answer == ETMAX_REFUTED) {
            self->refuter = search;
            self->search_effort = worker->effort - before;
            self->favourite = tried > 0 ? search : self->favourite;
        }
    }
    self->search_effort = answer == ETMAX_UNDECIDED ? 0 : self->search_effort;
    return answer;
}

/* ETMAX_FOUND only if the profile's guess is a schedule. */
static etmax_answer by_bounds(etmax_fm_decider *self, uint64_t budget) {
    etmax_worker *worker = self->context.worker;
    etmax_rules *rules = &worker->rules;
    if (etmax_rule_on(rules, ETMAX_RULE_PREEMPTION) && self->bottleneck.overload.excess > 0) {
        etmax_count_pruning(rules, ETMAX_RULE_PREEMPTION);
        return ETMAX_REFUTED;
    }
    etmax_answer relaxed = self->has_profiler ? by_profile(self, budget) : ETMAX_UNDECIDED;
    if (relaxed == ETMAX_REFUTED) {
        self->refuter = ETMAX_FM_PROFILE;
        return ETMAX_REFUTED;
    }
    if (relaxed == ETMAX_FOUND && etmax_uses(worker, ETMAX_RULE_LOCAL_SEARCH) &&
        !self->tree.core.shop->changeovers) {
        self->guess = etmax_profiler_guess(&self->profiler);
    }
    if (self->guess && etmax_offer_within(worker, self->guess, self->context.question.limits)) {
        return ETMAX_FOUND;
    }
    if (etmax_rule_on(rules, ETMAX_RULE_BOTTLENECK) && !etmax_stopped(worker) &&
        search_bottleneck(self, budget / 8) == ETMAX_REFUTED) {
        etmax_count_pruning(rules, ETMAX_RULE_BOTTLENECK);
        return ETMAX_REFUTED;
    }
    return ETMAX_UNDECIDED;
}

static uint64_t steps_of(uint64_t budget) {
    const uint64_t most = UINT64_MAX >> 8;
    return budget < most / ETMAX_FM_STEPS_A_NODE ? budget * ETMAX_FM_STEPS_A_NODE : most;
}

etmax_answer etmax_fm_decide(etmax_fm_decider *decider, etmax_point limits, uint64_t budget) {
    etmax_fm_context *context = &decider->context;
    decider->questions++;
    decider->refuter = ETMAX_FM_OTHER;
    decider->guess = NULL;
    if (!etmax_fm_pose(context, limits)) {
        return ETMAX_UNDECIDED;
    }
    if (!etmax_find_bottleneck(&decider->bottleneck, &decider->tree.core, context->bounder.meter)) {
        etmax_give_up_unless_stopped(context->worker);
        return ETMAX_UNDECIDED;
    }
    etmax_answer answer = by_bounds(decider, steps_of(budget));
    return answer != ETMAX_UNDECIDED || etmax_stopped(context->worker)
               ? answer
               : by_searches(decider, steps_of(budget));
}

/* Only the relaxations can take a delay, so try the one that has just refuted. Where that
 * is the profile, the favourite search may reach farther. */
bool etmax_fm_refutes_diagonal(etmax_fm_decider *decider, etmax_point limits, int64_t length,
                               uint64_t budget) {
    etmax_fm_procedure refuter = decider->refuter;
    if (refuter == ETMAX_FM_OTHER || refuter == ETMAX_FM_TREE ||
        !etmax_fm_pose(&decider->context, limits)) {
        return false;
    }
    decider->context.question.delay = length;
    budget = steps_of(budget);
    if (decider->has_profiler && by_profile(decider, budget) == ETMAX_REFUTED) {
        return true;
    }
    refuter = refuter == ETMAX_FM_PROFILE ? decider->favourite : refuter;
    return refuter == ETMAX_FM_LATTICE && by_lattice(decider, budget) == ETMAX_REFUTED;
}
