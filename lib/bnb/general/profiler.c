#include "bnb/general/profiler.h"

#include "support/alloc.h"
#include "support/boltzmann.h"

enum { MOST_PASSES = 32, FEW_PASSES = 8, MOST_SKIPPED = 7 };

/* The temperature for the credits falls from this many mean times, by so many powers of e. */
static const double HOTTEST = 0.7;
static const double COOLING = 2.6;

bool etmax_profiler_open(etmax_profiler *profiler, const etmax_fm_context *context) {
    etmax_profile *profile = &profiler->profile;
    *profiler = (etmax_profiler){
        .context = context,
        .skipped = MOST_SKIPPED,
        .cuts = etmax_alloc(etmax_row(context->question.shop, 1), sizeof(etmax_fm_cut)),
    };
    return profiler->cuts &&
           etmax_profile_open(profile, &context->question, context->bounder.families,
                              context->worker->rules.thresholds.most_periods,
                              context->bounder.meter) &&
           etmax_credits_open(&profiler->credits, profile) &&
           etmax_to_go_open(&profiler->to_go, profile) &&
           etmax_path_builder_open(&profiler->builder, &profile->periods);
}

void etmax_profiler_close(etmax_profiler *profiler) {
    etmax_path_builder_close(&profiler->builder);
    etmax_to_go_close(&profiler->to_go);
    etmax_credits_close(&profiler->credits);
    etmax_profile_close(&profiler->profile);
    free(profiler->cuts);
}

static double least_margin(const etmax_profile *profile) {
    return profile->refutes ? 0 : etmax_profile_margin(profile, profile->tightest);
}

/* The credits carry over from the last question. So a few passes need only the cold end, and most
 * questions that are far from a refutation need none. */
static bool improve(etmax_profiler *profiler, int64_t passes) {
    etmax_profile *profile = &profiler->profile;
    etmax_meter meter = profiler->context->bounder.meter;
    if (passes == 0 || profile->refutes || profile->tightest < 0) {
        return true;
    }
    double margin = least_margin(profile);
    if (margin > 2 * profiler->gain + 2 * (double)profile->shop->mean_time &&
        profiler->skipped++ < MOST_SKIPPED) {
        return true;
    }
    for (int64_t left = passes; left > 0 && !profile->refutes && profile->tightest >= 0; left--) {
        double progress = 1 - (double)left / (double)etmax_max(passes, FEW_PASSES);
        double temperature = HOTTEST * etmax_boltzmann(progress * COOLING);
        if (!etmax_improve_credits(&profiler->credits, temperature, meter) ||
            !etmax_profile_compute(profile, meter)) {
            return false;
        }
    }
    double gain = profile->tightest >= 0 ? margin - least_margin(profile) : 0;
    profiler->gain = gain > profiler->gain / 2 ? gain : profiler->gain / 2;
    profiler->skipped = 0;
    return true;
}

etmax_answer etmax_profiler_run(etmax_profiler *profiler, int64_t effort) {
    etmax_worker *worker = profiler->context->worker;
    etmax_profile *profile = &profiler->profile;
    etmax_meter meter = profiler->context->bounder.meter;
    bool has_credits = profile->shop->machines > 2;
    etmax_run_prefix(worker->instance, 0, worker->free_at);
    if (!etmax_visit(worker, 0) ||
        !etmax_profile_pose(profile, worker->free_at, has_credits ? effort / 4 : effort, meter)) {
        etmax_give_up_unless_stopped(worker);
        return ETMAX_UNDECIDED;
    }
    uint64_t before = worker->effort;
    if (!etmax_profile_compute(profile, meter)) {
        return ETMAX_UNDECIDED;
    }
    int64_t passes = etmax_min(effort / (int64_t)(worker->effort - before + 1), MOST_PASSES);
    if (has_credits && !improve(profiler, passes)) {
        return ETMAX_UNDECIDED;
    }
    if (profile->refutes) {
        etmax_count_pruning(&worker->rules, ETMAX_RULE_IDLE_PROFILE);
        return ETMAX_REFUTED;
    }
    return etmax_spend(worker, etmax_find_to_go(&profiler->to_go)) ? ETMAX_FOUND : ETMAX_UNDECIDED;
}

const int32_t *etmax_profiler_guess(etmax_profiler *profiler) {
    int32_t count = etmax_profile_cuts(&profiler->profile, profiler->cuts);
    etmax_meter meter = profiler->context->bounder.meter;
    return etmax_build_long_path(&profiler->builder, profiler->cuts, count, meter)
               ? profiler->builder.sequence
               : NULL;
}
