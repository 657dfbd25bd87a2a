/* The two-machine search at 30 to 2,000 jobs: nothing may exclude a planted schedule. */
#include "support/check.h"

#include "bounds/two_machine/bounds.h"
#include "dominance/two_machine/twins.h"
#include "support/planted_segment.h"

enum { MOST_JOBS = 2000, OPTIONS = SHOP_READY | SHOP_WAITING };

static etmax_segment_bound *const BOUNDS[] = {
#define SEGMENT_BOUND(identifier, name, function, file, covered) function,
#include "rules.def"
};

/* Places the planted jobs from both ends at random. Returns how many other jobs lost the front. */
static int64_t follow_planted_order(planted_segment *self) {
    const planted *plant = &self->plant;
    etmax_f2_candidates candidates = self->decider.ends.candidates;
    etmax_segment rest = self->whole;
    int64_t struck = 0;
    for (const int32_t *first = self->order; rest.count > 0;) {
        const int32_t *last = first + rest.count - 1;
        etmax_list_f2_candidates(&rest, &candidates);
        bool rival = rest.count > 1 && (candidates.ends[first[1]] & ETMAX_FRONT);
        for (size_t i = 0; i < sizeof BOUNDS / sizeof *BOUNDS; i++) {
            assert_planted(plant, BOUNDS[i](&rest, &candidates) <= 0);
        }
        etmax_strike_twins(&rest, self->decider.context.twin_chain, candidates.ends);
        assert_planted(plant, candidates.ends[*first] & ETMAX_FRONT);
        assert_planted(plant, candidates.ends[*last] & ETMAX_BACK);
        struck += rival && !(candidates.ends[first[1]] & ETMAX_FRONT);
        if (shop_draw(&self->draws, 0, 1)) {
            etmax_segment_place(&rest, *first++, ETMAX_FRONT);
        } else {
            etmax_segment_place(&rest, *last, ETMAX_BACK);
        }
    }
    return struck;
}

static void the_bounds_keep_every_node_of_the_planted_order(void **state) {
    (void)state;
    uint64_t prunings[ETMAX_RULE_COUNT] = {0};
    int64_t struck = 0;
    for (uint64_t seed = 0; seed < test_seeds(300); seed++) {
        planted_segment *self =
            open_planted_segment(seed, MOST_JOBS, OPTIONS | (seed % 5 < 3 ? 0 : SHOP_TERMS));
        struck += follow_planted_order(self);
        close_planted_segment(self, prunings);
    }
    assert_true(struck > 0);
}

static bool applies(etmax_procedure procedure, bool waiting) {
    if (procedure == ETMAX_SPLIT || procedure == ETMAX_RELAXED_PREFIXES) {
        return !waiting;
    }
    return procedure != ETMAX_PREFIXES || waiting;
}

static void no_procedure_refutes_a_planted_schedule(void **state) {
    (void)state;
    static const etmax_rule fired[] = {
        ETMAX_RULE_PAIR_FIRST_MACHINE, ETMAX_RULE_PAIR_SECOND_MACHINE, ETMAX_RULE_PAIR_RELEASES,
        ETMAX_RULE_PAIR_DELAYS,        ETMAX_RULE_PAIR_TWINS,          ETMAX_RULE_PAIR_TABLE};
    uint64_t prunings[ETMAX_RULE_COUNT] = {0};
    uint64_t found[ETMAX_SPLIT + 1] = {0};
    for (uint64_t seed = 0; seed < 30 + test_seeds(300); seed++) {
        planted_segment *self =
            open_planted_segment(seed, MOST_JOBS, OPTIONS | (seed % 5 < 3 ? 0 : SHOP_TERMS));
        for (int index = 0; index <= ETMAX_SPLIT; index++) {
            etmax_procedure procedure = (etmax_procedure)index;
            if (!applies(procedure, self->whole.waiting)) {
                continue;
            }
            etmax_answer answer =
                etmax_run_procedure(&self->decider, procedure, &self->whole, 1 << 20, self->found);
            assert_planted(&self->plant, answer != ETMAX_REFUTED);
            assert_planted(&self->plant, answer != ETMAX_FOUND ||
                                             etmax_segment_solved_by(&self->whole, self->found));
            found[procedure] += answer == ETMAX_FOUND;
        }
        close_planted_segment(self, prunings);
    }
    check_rules_fired(prunings, fired, sizeof fired / sizeof *fired);
    assert_true(found[ETMAX_FRINGES] > 0 && found[ETMAX_SPLIT] > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_bounds_keep_every_node_of_the_planted_order),
        cmocka_unit_test(no_procedure_refutes_a_planted_schedule),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
