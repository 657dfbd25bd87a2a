#include "bounds/general/release_idle.h"

#include "support/alloc.h"

enum { MOST_STEPS = 1024 };

bool etmax_release_idle_open(etmax_release_idle *self, const etmax_fm_periods *periods) {
    size_t ranks = (size_t)periods->question->shop->jobs + 1;
    *self = (etmax_release_idle){periods, etmax_alloc(ranks, sizeof(int64_t)),
                                 etmax_alloc(ranks, sizeof(int64_t)),
                                 etmax_alloc(ranks, sizeof(int64_t)), 0};
    return self->work_before && self->slack_from && self->room;
}

void etmax_release_idle_close(etmax_release_idle *self) {
    free(self->work_before);
    free(self->slack_from);
    free(self->room);
}

static int64_t deadline_at(const etmax_fm_question *question, int32_t rank) {
    return etmax_fm_deadline(question, question->by_deadline[rank], 0);
}

void etmax_release_idle_pose(etmax_release_idle *self) {
    const etmax_fm_question *question = self->periods->question;
    const etmax_fm_shop *shop = question->shop;
    self->work_before[0] = 0;
    for (int32_t rank = 0; rank < shop->jobs; rank++) {
        self->work_before[rank + 1] =
            self->work_before[rank] + etmax_time_on(shop, question->by_deadline[rank], 0);
    }
    self->slack_from[shop->jobs] = ETMAX_MAX_TIME;
    for (int32_t rank = shop->jobs - 1; rank >= 0; rank--) {
        self->slack_from[rank] = etmax_min(
            self->slack_from[rank + 1], deadline_at(question, rank) - self->work_before[rank + 1]);
    }
    self->effort += 8 * (int64_t)shop->jobs;
}

/* The jobs that are due before the job's end precede it. By each later deadline, the machine has
 * had that idle time, and has done the job and all that are due by then. */
int64_t etmax_idle_before_release(etmax_release_idle *self, int32_t job, int64_t known) {
    const etmax_fm_question *question = self->periods->question;
    int64_t release = etmax_head_on(question->shop, job, 0);
    int64_t own = etmax_time_on(question->shop, job, 0);
    if (release <= known || release + own > etmax_fm_deadline(question, job, 0)) {
        return known;
    }
    int32_t rank = 0;
    for (int32_t high = question->shop->jobs; rank < high;) {
        int32_t middle = rank + (high - rank) / 2;
        if (deadline_at(question, middle) < release + own) {
            rank = middle + 1;
        } else {
            high = middle;
        }
    }
    int64_t idle = etmax_min(release - self->work_before[rank], self->slack_from[rank]);
    self->effort += 64;
    for (int32_t end = rank + MOST_STEPS; rank < end && question->by_deadline[rank] != job &&
                                          idle > known && self->slack_from[rank] - own < idle;
         rank++) {
        idle = etmax_min(idle, deadline_at(question, rank) - self->work_before[rank + 1] - own);
        self->effort += 8;
    }
    return idle;
}

/* The jobs that cannot have ended by the end of the period all follow the leap. room[job] falls to
 * the time that they and the job have to spare on this machine, if it runs from its release. */
static void fit_after_leap(const etmax_release_idle *self, int32_t period, int32_t machine) {
    const etmax_fm_question *question = self->periods->question;
    const etmax_fm_shop *shop = question->shop;
    int64_t *room = self->room;
    int64_t work = 0;
    int64_t latest = ETMAX_NEVER;
    for (int32_t rank = 0; rank < shop->jobs; rank++) {
        int32_t job = etmax_order_on(shop, question->by_deadline, machine)[rank];
        int64_t time = etmax_time_on(shop, job, machine);
        int64_t deadline = etmax_fm_deadline(question, job, machine);
        int64_t end = etmax_head_on(shop, job, machine) + time;
        room[job] = etmax_min(room[job], etmax_min(latest, deadline) - end);
        if (self->periods->job[job].allowed > period) {
            work += time;
            latest = etmax_min(latest, deadline - work);
        }
    }
    for (int32_t job = 0; job < shop->jobs; job++) {
        room[job] = etmax_min(room[job], latest - etmax_head_on(shop, job, machine));
    }
}

int32_t etmax_longest_leap(etmax_release_idle *self, int32_t period) {
    const etmax_fm_periods *periods = self->periods;
    const etmax_fm_shop *shop = periods->question->shop;
    memset(self->room, 0, (size_t)shop->jobs * sizeof *self->room);
    fit_after_leap(self, period, 0);
    fit_after_leap(self, period, shop->machines - 1);
    int64_t latest = periods->from[period];
    for (int32_t job = 0; job < shop->jobs; job++) {
        int64_t start = etmax_head_on(shop, job, shop->machines - 1) + periods->question->delay;
        if (self->room[job] == 0 && start >= periods->job[job].release) {
            latest = etmax_max(latest, start);
        }
    }
    self->effort += 32 * (int64_t)shop->jobs;
    return etmax_fm_period_at(periods, latest);
}
