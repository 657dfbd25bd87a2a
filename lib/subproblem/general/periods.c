#include "subproblem/general/periods.h"

#include "support/alloc.h"
#include "support/sort.h"

enum { EVENTS_A_JOB = 4, EFFORT_A_JOB = 64 };

bool etmax_fm_periods_open(etmax_fm_periods *periods, const etmax_fm_question *question,
                           const int64_t *credit, int32_t most) {
    size_t jobs = (size_t)question->shop->jobs;
    size_t events = (size_t)etmax_max(EVENTS_A_JOB * etmax_min(most, (int64_t)jobs), (int64_t)jobs);
    *periods = (etmax_fm_periods){
        .question = question,
        .credit = credit,
        .from = etmax_alloc((size_t)most + 1, sizeof(int64_t)),
        .need = etmax_alloc((size_t)most, sizeof(int64_t)),
        .needed_by = etmax_alloc((size_t)most, sizeof(int64_t)),
        .ready = etmax_alloc(etmax_row(question->shop, 1), sizeof(int64_t)),
        .job = etmax_alloc(jobs, sizeof(etmax_fm_job_periods)),
        .by_near = etmax_alloc(jobs, sizeof(int32_t)),
        .by_release = etmax_alloc(jobs, sizeof(int32_t)),
        .key = etmax_alloc(events, sizeof(int64_t)),
        .order = etmax_alloc(events, sizeof(int32_t)),
    };
    return periods->from && periods->need && periods->needed_by && periods->ready && periods->job &&
           periods->by_near && periods->by_release && periods->key && periods->order;
}

void etmax_fm_periods_close(etmax_fm_periods *periods) {
    free(periods->from);
    free(periods->need);
    free(periods->needed_by);
    free(periods->ready);
    free(periods->job);
    free(periods->by_near);
    free(periods->by_release);
    free(periods->key);
    free(periods->order);
}

int32_t etmax_fm_period_at(const etmax_fm_periods *periods, int64_t time) {
    int32_t low = 0;
    for (int32_t high = periods->count; low < high;) {
        int32_t middle = low + (high - low) / 2;
        if (periods->from[middle + 1] <= time) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

static size_t last_cell(const etmax_fm_shop *shop, int32_t job) {
    return etmax_row(shop, job + 1) - 1;
}

static bool can_be_early(const etmax_fm_periods *periods, int32_t job) {
    const etmax_fm_shop *shop = periods->question->shop;
    return periods->job[job].release > shop->head[last_cell(shop, job)];
}

/* Returns the latest release of a job that can be early. */
static int64_t find_starts(etmax_fm_periods *periods) {
    const etmax_fm_shop *shop = periods->question->shop;
    int64_t latest = 0;
    for (int32_t job = 0; job < shop->jobs; job++) {
        size_t cell = last_cell(shop, job);
        etmax_window window = periods->question->window[job];
        periods->job[job].release = etmax_max(window.opens - shop->time[cell], shop->head[cell]);
        periods->job[job].latest_start = window.closes - shop->time[cell];
        if (can_be_early(periods, job)) {
            latest = etmax_max(latest, periods->job[job].release);
        }
    }
    return latest;
}

/* Any cuts are valid. In a long list, those of a sample of the jobs will do. */
static bool cut(etmax_fm_periods *periods, int64_t begin, int64_t end, int32_t most) {
    const etmax_fm_shop *shop = periods->question->shop;
    int32_t stride = (shop->jobs + most - 1) / most;
    int32_t events = 0;
    for (int32_t job = 0; job < shop->jobs; job += stride) {
        const etmax_fm_job_periods *of = &periods->job[job];
        size_t cell = last_cell(shop, job);
        const int64_t times[EVENTS_A_JOB] = {of->release + 1, of->release + shop->time[cell],
                                             of->latest_start + 1,
                                             shop->released ? shop->head[cell] : begin};
        for (int i = 0; i < EVENTS_A_JOB; i++) {
            periods->key[events] = times[i];
            periods->order[events] = events;
            events += begin < times[i] && times[i] < end;
        }
    }
    if (!etmax_sort(periods->order, events, periods->key)) {
        return false;
    }
    int64_t shortest = events < most ? 1 : etmax_divide_up(end - begin, most);
    int32_t count = 0;
    periods->from[0] = begin;
    for (int32_t i = 0; i < events; i++) {
        int64_t time = periods->key[periods->order[i]];
        if (time - periods->from[count] >= shortest) {
            periods->from[++count] = time;
        }
    }
    periods->count = count + (begin < end);
    periods->from[count + 1] = end;
    return true;
}

/* If the last machine is free at some time, it waits for the next job no longer than that job takes
 * on the earlier machines after a changeover, releases aside. */
static bool place_jobs(etmax_fm_periods *periods) {
    const etmax_fm_shop *shop = periods->question->shop;
    for (int32_t job = 0; job < shop->jobs; job++) {
        etmax_fm_job_periods *of = &periods->job[job];
        size_t cell = last_cell(shop, job);
        int64_t upstream = shop->head[cell] - shop->head[etmax_row(shop, job)] +
                           shop->instance->extent.longest_changeover;
        of->allowed = etmax_fm_period_at(periods, of->release + shop->time[cell]);
        of->forced = of->latest_start < periods->from[0]
                         ? 0
                         : (int32_t)etmax_min(etmax_fm_period_at(periods, of->latest_start) + 1,
                                              periods->count);
        of->near =
            (int32_t)etmax_min(etmax_fm_period_at(periods, of->release - upstream), of->forced);
        periods->key[job] = of->near;
        periods->by_near[job] = job;
    }
    return etmax_sort(periods->by_near, shop->jobs, periods->key);
}

/* Up to a job's release, the last machine has only the work of the jobs released sooner, and of
 * those that may start and end just then. */
static bool find_needs(etmax_fm_periods *periods) {
    const etmax_fm_shop *shop = periods->question->shop;
    for (int32_t job = 0; job < shop->jobs; job++) {
        periods->key[job] = periods->job[job].release;
        periods->by_release[job] = job;
    }
    if (!etmax_sort(periods->by_release, shop->jobs, periods->key)) {
        return false;
    }
    for (int32_t period = 0; period < periods->count; period++) {
        periods->need[period] = ETMAX_NO_NEED;
    }
    int64_t work = shop->instance->extent.longest_changeover; /* into the next job */
    for (int32_t i = 0, period = 0; i < shop->jobs && periods->count > 0;) {
        int64_t release = periods->key[periods->by_release[i]];
        int64_t need = release - work;
        bool binds = false;
        for (; i < shop->jobs && periods->key[periods->by_release[i]] == release; i++) {
            size_t cell = last_cell(shop, periods->by_release[i]);
            binds = binds || can_be_early(periods, periods->by_release[i]);
            need -= shop->time[cell] == 0 ? periods->credit[cell] : 0;
            work += periods->credit[cell];
        }
        if (binds && need > periods->from[0]) {
            while (periods->from[period + 1] <= release) {
                period++;
            }
            if (need > periods->need[period]) {
                periods->need[period] = need;
                periods->needed_by[period] = release;
            }
        }
    }
    return true;
}

bool etmax_fm_cut_periods(etmax_fm_periods *periods, const int64_t *free_at, int32_t most,
                          etmax_meter meter) {
    const etmax_fm_shop *shop = periods->question->shop;
    int64_t effort = EFFORT_A_JOB * (int64_t)shop->jobs;
    int64_t ready = 0;
    for (int32_t machine = 0; machine < shop->machines; machine++) {
        ready = periods->ready[machine] = etmax_max(ready, free_at[machine]);
    }
    return cut(periods, ready, find_starts(periods) + 1, most) && etmax_charge(meter, effort) &&
           place_jobs(periods) && etmax_charge(meter, effort) && find_needs(periods);
}
