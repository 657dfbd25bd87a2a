#include "bnb/two_machine/split/tail.h"

enum { TAILS_TRIED = 6 };

typedef struct tight_tail {
    etmax_cut_tail tail;
    int32_t job; /* the one released first */
    int64_t margin;
} tight_tail;

/* The sides of an earlier cut are never ordered. */
static etmax_leaf_result test_earlier_cut(void *task, const etmax_leaf *leaf) {
    return (etmax_leaf_result){.action = etmax_find_earlier_cuts(task, leaf) ? ETMAX_ACCEPT
                                                                             : ETMAX_REJECT};
}

/* Of the jobs before the outer cut that are released no sooner than the tail, take the first to
 * run. Machine 2 has gathered the tail's need by its start, so the earlier critical job is that one
 * or precedes it. Hence none of those jobs is before the earlier cut, and machine 1 still has all
 * the tail to do after it, but for the critical job itself. */
static bool search_earlier_cut(const etmax_cut_task *outer_task, const etmax_leaf *leaf,
                               const tight_tail *needy) {
    const etmax_cut *outer = leaf->cut;
    const etmax_idle_profile *profile = &outer_task->periods->profile;
    const etmax_f2_shop *shop = outer->goal.segment->shop;
    if (!etmax_cut_stack_reserve(outer_task->stack, shop->count)) {
        etmax_give_up(outer_task->budget->context->worker);
        return true;
    }
    etmax_cut_task task = *outer_task;
    task.goal.need = etmax_tail_need(outer, needy->tail, outer->state.high);
    task.goal.needy_job = needy->job;
    task.goal.outer = outer;
    task.test = (etmax_leaf_test){test_earlier_cut, &task, true, INT32_MAX};
    int64_t latest = etmax_tail_begin(outer, needy->tail, outer->state.high) + shop->longest_first;
    for (int32_t period = leaf->reach->period; period >= 0; period--) {
        if (profile->most[period] >= task.goal.need && profile->from[period] <= latest &&
            (etmax_search_period(&task, period) || task.budget->spent)) {
            return true;
        }
    }
    return false;
}

/* The tails with the least margin, least first. Returns how many are worth a search. */
static int find_tight_tails(const etmax_leaf *leaf, tight_tail tight[TAILS_TRIED]) {
    const etmax_cut *cut = leaf->cut;
    const etmax_segment *segment = cut->goal.segment;
    int count = 0;
    int64_t worst = segment->shop->longest_first * 3 / 2;
    etmax_cut_tail tail = ETMAX_EMPTY_TAIL;
    for (int32_t position = cut->released; position-- > 0;) {
        int32_t j = segment->by_release[position];
        if (cut->side[j] != ETMAX_BEFORE) {
            continue;
        }
        tail = etmax_extend_tail(tail, &segment->shop->job[j]);
        int64_t margin = etmax_tail_margin(cut, leaf->reach, tail, cut->state.high);
        if (margin < worst) {
            int place = count < TAILS_TRIED ? count++ : TAILS_TRIED - 1;
            for (; place > 0 && tight[place - 1].margin > margin; place--) {
                tight[place] = tight[place - 1];
            }
            tight[place] = (tight_tail){tail, j, margin};
            worst = count < TAILS_TRIED ? worst : tight[TAILS_TRIED - 1].margin;
        }
    }
    return count;
}

bool etmax_find_earlier_cuts(const etmax_cut_task *task, const etmax_leaf *leaf) {
    etmax_rules *rules = &task->budget->context->worker->rules;
    if (task->stack->depth + 1 == ETMAX_CUT_DEPTH || !task->reach ||
        !etmax_rule_on(rules, ETMAX_RULE_PAIR_TAIL)) {
        return true;
    }
    tight_tail tight[TAILS_TRIED];
    int count = find_tight_tails(leaf, tight);
    bool found = true;
    task->stack->depth++;
    for (int index = 0; found && index < count; index++) {
        found = search_earlier_cut(task, leaf, &tight[index]);
    }
    task->stack->depth--;
    etmax_count_prunings(rules, ETMAX_RULE_PAIR_TAIL, !found);
    return found;
}
