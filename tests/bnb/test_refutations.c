/* Whole solves at 30 to 2,000 jobs. Every schedule that a solve sees is kept and scored here, and
 * no single refutation may exclude one: not of a question, a segment or a value. A solve repeats
 * exactly, so a second run holds each refutation against the schedules found after it too.
 *
 * The linker sends the library's calls of four functions through this file. */
#include "support/check.h"

#include <inttypes.h>
#include <string.h>

#include "bnb/walk.h"
#include "dominance/two_machine/table.h"
#include "support/planted.h"

enum { MOST_KEPT = 1024, UNEQUAL = SHOP_JOB_WEIGHTS | SHOP_WINDOWS };

typedef struct witness {
    etmax_point point;
    int32_t *sequence;
} witness;

static struct {
    uint64_t seed;
    const etmax_instance *instance;
    witness kept[MOST_KEPT]; /* none is as good as another in both criteria */
    int count;
    const etmax_oracle *oracle;
    int32_t *number; /* scratch: for each job of the instance, 1 + its number in a segment */
    uint64_t questions;
    uint64_t segments;
} audit;

/* These shops have no waiting, deadlines or present families. */
static etmax_point score(const int32_t *sequence) {
    const etmax_instance *instance = audit.instance;
    int64_t free_at[SHOP_MAX_MACHINES] = {0};
    for (size_t machine = 0; machine < etmax_instance_machines(instance); machine++) {
        free_at[machine] = etmax_instance_ready_time(instance, machine);
    }
    etmax_point point = {0, 0};
    for (size_t position = 0; position < etmax_instance_jobs(instance); position++) {
        size_t job = (size_t)sequence[position];
        int64_t now = etmax_instance_release_time(instance, job);
        const char *before =
            position ? etmax_instance_family(instance, (size_t)sequence[position - 1]) : NULL;
        for (size_t machine = 0; machine < etmax_instance_machines(instance); machine++) {
            free_at[machine] += etmax_instance_changeover(instance, machine, before,
                                                          etmax_instance_family(instance, job));
            now = free_at[machine] =
                etmax_max(now, free_at[machine]) + etmax_instance_time(instance, job, machine);
        }
        int64_t early = etmax_instance_early_weight(instance, job) *
                        (etmax_instance_due_from(instance, job) - now);
        int64_t late =
            etmax_instance_late_weight(instance, job) * (now - etmax_instance_due(instance, job));
        point = (etmax_point){etmax_max(point.earliness, early), etmax_max(point.tardiness, late)};
    }
    return point;
}

static void keep(const int32_t *sequence) {
    etmax_point point = score(sequence);
    for (int i = audit.count - 1; i >= 0; i--) {
        if (etmax_within(audit.kept[i].point, point)) {
            return;
        }
        if (etmax_within(point, audit.kept[i].point)) {
            test_free(audit.kept[i].sequence);
            audit.kept[i] = audit.kept[--audit.count];
        }
    }
    assert_true(audit.count < MOST_KEPT);
    size_t bytes = etmax_instance_jobs(audit.instance) * sizeof *sequence;
    audit.kept[audit.count++] = (witness){point, memcpy(test_malloc(bytes), sequence, bytes)};
}

static void object(const char *what, const witness *against) {
    fail_msg("seed %" PRIu64 ": a refuted %s excludes a schedule of (%" PRId64 ", %" PRId64 ")",
             audit.seed, what, against->point.earliness, against->point.tardiness);
}

static etmax_answer ask_and_audit(void *state, etmax_point limits, uint64_t budget) {
    etmax_answer answer = audit.oracle->ask(state, limits, budget);
    audit.questions += answer == ETMAX_REFUTED;
    for (int i = 0; answer == ETMAX_REFUTED && i < audit.count; i++) {
        if (etmax_within(audit.kept[i].point, limits)) {
            object("question", &audit.kept[i]);
        }
    }
    return answer;
}

/* Whether the segment's jobs fit if they run in the order that they have in the sequence. */
static bool fits(const etmax_segment *segment, const int32_t *sequence) {
    int64_t first = segment->first_free;
    int64_t second = segment->second_free;
    for (int32_t position = 0; position < segment->shop->count; position++) {
        int32_t number = audit.number[sequence[position]];
        if (number == 0) {
            continue;
        }
        const etmax_f2_job *job = &segment->shop->job[number - 1];
        first += job->first;
        second = etmax_max(first, second) + job->second;
        second = segment->waiting ? etmax_max(second, job->opens) : second;
        if (second < job->opens || second > job->closes) {
            return false;
        }
    }
    return segment->least_end <= second && second <= segment->most_end;
}

static void audit_segment(const etmax_segment *segment) {
    memset(audit.number, 0, (size_t)segment->shop->count * sizeof *audit.number);
    for (int32_t position = 0; position < segment->count; position++) {
        int32_t job = segment->by_release[position];
        audit.number[segment->shop->original[job]] = job + 1;
    }
    audit.segments++;
    for (int i = 0; i < audit.count; i++) {
        if (fits(segment, audit.kept[i].sequence)) {
            object("segment", &audit.kept[i]);
        }
    }
}

// NOLINTBEGIN(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp): the linker's names
__typeof__(etmax_evaluate_sequence) __real_etmax_evaluate_sequence, __wrap_etmax_evaluate_sequence;
__typeof__(etmax_walk) __real_etmax_walk, __wrap_etmax_walk;
__typeof__(etmax_f2_table_store) __real_etmax_f2_table_store, __wrap_etmax_f2_table_store;
__typeof__(etmax_raise_bound) __real_etmax_raise_bound, __wrap_etmax_raise_bound;

etmax_point __wrap_etmax_evaluate_sequence(const etmax_instance *instance, const int32_t *sequence,
                                           int64_t *free_at) {
    keep(sequence);
    return __real_etmax_evaluate_sequence(instance, sequence, free_at);
}

void __wrap_etmax_walk(etmax_worker *first, const etmax_oracle *oracle) {
    etmax_oracle audited = *oracle;
    audited.ask = ask_and_audit;
    audit.oracle = oracle;
    __real_etmax_walk(first, &audited);
    audit.oracle = NULL;
}

void __wrap_etmax_f2_table_store(etmax_f2_table *table, const etmax_segment *segment) {
    audit_segment(segment);
    __real_etmax_f2_table_store(table, segment);
}

void __wrap_etmax_raise_bound(etmax_worker *worker, int64_t bound) {
    for (int i = 0; i < audit.count; i++) {
        etmax_point point = audit.kept[i].point;
        if (point.earliness + point.tardiness < etmax_min(bound, etmax_best_value(worker))) {
            object("value", &audit.kept[i]);
        }
    }
    __real_etmax_raise_bound(worker, bound);
}
// NOLINTEND(bugprone-reserved-identifier,cert-dcl37-c,cert-dcl51-cpp)

/* The optimum and the front see different schedules, and each audits the other. */
static void audit_solves(etmax_instance *instance, uint64_t seed, uint64_t work) {
    size_t jobs = etmax_instance_jobs(instance);
    audit.seed = seed;
    audit.instance = instance;
    audit.number = test_calloc(jobs, sizeof *audit.number);
    etmax_solver *solver = new_solver();
    assert_ok(etmax_solver_set_node_limit(solver, work / jobs, NULL));
    for (int run = 0; run < 2; run++) {
        etmax_schedule *schedule = NULL;
        etmax_front *front = NULL;
        assert_ok(etmax_solve(solver, instance, &schedule, NULL));
        assert_ok(etmax_solve_front(solver, instance, &front, NULL));
        etmax_schedule_free(schedule);
        etmax_front_free(front);
    }
    while (audit.count > 0) {
        test_free(audit.kept[--audit.count].sequence);
    }
    test_free(audit.number);
    etmax_solver_free(solver);
    etmax_instance_free(instance);
}

static void no_refutation_on_two_machines_excludes_a_schedule(void **state) {
    (void)state;
    audit.questions = audit.segments = 0;
    for (uint64_t seed = 0; seed < 5 + test_seeds(200); seed++) {
        audit_solves(varied_shop(seed, 2000, 2, SHOP_READY | (seed % 5 < 3 ? 0 : UNEQUAL)), seed,
                     500000);
    }
    assert_true(audit.questions > 0 && audit.segments > 0);
}

static void no_refutation_of_the_general_search_excludes_a_schedule(void **state) {
    (void)state;
    audit.questions = 0;
    for (uint64_t seed = 0; seed < 5 + test_seeds(40); seed++) {
        int machines = 3 + (int)(seed / 6 % 3);
        audit_solves(varied_shop(seed, 200, machines, SHOP_READY | SHOP_RELEASE), seed, 50000);
    }
    assert_true(audit.questions > 0);
}

static void no_refutation_under_the_rules_excludes_a_schedule(void **state) {
    (void)state;
    audit.questions = 0;
    for (uint64_t seed = 0; seed < 5 + test_seeds(60); seed++) {
        int machines = 1 + (int)(seed / 6 % 3);
        audit_solves(varied_shop(seed, 200, machines, SHOP_READY | UNEQUAL | SHOP_CHANGEOVERS),
                     seed, 50000);
    }
    assert_true(audit.questions > 0);
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(no_refutation_on_two_machines_excludes_a_schedule),
        cmocka_unit_test(no_refutation_of_the_general_search_excludes_a_schedule),
        cmocka_unit_test(no_refutation_under_the_rules_excludes_a_schedule),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
