/* Job weights, due windows and hard deadlines. Each setter checks everything before it writes. */
#include <inttypes.h>

#include "model/instance.h"
#include "support/alloc.h"
#include "support/error.h"

static void count_user(etmax_rule_users *users, etmax_terms terms, int32_t sign) {
    users->windows += sign * (terms.width > 0);
    users->weights += sign * (terms.early_weight != 1 || terms.late_weight != 1);
    users->deadlines += sign * (terms.deadline != ETMAX_NO_DEADLINE);
}

static void replace_terms(etmax_instance *instance, int32_t job, etmax_terms terms) {
    count_user(&instance->users, instance->terms[job], -1);
    count_user(&instance->users, terms, 1);
    instance->terms[job] = terms;
}

void etmax_add_default_terms(etmax_instance *instance, int32_t job) {
    if (instance->terms) {
        int64_t one = etmax_power_of_ten(instance->weight_decimals);
        instance->terms[job] = (etmax_terms){0, one, one, ETMAX_NO_DEADLINE};
        count_user(&instance->users, instance->terms[job], 1);
    }
}

void etmax_forget_terms(etmax_instance *instance, int32_t job) {
    count_user(&instance->users, etmax_terms_of(instance, job), -1);
}

void etmax_close_due_windows(etmax_instance *instance) {
    for (int32_t job = 0; instance->terms && job < instance->jobs; job++) {
        instance->terms[job].width = 0;
    }
    instance->users.windows = 0;
}

/* Gives the instance its array of terms and so much more extent, or fails. */
static etmax_code prepare(etmax_instance *instance, etmax_extent more, etmax_error *error) {
    if (!instance->terms) {
        instance->terms = etmax_alloc((size_t)instance->capacity, sizeof *instance->terms);
        if (!instance->terms) {
            return etmax_fail_memory(error);
        }
        for (int32_t job = 0; job < instance->jobs; job++) {
            etmax_add_default_terms(instance, job);
        }
    }
    return etmax_extend(instance, more, error);
}

etmax_code etmax_instance_set_job_weights(etmax_instance *instance, size_t job, int64_t early,
                                          int64_t late, etmax_error *error) {
    etmax_code code = etmax_check_job(instance, job, error);
    if (code) {
        return code;
    }
    if (early < 0 || late < 0) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "job %zu has a negative %s weight, %" PRId64,
                          job + 1, early < 0 ? "early" : "late", early < 0 ? early : late);
    }
    code = prepare(instance, (etmax_extent){.greatest_job_weight = etmax_max(early, late)}, error);
    if (!code) {
        etmax_terms terms = instance->terms[job];
        terms.early_weight = early;
        terms.late_weight = late;
        replace_terms(instance, (int32_t)job, terms);
    }
    return code;
}

etmax_code etmax_instance_set_weight_decimals(etmax_instance *instance, int decimals,
                                              etmax_error *error) {
    if (!instance) {
        return etmax_fail_null(error, "instance");
    }
    if (decimals < 0 || decimals > ETMAX_MAX_DECIMALS) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT,
                          "%d decimal places for the weights; 0 to %d are possible", decimals,
                          ETMAX_MAX_DECIMALS);
    }
    if (decimals == instance->weight_decimals) {
        return ETMAX_OK;
    }
    int64_t factor = etmax_power_of_ten(decimals - instance->weight_decimals);
    int64_t divisor = etmax_power_of_ten(instance->weight_decimals - decimals);
    int64_t greatest = etmax_power_of_ten(decimals);
    for (int32_t job = 0; job < instance->jobs; job++) {
        etmax_terms terms = etmax_terms_of(instance, job);
        if (terms.early_weight % divisor || terms.late_weight % divisor) {
            return etmax_fail(error, ETMAX_ERROR_ARGUMENT,
                              "a weight of job %d needs more than %d decimal places", job + 1,
                              decimals);
        }
        int64_t greater = etmax_max(terms.early_weight, terms.late_weight) / divisor;
        greatest = etmax_max(greatest, etmax_saturating_multiply(greater, factor));
    }
    etmax_code code = prepare(instance, (etmax_extent){.greatest_job_weight = greatest}, error);
    for (int32_t job = 0; !code && job < instance->jobs; job++) {
        etmax_terms terms = instance->terms[job];
        terms.early_weight = terms.early_weight / divisor * factor;
        terms.late_weight = terms.late_weight / divisor * factor;
        replace_terms(instance, job, terms);
    }
    if (!code) {
        instance->weight_decimals = decimals;
        instance->extent.greatest_job_weight = greatest;
    }
    return code;
}

etmax_code etmax_instance_set_due_window(etmax_instance *instance, size_t job, int64_t due_from,
                                         int64_t due, etmax_error *error) {
    etmax_code code = etmax_check_job(instance, job, error);
    if (code) {
        return code;
    }
    if (due_from > due) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT,
                          "the window of job %zu ends at %" PRId64 ", before it starts at %" PRId64,
                          job + 1, due, due_from);
    }
    int64_t farthest = etmax_max(etmax_magnitude(due_from), etmax_magnitude(due));
    code = prepare(instance, (etmax_extent){.farthest_due = farthest}, error);
    if (!code) {
        etmax_terms terms = instance->terms[job];
        terms.width = due - due_from;
        instance->due[job] = due;
        replace_terms(instance, (int32_t)job, terms);
    }
    return code;
}

etmax_code etmax_instance_set_deadline(etmax_instance *instance, size_t job, int64_t deadline,
                                       etmax_error *error) {
    etmax_code code = etmax_check_job(instance, job, error);
    if (code) {
        return code;
    }
    etmax_extent more = {.has_deadlines = deadline != ETMAX_NO_DEADLINE};
    more.farthest_deadline = more.has_deadlines ? etmax_magnitude(deadline) : 0;
    code = prepare(instance, more, error);
    if (!code) {
        etmax_terms terms = instance->terms[job];
        terms.deadline = deadline;
        replace_terms(instance, (int32_t)job, terms);
    }
    return code;
}
