/* The split at 30 to 2,000 jobs. Only the cuts of a planted schedule count as solutions, so no
 * other can hide a wrong pruning. */
#include "support/check.h"

#include "bnb/two_machine/split/reach.h"
#include "bnb/two_machine/split/tail.h"
#include "support/alloc.h"
#include "support/planted_segment.h"

enum { MOST_JOBS = 2000, EFFORT = 1 << 19, CUTS_A_SHOP = 4 };

static const etmax_rule RULES[] = {ETMAX_RULE_PAIR_KNAPSACK, ETMAX_RULE_PAIR_FIXING,
                                   ETMAX_RULE_PAIR_CROWDING, ETMAX_RULE_PAIR_REACH,
                                   ETMAX_RULE_PAIR_TAIL};

typedef struct planted_cut {
    const planted_segment *in;
    int32_t position; /* of the critical job; the number of jobs if there is no such cut */
    int64_t start;
    int64_t idle;
} planted_cut;

/* The first job at whose start machine 2 has idled for this long. */
static planted_cut cut_for(const planted_segment *self, int64_t need) {
    planted_cut cut = {self, 0, self->whole.first_free, 0};
    int64_t busy = self->whole.second_free;
    for (; cut.position < self->whole.count; cut.position++) {
        const etmax_f2_job *job = &self->whole.shop->job[self->order[cut.position]];
        cut.start += job->first;
        cut.idle = cut.start - busy;
        if (cut.idle >= need) {
            break;
        }
        busy += job->second;
    }
    return cut;
}

static bool exists(planted_cut cut) {
    return cut.position < cut.in->whole.count;
}

static uint8_t side_of(const planted_cut *cut, int32_t job) {
    if (cut->in->position[job] == cut->position) {
        return ETMAX_CRITICAL;
    }
    return cut->in->position[job] < cut->position ? ETMAX_BEFORE : ETMAX_AFTER;
}

static int32_t period_of(const etmax_periods *periods, int64_t start) {
    int32_t period = 0;
    while (periods->profile.from[period + 1] <= start) {
        period++;
    }
    return period;
}

/* Whole splits */

typedef struct gate {
    const planted_segment *in;
    const etmax_splitter *splitter;
} gate;

/* The split hands over the side after a cut, and then the side before it if that one passes. */
static etmax_answer accept_planted_side(void *state, const etmax_segment *part, uint64_t effort,
                                        int32_t *order) {
    (void)effort;
    const gate *self = state;
    planted_cut cut = cut_for(self->in, etmax_outermost_demand(self->splitter).need);
    bool after = part->most_end == self->in->whole.most_end;
    int32_t first = after ? cut.position + 1 : 0;
    int32_t count = after ? self->in->whole.count - first : cut.position;
    bool planted_side =
        part->count == count && (after ? part->first_free : part->most_end) == cut.start;
    for (int32_t i = 0; planted_side && i < count; i++) {
        planted_side = side_of(&cut, part->by_release[i]) == (after ? ETMAX_AFTER : ETMAX_BEFORE);
        order[i] = self->in->order[first + i];
    }
    return planted_side ? ETMAX_FOUND : ETMAX_REFUTED;
}

static void the_split_reaches_the_planted_cut(void **state) {
    (void)state;
    uint64_t prunings[ETMAX_RULE_COUNT] = {0};
    uint64_t found = 0;
    for (uint64_t seed = 0; seed < test_seeds(1500); seed++) {
        planted_segment *self = open_planted_segment(
            seed, MOST_JOBS, seed % 5 < 3 ? SHOP_READY : SHOP_READY | SHOP_TERMS);
        etmax_splitter splitter;
        gate only_planted = {self, &splitter};
        splitter = etmax_splitter_start(&self->decider.context,
                                        (etmax_part_solver){accept_planted_side, &only_planted});
        etmax_answer answer = etmax_split_segment(&splitter, &self->whole, EFFORT, self->found);
        assert_planted(&self->plant, answer != ETMAX_REFUTED);
        for (int32_t i = 0; answer == ETMAX_FOUND && i < self->whole.count; i++) {
            assert_planted(&self->plant, self->found[i] == self->order[i]);
        }
        found += answer == ETMAX_FOUND;
        etmax_splitter_close(&splitter);
        close_planted_segment(self, prunings);
    }
    check_rules_fired(prunings, RULES, sizeof RULES / sizeof *RULES);
    assert_true(found > test_seeds(1500) / 10);
}

/* The parts of the split, each asked for exactly the idle time of a planted cut */

typedef struct parts {
    planted_segment *in;
    planted_cut wanted;
    int32_t period;
    etmax_periods periods;
    etmax_split_budget budget;
    etmax_cut_stack stack;
    etmax_cut_task task;
    etmax_cut cut;
    etmax_inference inference;
    int64_t *reach;
} parts;

/* The bounds must hold at every job up to the cut that machine 2 waits for. */
static void check_reach(parts *self) {
    etmax_find_reach(&self->periods, self->period + 1, &self->task, EFFORT, self->reach);
    self->task.reach = self->reach;
    for (planted_cut cut = cut_for(self->in, 1); cut.position <= self->wanted.position;
         cut = cut_for(self->in, cut.idle + 1)) {
        int32_t period = period_of(&self->periods, cut.start);
        assert_planted(&self->in->plant, self->periods.profile.most[period] >= cut.idle);
        assert_planted(&self->in->plant, self->reach[period] >= cut.idle);
    }
}

static void start_cut(parts *self) {
    const int64_t *from = self->periods.profile.from + self->period;
    etmax_relaxation solution;
    self->cut.goal = self->task.goal;
    etmax_cut_start(&self->cut, from[0], from[1] - 1, self->periods.by_ratio);
    etmax_solve_knapsack(&self->cut, &solution);
}

/* Returns how many jobs are open. */
static int32_t check_sides(const parts *self) {
    const etmax_cut *cut = &self->cut;
    assert_planted(&self->in->plant,
                   cut->state.low <= self->wanted.start && self->wanted.start <= cut->state.high);
    int32_t open = 0;
    for (int32_t job = 0; job < self->in->whole.count; job++) {
        open += (cut->side[job] & ETMAX_OPEN) != 0;
        assert_planted(&self->in->plant, (cut->side[job] & ETMAX_OPEN) ||
                                             cut->side[job] == side_of(&self->wanted, job));
    }
    return open;
}

/* Fixes about half of the open jobs as planted, and narrows the range. */
static void branch_as_planted(parts *self) {
    etmax_cut *cut = &self->cut;
    for (int32_t job = 0; job < self->in->whole.count; job++) {
        if ((cut->side[job] & ETMAX_OPEN) && shop_draw(&self->in->draws, 0, 1)) {
            etmax_cut_fix(cut, job, side_of(&self->wanted, job));
        }
    }
    cut->state.low = shop_draw(&self->in->draws, cut->state.low, self->wanted.start);
    cut->state.high = shop_draw(&self->in->draws, self->wanted.start, cut->state.high);
}

static void check_inferences(parts *self) {
    const planted *plant = &self->in->plant;
    start_cut(self);
    etmax_cut_choose(&self->cut, self->in->order[self->wanted.position]);
    for (int32_t open = 1; open > 0; branch_as_planted(self)) {
        etmax_relaxation solution;
        open = check_sides(self);
        assert_planted(plant, etmax_infer_from_near_jobs(&self->inference, &self->cut));
        assert_planted(plant, etmax_infer_from_all_jobs(&self->inference, &self->cut, &solution));
        check_sides(self);
        etmax_leaf leaf = {&self->cut, &self->inference.reach, self->wanted.start,
                           self->wanted.idle};
        etmax_renew_budget(&self->budget, EFFORT / 8);
        assert_planted(plant, etmax_find_earlier_cuts(&self->task, &leaf));
    }
}

static etmax_leaf_result accept_planted_leaf(void *state, const etmax_leaf *leaf) {
    const planted_cut *wanted = state;
    bool same = true;
    for (int32_t job = 0; same && job < wanted->in->whole.count; job++) {
        same = (leaf->cut->side[job] & ~ETMAX_OPEN) == side_of(wanted, job);
    }
    return (etmax_leaf_result){.action = same ? ETMAX_ACCEPT : ETMAX_REFINE};
}

static void check_cut(parts *self, planted_cut wanted) {
    planted_segment *in = self->in;
    etmax_rules *rules = &in->rig.worker.rules;
    self->wanted = wanted;
    etmax_renew_budget(&self->budget, EFFORT);
    assert_true(etmax_periods_start(&self->periods, &in->whole, &self->budget));
    self->period = period_of(&self->periods, wanted.start);
    self->task = (etmax_cut_task){
        .goal = {&in->whole, wanted.idle, ETMAX_NO_JOB, NULL, in->decider.context.twin_chain},
        .test = {accept_planted_leaf, &self->wanted, true, INT32_MAX},
        .periods = &self->periods,
        .budget = &self->budget,
        .stack = &self->stack,
    };
    int32_t near = (int32_t)shop_draw(&in->draws, 1, 6);
    self->inference =
        (etmax_inference){rules, {&self->periods.profile, self->reach, self->period}, near};
    check_reach(self);
    check_inferences(self);
    etmax_renew_budget(&self->budget, EFFORT);
    assert_planted(&in->plant,
                   etmax_search_period(&self->task, self->period) || self->budget.spent);
}

static void each_part_of_the_split_keeps_a_planted_cut(void **state) {
    (void)state;
    uint64_t prunings[ETMAX_RULE_COUNT] = {0};
    for (uint64_t seed = 0; seed < test_seeds(800); seed++) {
        planted_segment *in = open_planted_segment(
            seed, MOST_JOBS, seed % 5 < 3 ? SHOP_READY : SHOP_READY | SHOP_TERMS);
        int32_t jobs = in->whole.count;
        parts self = {.in = in, .budget = {.context = &in->decider.context}};
        self.reach = test_calloc(etmax_most_periods(jobs), sizeof *self.reach);
        assert_true(etmax_periods_open(&self.periods, jobs));
        assert_true(etmax_cut_stack_reserve(&self.stack, jobs));
        assert_true(etmax_cut_open(&self.cut, jobs));
        int64_t most = 0;
        for (planted_cut cut = cut_for(in, 1); exists(cut); cut = cut_for(in, most + 1)) {
            most = cut.idle;
        }
        for (int index = 0; most > 0 && index < CUTS_A_SHOP; index++) {
            check_cut(&self, cut_for(in, index == 0 ? most : shop_draw(&in->draws, 1, most)));
        }
        etmax_cut_close(&self.cut);
        etmax_cut_stack_close(&self.stack);
        etmax_periods_close(&self.periods);
        test_free(self.reach);
        close_planted_segment(in, prunings);
    }
    check_rules_fired(prunings, RULES, sizeof RULES / sizeof *RULES);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_split_reaches_the_planted_cut),
        cmocka_unit_test(each_part_of_the_split_keeps_a_planted_cut),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
