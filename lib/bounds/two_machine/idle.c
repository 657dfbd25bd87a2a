#include "bounds/two_machine/idle.h"

/* Take the jobs due by some date whose deadline is t or later. Either all are done by t, or one is
 * still to come; both ways their work and the idle time up to t fit before that deadline. */
void etmax_idle_bound_by_slack(etmax_idle_profile *profile, const etmax_segment *segment) {
    int64_t work = segment->second_free + segment->second_total;
    int64_t slack = INT64_MAX;
    int32_t position = segment->count;
    for (int32_t period = profile->periods; period-- > 0;) {
        for (; position > 0; position--) {
            const etmax_f2_job *job = &segment->shop->job[segment->by_deadline[position - 1]];
            if (etmax_deadline(segment, job) < profile->from[period + 1] - 1) {
                break;
            }
            slack = etmax_min(slack, etmax_deadline(segment, job) - work);
            work -= job->second;
        }
        profile->most[period] = etmax_min(profile->most[period], slack);
    }
}

/* From its window's opening on, a job may be before the critical job. Once it could no longer start
 * in time, it must be. The two lists give these times in order, so they only need merging. */
void etmax_idle_start(etmax_idle_profile *profile, const etmax_segment *segment) {
    const etmax_segment own = *segment;
    const etmax_f2_job *jobs = own.shop->job;
    int64_t begin = etmax_max(own.first_free, own.second_free + 1);
    int64_t end = etmax_max(own.first_free + own.first_total + 1, begin);
    int32_t opened = 0;
    int32_t closed = 0;
    int32_t period = 0;
    profile->from[0] = begin;
    profile->change[0] = (etmax_idle_change){0, 0};
    while (closed < own.count) {
        const etmax_f2_job *closing = &jobs[own.by_latest_start[closed]];
        const etmax_f2_job *opening = &jobs[own.by_opening[opened < own.count ? opened : 0]];
        int64_t closes = etmax_latest_start(closing) + 1;
        int64_t opens = opened < own.count ? opening->opens : INT64_MAX;
        if (etmax_min(opens, closes) >= end) {
            break;
        }
        bool open = opens <= closes;
        const etmax_f2_job *job = open ? opening : closing;
        int64_t sign = open ? 1 : -1;
        opened += open;
        closed += !open;
        period++;
        profile->from[period] = etmax_max(etmax_min(opens, closes), begin);
        profile->change[period] = (etmax_idle_change){sign * job->first, sign * job->second};
    }
    profile->periods = period + 1;
    profile->from[profile->periods] = end;
    for (period = 0; period < profile->periods; period++) {
        profile->most[period] = profile->from[period] < profile->from[period + 1] ? end : 0;
    }
}

/* A job counts its profit once it may go before t, and its loss once it must. The critical job
 * adds at most the price of the longest first time. */
void etmax_idle_sweep(etmax_idle_profile *profile, const etmax_segment *segment,
                      etmax_price price) {
    const etmax_idle_change *change = profile->change;
    int64_t *most = profile->most;
    int64_t slope = etmax_priced(price, 1, 1);
    const int64_t *edge = profile->from + (slope <= 0); /* a period is best at its end or start */
    int64_t profit = etmax_priced(price, segment->shop->longest_first, 0) +
                     etmax_priced_start(price, segment, 0, -1);
    for (int32_t period = 0, periods = profile->periods; period < periods; period++) {
        int64_t gain =
            etmax_max(etmax_priced(price, change[period].first, change[period].second), 0);
        profit += (change[period].first | change[period].second) < 0 ? -gain : gain;
        int64_t idle = etmax_max(profit - slope * edge[period], 0) >> price.precision;
        most[period] = etmax_min(most[period], idle);
    }
}

/* The critical job that first reaches a need starts less than its own first time after the release
 * that has it, unless it is the very first job. Only the periods up to then count. */
etmax_demand etmax_tightest_demand(const etmax_idle_profile *profile, const etmax_segment *segment,
                                   const bool *ignored) {
    etmax_demand tightest = {.margin = INT64_MAX};
    etmax_demand demand = {0};
    int64_t least_ease = INT64_MAX;
    int64_t most = 0;
    int64_t busy = segment->second_free;
    for (int32_t position = 0; position <= segment->count && tightest.margin >= 0; position++) {
        int32_t j = position < segment->count ? segment->by_release[position] : ETMAX_NO_JOB;
        int64_t release =
            j == ETMAX_NO_JOB ? segment->least_end : etmax_release(&segment->shop->job[j]);
        if (release - busy > demand.need) {
            int64_t latest =
                etmax_max(release - 1, segment->first_free) + segment->shop->longest_first;
            demand.job = j;
            demand.need = release - busy;
            for (; demand.periods < profile->periods && profile->from[demand.periods] <= latest;
                 demand.periods++) {
                demand.best = profile->most[demand.periods] > most ? demand.periods : demand.best;
                most = etmax_max(most, profile->most[demand.periods]);
            }
            demand.margin = most - demand.need;
            /* A need that one job can meet is often met by chance. */
            int64_t ease = demand.margin + etmax_max(0, segment->shop->longest_first - demand.need);
            if (demand.margin < 0 || (ease <= least_ease && !(ignored && ignored[demand.best]))) {
                tightest = demand;
                least_ease = ease;
            }
        }
        busy += j == ETMAX_NO_JOB ? 0 : segment->shop->job[j].second;
    }
    return tightest;
}
