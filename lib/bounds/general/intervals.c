#include "bounds/general/intervals.h"

#include "bounds/general/tours.h"

enum { PRESSING_JOBS = 3, PRESSING_JOBS_IN_FAMILIES = 16 };

/* The latest start from which a machine gets so many of the members left done in time. */
static inline int64_t latest_start(const etmax_member_task *task, etmax_job_set done, int32_t first,
                                   int32_t count) {
    int64_t latest = ETMAX_NEVER;
    for (int64_t work = 0; count > 0; task++) {
        int64_t left = (int64_t)etmax_set_has(done, task->member - first) - 1; /* a mask */
        work += task->time & left;
        latest = etmax_min(latest, ((task->deadline - work) & left) | (ETMAX_NEVER & ~left));
        count += (int32_t)left;
    }
    return latest;
}

/* The same where the machine also makes a tour of their families, from the family `from`. */
static int64_t latest_start_of_tour(const etmax_bounder *with, const etmax_members *members,
                                    const etmax_member_task *task, etmax_job_set done,
                                    int32_t first, int32_t count, int32_t machine, int32_t from) {
    int64_t latest = ETMAX_NEVER;
    unsigned set = 0;
    for (int64_t work = 0; count > 0; task++) {
        if (!etmax_set_has(done, task->member - first)) {
            work += task->time;
            set |= 1U << with->families->index[members->job[task->member]];
            int64_t deadline =
                task->deadline - etmax_tour(with->tours, machine, set, from, with->tours->anywhere);
            latest = etmax_min(latest, deadline - work);
            count--;
        }
    }
    return latest;
}

bool etmax_cap_intervals(const etmax_bounder *with, const etmax_members *members,
                         const int32_t *first_rank, etmax_job_set done, int32_t left,
                         int32_t family, int64_t *rows) {
    const etmax_tours *tours = with->tours->length ? with->tours : NULL;
    int32_t machines = members->question->shop->machines;
    int32_t count = (int32_t)etmax_min(left, tours ? PRESSING_JOBS_IN_FAMILIES : PRESSING_JOBS);
    int32_t first = etmax_first_with_bit(members, members->count - left);
    int32_t from = 0;
    while (tours && from < tours->anywhere && with->families->number[from] != family) {
        from++;
    }
    for (int32_t machine = machines - 1; machine >= 0; machine--) {
        const etmax_member_task *task = etmax_tasks_on(members, machine) + first_rank[machine];
        int64_t latest =
            tours ? latest_start_of_tour(with, members, task, done, first, count, machine, from)
                  : latest_start(task, done, first, count);
        latest = etmax_min(latest, rows[machines + machine]);
        if (latest < rows[machine]) {
            return false;
        }
        rows[machines + machine] = latest;
    }
    return true;
}

/* The need of the jobs before a job, in terms of its starts. Of the job's own need and the one
 * behind it, this keeps the one that is harder to meet for `reach`, the latest ends of the job.
 * `deadline` holds its latest starts. False if the need cannot be met. */
static bool prepend_need(const etmax_fm_question *question, int32_t job, const int64_t *reach,
                         const int64_t *deadline, const int64_t *behind, int64_t *before) {
    const etmax_fm_shop *shop = question->shop;
    const int64_t *time = shop->time + etmax_row(shop, job);
    int32_t last = shop->machines - 1;
    int64_t slack = -1;
    for (int32_t machine = 0; machine <= last; machine++) {
        if (behind[machine] <= deadline[machine] + time[machine]) {
            slack = etmax_max(slack, reach[machine] - behind[machine]);
        }
    }
    int64_t own = question->window[job].opens;
    if (slack < 0 || reach[last] < own) {
        return false;
    }
    bool inherits = slack < reach[last] - own;
    int64_t now = inherits ? ETMAX_NEVER : own;
    for (int32_t machine = last; machine >= 0; machine--) {
        now = (inherits ? etmax_latest_end(now, behind[machine]) : now) - time[machine];
        /* A path that is this long here makes a job too tardy, so it cannot be the one. */
        now = before[machine] = now > deadline[machine] ? ETMAX_NEVER : etmax_max(now, 0);
    }
    if (now <= etmax_head_on(shop, job, 0) + question->delay) {
        before[0] = 0; /* the job's release meets the need */
    }
    return true;
}

bool etmax_prepend_to_intervals(const etmax_fm_question *question, int32_t family, int32_t job,
                                const int64_t *ends, const int64_t *behind, int64_t *before) {
    const etmax_fm_shop *shop = question->shop;
    int32_t machines = shop->machines;
    for (int32_t machine = 0; machine < machines; machine++) {
        if (ends[machine] > behind[machines + machine]) {
            return false;
        }
    }
    etmax_operations alone = etmax_fm_before(shop, job, ETMAX_NO_FAMILY);
    etmax_run_backwards(alone, question->window[job].closes, behind + machines, before + machines);
    if (shop->instance->waiting) {
        etmax_copy_rows(shop, before, behind, 1);
    } else if (!prepend_need(question, job, ends + machines, before + machines, behind, before)) {
        return false;
    }
    etmax_changeover changeover = etmax_fm_after(shop, family, job).changeover;
    for (int32_t machine = 0; changeover.time && machine < machines; machine++) {
        before[machine] = etmax_max(0, before[machine] - etmax_changeover_on(changeover, machine));
        before[machines + machine] -= etmax_changeover_on(changeover, machine);
    }
    return true;
}
