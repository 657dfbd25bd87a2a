#include "heuristics/insertion.h"

#include <string.h>

#include "support/alloc.h"

/* Stays above every time when all the work is taken from it. */
static const int64_t NO_DEADLINE = 4 * ETMAX_MAX_TIME;

static etmax_operations operations_of(const etmax_instance *instance, int32_t job) {
    return (etmax_operations){
        etmax_job_times(instance, job), instance->machines, instance->release[job], {NULL, NULL}};
}

static int64_t *free_at_gap(const etmax_stretch *stretch, int32_t gap) {
    return stretch->free_at + (size_t)gap * (size_t)stretch->instance->machines;
}

static void copy_row(const etmax_instance *instance, int64_t *to, const int64_t *from) {
    memmove(to, from, (size_t)instance->machines * sizeof *to);
}

static void clear_tail(const etmax_instance *instance, etmax_tail *tail, int64_t floor) {
    tail->floor = floor;
    for (int32_t machine = 0; machine < instance->machines; machine++) {
        tail->latest[machine] = NO_DEADLINE;
    }
}

etmax_tails etmax_empty_tails(const etmax_instance *instance, int64_t *rows) {
    etmax_tails tails = {0};
    tails.tardiest.latest = rows;
    tails.earliest.latest = rows + instance->machines;
    clear_tail(instance, &tails.tardiest, 0);
    clear_tail(instance, &tails.earliest, 0);
    return tails;
}

void etmax_copy_tails(const etmax_instance *instance, etmax_tails *to, const etmax_tails *from) {
    to->tardiest.floor = from->tardiest.floor;
    to->earliest.floor = from->earliest.floor;
    to->spread = from->spread;
    copy_row(instance, to->tardiest.latest, from->tardiest.latest);
    copy_row(instance, to->earliest.latest, from->earliest.latest);
}

/* `due` is the job's due date if its own lateness counts. */
static void extend_tail(const etmax_instance *instance, etmax_tail *tail, int32_t job,
                        int64_t due) {
    etmax_operations operations = operations_of(instance, job);
    int64_t start = etmax_run_backwards(operations, due, tail->latest, tail->latest);
    tail->floor = etmax_max(tail->floor, operations.release - start);
}

static void extend_tardiest(const etmax_instance *instance, etmax_tails *tails, int32_t job) {
    int64_t due = instance->due[job];
    tails->spread = etmax_max(tails->spread, due - tails->tardiest.latest[instance->machines - 1]);
    extend_tail(instance, &tails->tardiest, job, due);
}

static void extend_earliest(const etmax_instance *instance, etmax_tails *tails, int32_t job,
                            bool earliest) {
    if (earliest) {
        clear_tail(instance, &tails->earliest, -NO_DEADLINE);
    }
    extend_tail(instance, &tails->earliest, job, earliest ? instance->due[job] : NO_DEADLINE);
}

void etmax_extend_tails(const etmax_instance *instance, etmax_tails *tails, int32_t job,
                        bool earliest) {
    extend_tardiest(instance, tails, job);
    extend_earliest(instance, tails, job, earliest);
}

static int64_t lateness(const etmax_instance *instance, etmax_tail tail, const int64_t *free_at) {
    int64_t greatest = tail.floor;
    for (int32_t machine = 0; machine < instance->machines; machine++) {
        greatest = etmax_max(greatest, free_at[machine] - tail.latest[machine]);
    }
    return greatest;
}

/* Runs a job from the machine times `before`, leaves the new ones in `after`, and returns the head
 * behind the job. */
static inline etmax_head run(const etmax_instance *instance, etmax_head head, int32_t job,
                             const int64_t *before, int64_t *after) {
    etmax_operations operations = operations_of(instance, job);
    int64_t due = instance->due[job];
    int64_t now = etmax_run_forwards(operations, before, after);
    head.tardiness = etmax_max(head.tardiness, now - due);
    if (instance->waiting) {
        head.held_end = etmax_max(head.held_end + operations.time[operations.machines - 1], due);
    }
    head.earliness = etmax_max(head.earliness, instance->waiting ? head.held_end - due : due - now);
    return head;
}

static void update_heads(etmax_stretch *stretch) {
    for (int32_t gap = stretch->known; gap < stretch->length; gap++) {
        stretch->heads[gap + 1] = run(stretch->instance, stretch->heads[gap], stretch->jobs[gap],
                                      free_at_gap(stretch, gap), free_at_gap(stretch, gap + 1));
    }
    stretch->known = stretch->length;
}

bool etmax_stretch_open(etmax_stretch *stretch, const etmax_instance *instance, int32_t capacity) {
    size_t gaps = (size_t)capacity + 1;
    size_t machines = (size_t)instance->machines;
    *stretch = (etmax_stretch){
        .instance = instance,
        .free_at = etmax_alloc(gaps, machines * sizeof(int64_t)),
        .heads = etmax_alloc(gaps, sizeof(etmax_head)),
        .gaps = etmax_alloc(gaps, sizeof(etmax_gap)),
        .early_behind = etmax_alloc(gaps, sizeof(int64_t)),
        .row = etmax_alloc(3 * machines, sizeof(int64_t)),
    };
    if (stretch->row) {
        stretch->tails = etmax_empty_tails(instance, stretch->row + machines);
    }
    return stretch->free_at && stretch->heads && stretch->gaps && stretch->early_behind &&
           stretch->row;
}

void etmax_stretch_close(etmax_stretch *stretch) {
    free(stretch->free_at);
    free(stretch->heads);
    free(stretch->gaps);
    free(stretch->early_behind);
    free(stretch->row);
}

void etmax_stretch_rewind(etmax_stretch *stretch, int32_t *jobs) {
    const etmax_instance *instance = stretch->instance;
    etmax_head head = {0, 0, -2 * ETMAX_MAX_TIME};
    copy_row(instance, stretch->free_at, instance->ready);
    for (int32_t position = 0; position < instance->prefix_length; position++) {
        head = run(instance, head, instance->prefix[position], stretch->free_at, stretch->free_at);
    }
    stretch->heads[0] = head;
    stretch->jobs = jobs;
    stretch->length = stretch->known = 0;
}

void etmax_stretch_advance(etmax_stretch *stretch, int32_t length, const etmax_tails *behind) {
    update_heads(stretch);
    stretch->heads[0] = stretch->heads[stretch->length];
    copy_row(stretch->instance, stretch->free_at, free_at_gap(stretch, stretch->length));
    stretch->jobs += stretch->length;
    stretch->length = length;
    stretch->known = 0;
    stretch->behind = behind;
}

/* Fills early_behind. Returns the position of the earliest job: the length if that is behind the
 * stretch, and -1 if it is before it or no job is early. */
static int32_t find_earliest(etmax_stretch *stretch) {
    const etmax_instance *instance = stretch->instance;
    int32_t position = stretch->length;
    int64_t most = -lateness(instance, stretch->behind->earliest, free_at_gap(stretch, position));
    stretch->early_behind[position] = most;
    for (int32_t gap = stretch->length - 1; gap >= 0; gap--) {
        int64_t end = free_at_gap(stretch, gap + 1)[instance->machines - 1];
        int64_t earliness = instance->due[stretch->jobs[gap]] - end;
        position = earliness > most ? gap : position;
        stretch->early_behind[gap] = most = etmax_max(most, earliness);
    }
    return most > stretch->heads[0].earliness ? position : -1;
}

static etmax_gap rate(etmax_stretch *stretch, int32_t job, int32_t gap, bool before_earliest) {
    const etmax_instance *instance = stretch->instance;
    const etmax_tails *tails = &stretch->tails;
    int64_t *row = stretch->row;
    etmax_head head = run(instance, stretch->heads[gap], job, free_at_gap(stretch, gap), row);
    etmax_point point = {head.earliness,
                         etmax_max(head.tardiness, lateness(instance, tails->tardiest, row))};
    if (instance->waiting) {
        int64_t pushed = head.held_end - tails->tardiest.latest[instance->machines - 1];
        int64_t spread = etmax_max(etmax_max(head.earliness, pushed), tails->spread);
        point.earliness = etmax_max(0, spread - point.tardiness);
        return (etmax_gap){point, true};
    }
    if (before_earliest) {
        point.earliness = etmax_max(point.earliness, -lateness(instance, tails->earliest, row));
    }
    /* One more job in front makes no job earlier. */
    return (etmax_gap){point, stretch->early_behind[gap] <= point.earliness};
}

int32_t etmax_stretch_lift(etmax_stretch *stretch, int32_t position) {
    const etmax_instance *instance = stretch->instance;
    int32_t *jobs = stretch->jobs;
    int32_t job = jobs[position];
    stretch->length--;
    memmove(jobs + position, jobs + position + 1,
            (size_t)(stretch->length - position) * sizeof *jobs);
    stretch->known = position < stretch->known ? position : stretch->known;
    update_heads(stretch);

    int32_t earliest = instance->waiting ? -1 : find_earliest(stretch);
    etmax_copy_tails(instance, &stretch->tails, stretch->behind);
    for (int32_t gap = stretch->length; gap >= 0; gap--) {
        if (gap < stretch->length) {
            extend_tardiest(instance, &stretch->tails, jobs[gap]);
            if (gap <= earliest) {
                extend_earliest(instance, &stretch->tails, jobs[gap], gap == earliest);
            }
        }
        stretch->gaps[gap] = rate(stretch, job, gap, gap <= earliest);
    }
    return job;
}

int32_t etmax_stretch_settle(etmax_stretch *stretch, int32_t job, int32_t gap) {
    const etmax_instance *instance = stretch->instance;
    int64_t *row = stretch->row;
    etmax_gap *rated = &stretch->gaps[gap];
    etmax_head head = {rated->point.earliness, 0, 0};
    head = run(instance, head, job, free_at_gap(stretch, gap), row);
    int32_t next = gap;
    for (; next < stretch->length && stretch->early_behind[next] > head.earliness; next++) {
        head = run(instance, head, stretch->jobs[next], row, row);
    }
    if (next == stretch->length) {
        head.earliness =
            etmax_max(head.earliness, -lateness(instance, stretch->behind->earliest, row));
    }
    rated->point.earliness = head.earliness;
    rated->settled = true;
    return next - gap + 1;
}

void etmax_stretch_drop(etmax_stretch *stretch, int32_t job, int32_t gap) {
    int32_t *jobs = stretch->jobs;
    memmove(jobs + gap + 1, jobs + gap, (size_t)(stretch->length - gap) * sizeof *jobs);
    jobs[gap] = job;
    stretch->length++;
    stretch->known = gap;
}
