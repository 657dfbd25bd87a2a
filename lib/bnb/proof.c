#include "bnb/proof.h"

#include <stdio.h>

#include "bnb/coverage.h"
#include "model/evaluate.h"
#include "support/error.h"
#include "support/rules.h"

_Static_assert(ETMAX_RULE_COUNT <= 64, "a set of rules is one word");

etmax_proof etmax_proof_start(void) {
    return (etmax_proof){.method = "plain", .scored.attained = true};
}

void etmax_proof_clear(etmax_proof *proof) {
    etmax_staircase_clear(&proof->refuted);
    etmax_staircase_clear(&proof->scored);
    *proof = etmax_proof_start();
}

static etmax_code contradiction(const etmax_proof *proof, etmax_rule_set rules,
                                etmax_error *error) {
    char names[sizeof error->message] = "";
    for (size_t rule = 0, length = 0; rule < ETMAX_RULE_COUNT && length < sizeof names; rule++) {
        if (rules >> rule & 1) {
            length += (size_t)snprintf(names + length, sizeof names - length, "%s%s",
                                       length ? ", " : "", etmax_rule_list[rule].name);
        }
    }
    return etmax_fail(
        error, ETMAX_ERROR_INTERNAL,
        "internal error, so the bound is withdrawn: a schedule exists that the method "
        "%s has ruled out by %s",
        proof->method, rules ? names : "its first bounds or its branching");
}

etmax_code etmax_prove_quadrant(etmax_proof *proof, etmax_point limits, etmax_rule_set rules,
                                etmax_error *error) {
    if (etmax_step_over(&proof->scored, limits)) {
        return contradiction(proof, rules, error);
    }
    etmax_step step = {.point = limits, .rules = rules};
    return etmax_add_step(&proof->refuted, step) ? ETMAX_OK : etmax_fail_memory(error);
}

etmax_code etmax_prove_bound(etmax_proof *proof, int64_t bound, int64_t incumbent,
                             etmax_rule_set rules, etmax_error *error) {
    if (bound > incumbent) {
        return contradiction(proof, rules, error);
    }
    if (bound > proof->bound) {
        proof->bound = bound;
        proof->bound_by = rules;
    }
    return ETMAX_OK;
}

etmax_code etmax_check_score(const etmax_proof *proof, const etmax_instance *instance,
                             etmax_point evaluation, etmax_error *error) {
    const etmax_step *step = etmax_step_over(&proof->refuted, etmax_in_axes(instance, evaluation));
    if (step || etmax_least_cost(instance, evaluation) < proof->bound) {
        return contradiction(proof, step ? step->rules : proof->bound_by, error);
    }
    return ETMAX_OK;
}

etmax_code etmax_enter_score(etmax_proof *proof, const etmax_instance *instance,
                             etmax_point evaluation, etmax_error *error) {
    if (!etmax_add_step(&proof->scored,
                        (etmax_step){.point = etmax_in_axes(instance, evaluation)})) {
        return etmax_fail_memory(error);
    }
    return etmax_check_score(proof, instance, evaluation, error);
}
