#include "io/write/lp/lateness.h"

#include "io/text/number.h"
#include "model/window.h"

/* When a job ends at the latest, in the schedules that matter. */
static int64_t latest_end(const etmax_instance *instance, int32_t job) {
    return etmax_min(etmax_span(instance), etmax_terms_of(instance, job).deadline);
}

static void put_unweighted(etmax_lp *lp, int k) {
    const etmax_instance *instance = lp->instance;
    int last = instance->machines;
    etmax_put_format(lp->sink, " date_%d: due_%d", k, k);
    etmax_lp_subtract_at(lp, k, instance->due, 1);
    etmax_lp_end_row(lp, "=", 0);
    etmax_put_format(lp->sink, " ahead_%d: max_earliness + done_%d_%d - due_%d", k, k, last, k);
    for (int32_t job = 0; job < instance->jobs; job++) {
        etmax_lp_add_if_placed(lp, etmax_terms_of(instance, job).width, job, k);
    }
    etmax_lp_end_row(lp, ">=", 0);
    etmax_put_format(lp->sink, " behind_%d: max_tardiness - done_%d_%d + due_%d >= 0\n", k, k, last,
                     k);
}

/* A job's weight times a position's completion is not linear. So c_j_k is the completion if job j
 * is at position k, and else 0. */
static void put_completions(etmax_lp *lp, int k) {
    const etmax_instance *instance = lp->instance;
    etmax_put_format(lp->sink, " completion_%d: done_%d_%d", k, k, instance->machines);
    for (int job = 1; job <= instance->jobs; job++) {
        etmax_lp_make_room(lp);
        etmax_put_format(lp->sink, " - c_%d_%d", job, k);
    }
    etmax_lp_end_row(lp, "=", 0);
    for (int32_t job = 0; job < instance->jobs; job++) {
        etmax_put_format(lp->sink, " placed_%d_%d: c_%d_%d", job + 1, k, job + 1, k);
        etmax_lp_add_if_placed(lp, -latest_end(instance, job), job, k);
        etmax_lp_end_row(lp, "<=", 0);
    }
}

/* Adds weight * (C - date) if the job is at the position. */
static void add_weighted_lateness(etmax_lp *lp, int64_t weight, int64_t date, int32_t job, int k) {
    int decimals = lp->instance->weight_decimals;
    if (weight != 0) {
        etmax_lp_put_coefficient(lp, weight, decimals);
        etmax_put_format(lp->sink, " c_%d_%d", job + 1, k);
    }
    if (weight != 0 && date != 0) {
        etmax_lp_put_coefficient(lp, -weight * date, decimals + lp->sink->decimals);
        etmax_put_format(lp->sink, " z_%d_%d", job + 1, k);
    }
}

static void put_weighted(etmax_lp *lp, int k) {
    const etmax_instance *instance = lp->instance;
    put_completions(lp, k);
    etmax_put_format(lp->sink, " ahead_%d: max_earliness", k);
    for (int32_t job = 0; job < instance->jobs; job++) {
        etmax_terms terms = etmax_terms_of(instance, job);
        add_weighted_lateness(lp, terms.early_weight, etmax_due_window(instance, job).opens, job,
                              k);
    }
    etmax_lp_end_row(lp, ">=", 0);
    etmax_put_format(lp->sink, " behind_%d: max_tardiness", k);
    for (int32_t job = 0; job < instance->jobs; job++) {
        int64_t weight = etmax_terms_of(instance, job).late_weight;
        add_weighted_lateness(lp, -weight, instance->due[job], job, k);
    }
    etmax_lp_end_row(lp, ">=", 0);
}

static void put_deadline(etmax_lp *lp, int k) {
    etmax_put_format(lp->sink, " deadline_%d: done_%d_%d", k, k, lp->instance->machines);
    for (int32_t job = 0; job < lp->instance->jobs; job++) {
        etmax_lp_add_if_placed(lp, -latest_end(lp->instance, job), job, k);
    }
    etmax_lp_end_row(lp, "<=", 0);
}

static void put_whole_units(etmax_lp *lp, int k) {
    int64_t units_in_one = 1;
    (void)etmax_scale_up(&units_in_one, lp->sink->decimals);
    etmax_put_format(lp->sink, " whole_%d: %s done_%d_%d - units_%d = 0\n", k,
                     etmax_numeral_of(units_in_one, 0).text, k, lp->instance->machines, k);
}

void etmax_lp_put_lateness(etmax_lp *lp) {
    const etmax_instance *instance = lp->instance;
    for (int k = 1; k <= instance->jobs && !lp->sink->outlet->failure; k++) {
        if (etmax_lp_is_weighted(instance)) {
            put_weighted(lp, k);
        } else {
            put_unweighted(lp, k);
        }
        if (instance->users.deadlines) {
            put_deadline(lp, k);
        }
        if (etmax_lp_counts_units(instance)) {
            put_whole_units(lp, k);
        }
    }
    if (instance->jobs == 0) {
        etmax_put(lp->sink, " no_jobs: max_earliness + max_tardiness = 0\n");
    }
}
