#include "bounds/general/release_idle.h"

#include "bounds/general/cover.h"
#include "support/alloc.h"

enum { MOST_STEPS = 1024, MOST_SUMS = 32, ARRAYS = 3 /* of a list */ };

bool etmax_release_idle_open(etmax_release_idle *self, const etmax_fm_periods *periods,
                             int precision) {
    const etmax_fm_shop *shop = periods->question->shop;
    size_t ranks = (size_t)shop->jobs + 1;
    *self = (etmax_release_idle){.periods = periods,
                                 .precision = precision,
                                 .room = etmax_alloc((1 + 2 * ARRAYS) * ranks, sizeof(int64_t))};
    for (size_t i = 0; self->room && i < 2; i++) {
        int32_t machine = i ? shop->machines - 1 : 0;
        int64_t *arrays = self->room + (1 + i * ARRAYS) * ranks;
        *(i ? &self->last : &self->first) = (etmax_deadline_list){
            machine, etmax_order_on(shop, periods->question->by_deadline, machine), arrays,
            arrays + ranks, arrays + 2 * ranks};
    }
    return self->room != NULL;
}

void etmax_release_idle_close(etmax_release_idle *self) {
    free(self->room);
}

static void sum_up(const etmax_fm_question *question, etmax_deadline_list list) {
    const etmax_fm_shop *shop = question->shop;
    list.work_before[0] = list.first_work_before[0] = 0;
    for (int32_t rank = 0; rank < shop->jobs; rank++) {
        int32_t job = list.order[rank];
        list.work_before[rank + 1] =
            list.work_before[rank] + etmax_time_on(shop, job, list.machine);
        list.first_work_before[rank + 1] =
            list.first_work_before[rank] + etmax_time_on(shop, job, 0);
    }
    list.slack_from[shop->jobs] = ETMAX_MAX_TIME;
    for (int32_t rank = shop->jobs - 1; rank >= 0; rank--) {
        int64_t deadline = etmax_fm_deadline(question, list.order[rank], list.machine);
        list.slack_from[rank] =
            etmax_min(list.slack_from[rank + 1], deadline - list.work_before[rank + 1]);
    }
}

void etmax_release_idle_pose(etmax_release_idle *self) {
    sum_up(self->periods->question, self->first);
    sum_up(self->periods->question, self->last);
    self->effort += 16 * (int64_t)self->periods->question->shop->jobs;
}

/* A walk through the deadlines on one machine that fall after the critical job's end there. */
typedef struct scan {
    const etmax_fm_periods *periods;
    const etmax_deadline_list *list;
    int32_t critical;
    int32_t rank;
    int32_t end_rank;
    int64_t idle;    /* of the first machine, if only the jobs that are due sooner are before it */
    int64_t offset;  /* the machine's own idle time in that case */
    int64_t own;     /* the critical job's time, until the walk has passed it */
    int64_t overrun; /* of the latest deadline, if no more jobs move before it */
} scan;

/* False if the job misses its own deadline. */
static bool start_scan(scan *at, const etmax_fm_periods *periods, const etmax_deadline_list *list,
                       int32_t critical) {
    const etmax_fm_question *question = periods->question;
    const etmax_fm_shop *shop = question->shop;
    int64_t release = etmax_head_on(shop, critical, 0);
    int64_t start = list->machine > 0 ? periods->job[critical].release : release;
    int64_t own = etmax_time_on(shop, critical, list->machine);
    int32_t low = 0;
    for (int32_t high = shop->jobs; low < high;) {
        int32_t middle = low + (high - low) / 2;
        if (etmax_fm_deadline(question, list->order[middle], list->machine) < start + own) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    *at = (scan){
        .periods = periods,
        .list = list,
        .critical = critical,
        .rank = low,
        .end_rank = (int32_t)etmax_min(shop->jobs, (int64_t)low + MOST_STEPS),
        .idle = release - list->first_work_before[low],
        .offset = start - list->work_before[low],
        .own = own,
    };
    return start + own <= etmax_fm_deadline(question, critical, list->machine);
}

/* Whether some deadline to come is overrun by more than `moved`. */
static bool goes_on(const scan *at, int64_t moved) {
    return at->rank < at->end_rank && at->offset + at->own - at->list->slack_from[at->rank] > moved;
}

/* Takes the next deadline. Returns its job if that could be before the critical one. With one
 * machine, such a job has ended, and not too early, by the critical job's release. */
static int32_t step(scan *at) {
    const etmax_fm_question *question = at->periods->question;
    const etmax_fm_shop *shop = question->shop;
    int32_t job = at->list->order[at->rank++];
    at->own = job == at->critical ? 0 : at->own;
    at->overrun = at->offset + at->own + at->list->work_before[at->rank] -
                  etmax_fm_deadline(question, job, at->list->machine);
    int64_t start =
        shop->machines == 1 ? at->periods->job[job].release : etmax_head_on(shop, job, 0);
    bool fits = start + etmax_time_on(shop, job, 0) <= etmax_head_on(shop, at->critical, 0);
    return fits && job != at->critical ? job : ETMAX_NO_JOB;
}

/* The least amounts of work that sets of jobs have. Any amount from `rest` on counts as possible.
 */
typedef struct sums {
    int32_t count;
    int64_t at[MOST_SUMS];
    int64_t rest;
} sums;

static int64_t least_sum(const sums *of) {
    return of->count > 0 ? of->at[0] : of->rest;
}

/* Lets a job of this time join the sets, and keeps those that have at least `overrun`. */
static sums add_job(const sums *from, int64_t time, int64_t overrun) {
    sums to = {.rest = etmax_max(from->rest, overrun)};
    for (int32_t without = 0, with = 0; with < from->count;) {
        int64_t sum = from->at[with] + time;
        sum = without < from->count ? etmax_min(sum, from->at[without]) : sum;
        without += without < from->count && from->at[without] == sum;
        with += from->at[with] + time == sum;
        if (sum >= to.rest || to.count == MOST_SUMS) {
            to.rest = etmax_min(to.rest, sum);
            break;
        }
        to.at[to.count] = sum;
        to.count += sum >= overrun;
    }
    return to;
}

/* On the first machine, the work that moves is a sum of whole jobs. */
static int64_t by_first_machine(etmax_release_idle *self, int32_t critical, int64_t known) {
    const etmax_fm_shop *shop = self->periods->question->shop;
    scan at;
    if (!start_scan(&at, self->periods, &self->first, critical)) {
        return known;
    }
    int64_t by_slack = self->first.slack_from[at.rank];
    sums moved = {.count = 1, .rest = ETMAX_MAX_TIME};
    while (etmax_min(at.idle - least_sum(&moved), by_slack) > known &&
           goes_on(&at, least_sum(&moved))) {
        int32_t job = step(&at);
        self->effort += 8 + 8 * (int64_t)moved.count;
        if (moved.count == 0) {
            moved.rest = etmax_max(moved.rest, at.overrun);
        } else {
            moved =
                add_job(&moved, job == ETMAX_NO_JOB ? 0 : etmax_time_on(shop, job, 0), at.overrun);
        }
    }
    return etmax_min(at.idle - least_sum(&moved), by_slack);
}

/* Relieving the last machine costs time on the first. Here jobs may move in fractions. */
static int64_t by_last_machine(etmax_release_idle *self, int32_t critical, int64_t known) {
    const etmax_fm_shop *shop = self->periods->question->shop;
    scan at;
    if (!start_scan(&at, self->periods, &self->last, critical) || at.idle <= known) {
        return known;
    }
    int64_t unit = INT64_C(1) << self->precision;
    etmax_cover cover;
    etmax_cover_start(&cover, (at.idle - known) * unit);
    while (goes_on(&at, cover.moved)) {
        int32_t job = step(&at);
        self->effort += 32;
        if (job != ETMAX_NO_JOB) {
            etmax_cover_offer(&cover, etmax_time_on(shop, job, self->last.machine),
                              etmax_time_on(shop, job, 0) * unit);
        }
        if (!etmax_cover_reach(&cover, at.overrun)) {
            return known;
        }
    }
    return known + cover.budget / unit;
}

int64_t etmax_idle_before_release(etmax_release_idle *self, int32_t job, int64_t known) {
    const etmax_fm_shop *shop = self->periods->question->shop;
    if (etmax_head_on(shop, job, 0) <= known) {
        return known;
    }
    self->effort += 64;
    int64_t idle = by_first_machine(self, job, known);
    return shop->machines > 1 && idle > known ? etmax_min(idle, by_last_machine(self, job, known))
                                              : idle;
}

/* The jobs that cannot have ended by the end of the period all follow the leap. room[job] falls to
 * the time that they and the job have to spare on this machine, if it runs from its release. */
static void fit_after_leap(const etmax_release_idle *self, int32_t period,
                           const etmax_deadline_list *list) {
    const etmax_fm_question *question = self->periods->question;
    const etmax_fm_shop *shop = question->shop;
    int64_t *room = self->room;
    int64_t work = 0;
    int64_t latest = ETMAX_NEVER;
    for (int32_t rank = 0; rank < shop->jobs; rank++) {
        int32_t job = list->order[rank];
        int64_t time = etmax_time_on(shop, job, list->machine);
        int64_t deadline = etmax_fm_deadline(question, job, list->machine);
        int64_t end = etmax_head_on(shop, job, list->machine) + time;
        room[job] = etmax_min(room[job], etmax_min(latest, deadline) - end);
        if (self->periods->job[job].allowed > period) {
            work += time;
            latest = etmax_min(latest, deadline - work);
        }
    }
    for (int32_t job = 0; job < shop->jobs; job++) {
        room[job] = etmax_min(room[job], latest - etmax_head_on(shop, job, list->machine));
    }
}

int32_t etmax_longest_leap(etmax_release_idle *self, int32_t period) {
    const etmax_fm_periods *periods = self->periods;
    const etmax_fm_shop *shop = periods->question->shop;
    memset(self->room, 0, (size_t)shop->jobs * sizeof *self->room);
    fit_after_leap(self, period, &self->first);
    fit_after_leap(self, period, &self->last);
    int64_t latest = periods->from[period];
    for (int32_t job = 0; job < shop->jobs; job++) {
        int64_t start = etmax_head_on(shop, job, self->last.machine) + periods->question->delay;
        if (self->room[job] == 0 && start >= periods->job[job].release) {
            latest = etmax_max(latest, start);
        }
    }
    self->effort += 32 * (int64_t)shop->jobs;
    return etmax_fm_period_at(periods, latest);
}
