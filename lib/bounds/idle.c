#include "bounds/idle.h"

etmax_price etmax_price_near(const etmax_pair *pair, double ratio) {
    /* Every priced sum then stays below 2^62. */
    int64_t greatest = (INT64_C(1) << 60) / etmax_max(pair->span, 1);
    int shift = 0;
    while (shift < 30 && INT64_C(64) << shift <= greatest) {
        shift++;
    }
    double scaled = ratio * (double)(INT64_C(1) << shift);
    return (etmax_price){scaled < (double)greatest ? (int64_t)scaled : greatest, shift};
}

/* From this time on, the job at a position of the due-date list may be before the critical job. */
static int64_t opens(const etmax_segment *segment, int32_t position) {
    return position < segment->count
               ? segment->pair->job[segment->by_due[position]].due - segment->earliness
               : INT64_MAX;
}

/* From this time on, the job at a position of the release list must be before it. */
static int64_t closes(const etmax_segment *segment, int32_t position) {
    if (position == segment->count) {
        return INT64_MAX;
    }
    const etmax_pair_job *job = &segment->pair->job[segment->by_release[position]];
    return job->due + segment->tardiness - job->second + 1;
}

/* Take the jobs due by some date whose deadline is t or later. Either all are done by t, or one is
 * still to come; both ways their work and the idle time up to t fit before that deadline. */
void etmax_idle_bound_by_slack(etmax_idle_profile *profile, const etmax_segment *segment) {
    int64_t work = segment->second_free + segment->second_total;
    int64_t slack = INT64_MAX;
    int32_t position = segment->count;
    for (int32_t period = profile->periods; period-- > 0;) {
        for (; position > 0; position--) {
            const etmax_pair_job *job = &segment->pair->job[segment->by_due[position - 1]];
            if (etmax_deadline(segment, job) < profile->from[period + 1] - 1) {
                break;
            }
            slack = etmax_min(slack, etmax_deadline(segment, job) - work);
            work -= job->second;
        }
        profile->most[period] = etmax_min(profile->most[period], slack);
    }
}

void etmax_idle_start(etmax_idle_profile *profile, const etmax_segment *segment) {
    int64_t end = segment->first_free + segment->first_total + 1;
    int32_t opened = 0;
    int32_t closed = 0;
    profile->periods = 0;
    for (int64_t time = etmax_max(segment->first_free, segment->second_free + 1); time < end;) {
        profile->most[profile->periods] = end;
        profile->from[profile->periods++] = time;
        while (opens(segment, opened) <= time) {
            opened++;
        }
        while (closes(segment, closed) <= time) {
            closed++;
        }
        time = etmax_min(opens(segment, opened), closes(segment, closed));
    }
    profile->from[profile->periods] = end;
}

/* A job counts its profit once it may go before t, and its loss once it must. The critical job
 * adds at most the price of the longest first time. */
void etmax_idle_sweep(etmax_idle_profile *profile, const etmax_segment *given, etmax_price price) {
    const etmax_segment segment = *given;
    const etmax_pair_job *jobs = segment.pair->job;
    int64_t profit = etmax_priced(price, segment.pair->longest_first, 0);
    int32_t opened = 0;
    int32_t closed = 0;
    for (int32_t period = 0; period < profile->periods; period++) {
        int64_t time = profile->from[period];
        for (; opens(&segment, opened) <= time; opened++) {
            profit += etmax_max(etmax_profit(price, &jobs[segment.by_due[opened]]), 0);
        }
        for (; closes(&segment, closed) <= time; closed++) {
            profit += etmax_min(etmax_profit(price, &jobs[segment.by_release[closed]]), 0);
        }
        int64_t idle =
            profit + etmax_priced_start(price, &segment, time, profile->from[period + 1] - 1);
        profile->most[period] = etmax_min(profile->most[period], etmax_max(idle, 0) >> price.shift);
    }
}

/* The critical job that first reaches a need starts less than its own first time after the release
 * that has it, unless it is the very first job. Only the periods up to then count. */
etmax_demand etmax_tightest_demand(const etmax_idle_profile *profile, const etmax_segment *segment,
                                   const bool *ignored) {
    etmax_demand tightest = {.margin = INT64_MAX};
    etmax_demand demand = {0};
    int64_t most = 0;
    int64_t busy = segment->second_free;
    for (int32_t position = 0; position <= segment->count && tightest.margin >= 0; position++) {
        int32_t j = position < segment->count ? segment->by_release[position] : INT32_MAX;
        int64_t release =
            j == INT32_MAX ? segment->least_end : etmax_release(segment, &segment->pair->job[j]);
        if (release - busy > demand.need) {
            int64_t latest =
                etmax_max(release - 1, segment->first_free) + segment->pair->longest_first;
            demand.job = j;
            demand.need = release - busy;
            for (; demand.periods < profile->periods && profile->from[demand.periods] <= latest;
                 demand.periods++) {
                demand.best = profile->most[demand.periods] > most ? demand.periods : demand.best;
                most = etmax_max(most, profile->most[demand.periods]);
            }
            demand.margin = most - demand.need;
            if (demand.margin < 0 ||
                (demand.margin <= tightest.margin && !(ignored && ignored[demand.best]))) {
                tightest = demand;
            }
        }
        busy += j == INT32_MAX ? 0 : segment->pair->job[j].second;
    }
    return tightest;
}
