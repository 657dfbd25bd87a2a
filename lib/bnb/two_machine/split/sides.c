#include "bnb/two_machine/split/sides.h"

#include "bounds/two_machine/after_cut.h"
#include "support/alloc.h"

enum { NEAR_EFFORT = 300 };

/* What to do at a node. */
typedef struct step {
    enum { BACKTRACK, FINISH, REPEAT, BRANCH_ON_JOB, BRANCH_ON_START } action;
    int32_t job;
    int64_t start; /* the first branch starts later than this */
} step;

/* A second branch that is still to come. */
typedef struct etmax_choice {
    etmax_cut_state state;
    int32_t job; /* ETMAX_NO_JOB if the state says it all */
    uint8_t side;
} choice;

static step branch_on(int32_t job) {
    return (step){.action = job == ETMAX_NO_JOB ? BACKTRACK : BRANCH_ON_JOB, .job = job};
}

static int32_t find_conflict(const etmax_side_search *search, const etmax_cut *cut, int64_t low,
                             int64_t high, int32_t horizon) {
    int32_t job = etmax_find_conflict_before(cut, &search->inference.reach, &low, high, horizon,
                                             search->test.fix_tails);
    return job != ETMAX_NO_JOB ? job : etmax_conflict_after(cut, low, horizon);
}

/* The open job whose window is nearest to ruling out the side that it leans to, if any is open. */
static int32_t nearest_open_job(const etmax_cut *cut, int64_t start) {
    const etmax_segment *segment = cut->goal.segment;
    int32_t nearest = ETMAX_NO_JOB;
    int64_t least = INT64_MAX;
    for (int32_t place = 0; place < cut->optional_count; place++) {
        int32_t j = cut->optional[place];
        const etmax_f2_job *job = &segment->shop->job[j];
        int64_t distance = cut->side[j] & ETMAX_BEFORE
                               ? start - job->opens
                               : etmax_deadline(segment, job) - job->second - start;
        if ((cut->side[j] & ETMAX_OPEN) && distance < least) {
            nearest = j;
            least = distance;
        }
    }
    return nearest;
}

static step test_leaf(etmax_side_search *search, etmax_cut *cut, etmax_relaxation solution) {
    if (++search->leaves > search->test.most) {
        search->budget->incomplete = true;
        return (step){.action = BACKTRACK};
    }
    etmax_leaf leaf = {cut, &search->inference.reach, solution.start, solution.idle};
    etmax_leaf_result result = search->test.run(search->test.state, &leaf);
    if (result.action == ETMAX_RAISE) {
        cut->goal.need = result.need;
        return (step){.action = REPEAT};
    }
    if (result.action != ETMAX_REFINE) {
        return (step){.action = result.action == ETMAX_ACCEPT ? FINISH : BACKTRACK};
    }
    int32_t job = nearest_open_job(cut, solution.start);
    if (job != ETMAX_NO_JOB && solution.start < cut->state.high) {
        return (step){.action = BRANCH_ON_START, .start = solution.start};
    }
    return branch_on(job);
}

static bool show(const etmax_side_search *search, const etmax_cut *cut, bool left) {
    etmax_show(search->budget->context->worker, ETMAX_CUT_NARROWED, cut, &left);
    return left;
}

static step examine(etmax_side_search *search, etmax_cut *cut) {
    const etmax_inference *inference = &search->inference;
    const etmax_cut_state *state = &cut->state;
    etmax_show(search->budget->context->worker, ETMAX_CUT_ENTERED, cut, inference);
    if (!show(search, cut, etmax_infer_from_near_jobs(inference, cut))) {
        return (step){.action = BACKTRACK};
    }
    int32_t job = find_conflict(search, cut, state->low, state->high, inference->near);
    if (job != ETMAX_NO_JOB) {
        return branch_on(job);
    }
    etmax_relaxation solution;
    if (!etmax_split_visit(search->budget, etmax_pass_effort(cut->goal.segment)) ||
        !show(search, cut, etmax_infer_from_all_jobs(inference, cut, &solution))) {
        return (step){.action = BACKTRACK};
    }
    bool is_cut = state->low <= solution.start && solution.start <= state->high &&
                  solution.idle >= cut->goal.need;
    int64_t best_start = etmax_priced(state->price, 1, 1) < 0 ? state->high : state->low;
    int64_t start = is_cut ? solution.start : best_start;
    job = find_conflict(search, cut, start, start, INT32_MAX);
    if (job != ETMAX_NO_JOB) {
        return branch_on(job);
    }
    if (is_cut) {
        return test_leaf(search, cut, solution);
    }
    return branch_on(solution.fractional != ETMAX_NO_JOB ? solution.fractional
                                                         : nearest_open_job(cut, solution.start));
}

static bool reserve_choice(etmax_side_search *search, size_t depth) {
    choice *room = etmax_grow(search->choices, depth + 1, &search->capacity, sizeof *room);
    if (!room) {
        etmax_give_up(search->budget->context->worker);
        return false;
    }
    search->choices = room;
    return true;
}

/* Takes the first branch, and returns the second. Jobs try the side they do not lean to first. */
static choice branch(etmax_cut *cut, step on) {
    choice second = {.state = cut->state, .job = ETMAX_NO_JOB};
    if (on.action == BRANCH_ON_START) {
        second.state.high = on.start;
        cut->state.low = on.start + 1;
    } else {
        second.job = on.job;
        second.side = cut->side[on.job] & (ETMAX_BEFORE | ETMAX_AFTER);
        etmax_cut_fix(cut, on.job, second.side ^ (ETMAX_BEFORE | ETMAX_AFTER));
    }
    return second;
}

bool etmax_search_sides(etmax_side_search *search, etmax_cut *cut) {
    size_t depth = 0;
    while (etmax_split_visit(search->budget, NEAR_EFFORT) && !etmax_sides_gave_up(search)) {
        step next = examine(search, cut);
        if (next.action == FINISH || (next.action == BACKTRACK && depth == 0)) {
            return next.action == FINISH;
        }
        if (next.action == BACKTRACK) {
            const choice *second = &search->choices[--depth];
            etmax_cut_restore(cut, second->state);
            if (second->job != ETMAX_NO_JOB) {
                etmax_cut_fix(cut, second->job, second->side);
            }
        } else if (next.action != REPEAT && reserve_choice(search, depth)) {
            search->choices[depth++] = branch(cut, next);
        }
    }
    return false;
}
