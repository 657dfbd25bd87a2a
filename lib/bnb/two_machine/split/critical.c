#include "bnb/two_machine/split/critical.h"

#include "support/alloc.h"

typedef struct etmax_cut_search {
    etmax_cut cut;
    etmax_side_search sides;
    int64_t
        *share; /* of each job of the release list as the critical one; below 0 if it cannot be */
} cut_search;

static void free_search(cut_search *search) {
    if (search) {
        etmax_cut_close(&search->cut);
        free(search->sides.choices);
        free(search->share);
        free(search);
    }
}

void etmax_cut_stack_close(etmax_cut_stack *stack) {
    for (int depth = 0; depth < ETMAX_CUT_DEPTH; depth++) {
        free_search(stack->at[depth]);
    }
}

bool etmax_cut_stack_reserve(etmax_cut_stack *stack, int32_t jobs) {
    if (stack->at[stack->depth]) {
        return true;
    }
    cut_search *search = etmax_alloc_zeroed(1, sizeof *search);
    if (!search) {
        return false;
    }
    search->share = etmax_alloc((size_t)jobs, sizeof *search->share);
    if (!search->share || !etmax_cut_open(&search->cut, jobs)) {
        free_search(search);
        return false;
    }
    stack->at[stack->depth] = search;
    return true;
}

/* Sets the sides that the windows decide, and prices the knapsack for the longest first time. */
static cut_search *open_period(const etmax_cut_task *task, int32_t period) {
    cut_search *search = task->stack->at[task->stack->depth];
    const etmax_idle_profile *profile = &task->periods->profile;
    etmax_relaxation solution;
    search->cut.goal = task->goal;
    etmax_cut_start(&search->cut, profile->from[period], profile->from[period + 1] - 1,
                    task->periods->by_ratio);
    etmax_solve_knapsack(&search->cut, &solution);
    return search;
}

etmax_price etmax_best_price(const etmax_cut_task *task, int32_t period) {
    return open_period(task, period)->cut.state.price;
}

static bool search_critical_job(cut_search *search, int32_t job) {
    etmax_cut_state state = search->cut.state;
    uint8_t side = etmax_cut_choose(&search->cut, job);
    bool accepted = etmax_search_sides(&search->sides, &search->cut);
    etmax_cut_unchoose(&search->cut, state, side);
    return accepted;
}

/* The critical jobs whose share is from `floor` to below `above`. */
typedef struct share_class {
    int64_t floor;
    int64_t above;
} share_class;

/* Without the shares that are too small for the present need. */
static share_class sufficient(const cut_search *search, share_class shares) {
    if (etmax_rule_on(search->sides.inference.rules, ETMAX_RULE_PAIR_KNAPSACK)) {
        shares.floor = etmax_max(shares.floor, -etmax_surplus_of_sides(&search->cut));
    }
    return shares;
}

static bool search_class(cut_search *search, share_class shares) {
    const etmax_cut *cut = &search->cut;
    for (int32_t position = cut->settled;
         position < cut->released && !etmax_sides_gave_up(&search->sides); position++) {
        if (search->share[position] < shares.floor || search->share[position] >= shares.above) {
            continue;
        }
        if (search_critical_job(search, cut->goal.segment->by_release[position])) {
            return true;
        }
        shares = sufficient(search, shares); /* the need may have risen */
    }
    return false;
}

/* Returns the greatest. */
static int64_t find_shares(cut_search *search) {
    const etmax_cut *cut = &search->cut;
    int64_t best = 0;
    for (int32_t position = cut->settled; position < cut->released; position++) {
        int32_t job = cut->goal.segment->by_release[position];
        bool possible = cut->side[job] != ETMAX_BEFORE && !etmax_is_past_outer_cut(cut, job);
        search->share[position] = possible ? etmax_critical_share(cut, job) : -1;
        best = etmax_max(best, search->share[position]);
    }
    return best;
}

bool etmax_search_period(const etmax_cut_task *task, int32_t period) {
    if (!etmax_split_visit(task->budget, etmax_pass_effort(task->goal.segment))) {
        return false;
    }
    cut_search *search = open_period(task, period);
    etmax_rules *rules = &task->budget->context->worker->rules;
    search->sides.inference = (etmax_inference){
        rules, {&task->periods->profile, task->reach, period}, rules->thresholds.jobs_near_a_cut};
    search->sides.budget = task->budget;
    search->sides.test = task->test;
    search->sides.leaves = 0;

    /* The greatest shares go first, in classes that widen. */
    int64_t best = find_shares(search);
    share_class shares = {best + 1, 0};
    for (int64_t width = 1 + best / 32; shares.floor > 0; width += 1 + best / 32) {
        shares = (share_class){etmax_max(0, shares.floor - width), shares.floor};
        share_class candidates = sufficient(search, shares);
        if (candidates.floor >= candidates.above) {
            break;
        }
        if (search_class(search, candidates)) {
            return true;
        }
    }
    return false;
}
