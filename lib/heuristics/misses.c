#include "heuristics/misses.h"

#include "support/alloc.h"

enum { JOBS_BETWEEN_CHARGES = 1024 };

bool etmax_misses_open(etmax_misses *misses, const etmax_instance *instance) {
    size_t jobs = (size_t)instance->jobs;
    size_t row = (size_t)instance->machines * sizeof(int64_t);
    *misses = (etmax_misses){
        .instance = instance,
        .sequence = etmax_alloc(jobs, sizeof(int32_t)),
        .penalty = etmax_alloc(jobs, sizeof(etmax_penalty)),
        .free_at = etmax_alloc(jobs + 1, row),
        .from = etmax_alloc_zeroed(jobs + 1, sizeof(double)),
        .row = etmax_alloc(1, row),
    };
    return misses->sequence && misses->penalty && misses->free_at && misses->from && misses->row;
}

void etmax_misses_close(etmax_misses *misses) {
    free(misses->sequence);
    free(misses->penalty);
    free(misses->free_at);
    free(misses->from);
    free(misses->row);
}

static int64_t *row_before(const etmax_misses *misses, int32_t position) {
    return misses->free_at + (size_t)position * (size_t)misses->instance->machines;
}

static inline double cost_at(const etmax_penalty *penalty, int64_t end) {
    if (end > penalty->window.closes) {
        return penalty->late * (double)(end - penalty->window.closes);
    }
    return end < penalty->window.opens ? penalty->early * (double)(penalty->window.opens - end) : 0;
}

/* Returns the job's cost. */
static inline double run(const etmax_misses *misses, int32_t previous, int32_t job,
                         const int64_t *before, int64_t *after) {
    const etmax_instance *instance = misses->instance;
    int64_t hold = instance->waiting ? misses->penalty[job].window.opens : 0;
    int64_t end = etmax_run_held(etmax_operations_of(instance, previous, job), hold, before, after);
    return cost_at(&misses->penalty[job], end);
}

/* Whether every machine's time differs by as much as the first's, and all later jobs then move by
 * just that. Releases and waiting can absorb an offset. */
static inline bool is_offset(const etmax_instance *instance, const int64_t *row,
                             const int64_t *old) {
    int64_t offset = row[0] - old[0];
    bool same = offset == 0 || !(instance->waiting || instance->extent.latest_release);
    for (int32_t machine = 1; same && machine < instance->machines; machine++) {
        same = row[machine] - old[machine] == offset;
    }
    return same;
}

/* The positions from `first` to before `end` have other jobs. */
static void retime(etmax_misses *misses, int32_t first, int32_t end) {
    const etmax_instance *instance = misses->instance;
    size_t bytes = (size_t)instance->machines * sizeof *misses->row;
    double before = misses->from[first];
    int32_t position = first;
    for (bool settled = false; !settled && position < instance->jobs; position++) {
        misses->from[position] =
            run(misses, etmax_job_before(misses->sequence, position), misses->sequence[position],
                row_before(misses, position), misses->row);
        int64_t *after = row_before(misses, position + 1);
        settled =
            position >= end && after[0] == misses->row[0] && memcmp(after, misses->row, bytes) == 0;
        for (int32_t machine = 0; machine < instance->machines; machine++) {
            after[machine] = misses->row[machine];
        }
    }
    misses->effort += (int64_t)(position - first) * (instance->machines + 4);
    while (position-- > first) {
        misses->from[position] += misses->from[position + 1];
    }
    double change = misses->from[first] - before;
    for (position = 0; change != 0 && position < first; position++) {
        misses->from[position] += change;
    }
    misses->effort += position / 4;
}

bool etmax_retime_misses(etmax_misses *misses, etmax_meter meter) {
    const etmax_instance *instance = misses->instance;
    etmax_reset_machines(instance, misses->free_at);
    for (int32_t position = 0; position < instance->jobs; position++) {
        misses->from[position] =
            run(misses, etmax_job_before(misses->sequence, position), misses->sequence[position],
                row_before(misses, position), row_before(misses, position + 1));
        if (position % JOBS_BETWEEN_CHARGES == JOBS_BETWEEN_CHARGES - 1 &&
            !etmax_settle_effort(misses, meter)) {
            return false;
        }
        misses->effort += instance->machines + 4;
    }
    for (int32_t position = instance->jobs - 1; position >= 0; position--) {
        misses->from[position] += misses->from[position + 1];
    }
    return true;
}

/* A move being timed. */
typedef struct trial {
    const int64_t *free_at;
    int32_t previous;
    double budget; /* what the jobs still to come may cost */
} trial;

static inline void run_jobs(etmax_misses *misses, trial *at, int32_t first, int32_t end) {
    int32_t position = first;
    for (; position < end && at->budget >= 0; position++) {
        int32_t job = misses->sequence[position];
        at->budget -= run(misses, at->previous, job, at->free_at, misses->row);
        at->free_at = misses->row;
        at->previous = job;
    }
    misses->effort += (int64_t)(position - first) * (misses->instance->machines + 4);
}

/* Returns whether the move adds at most `allowed`, and stops as soon as it does not. */
static bool time_move(etmax_misses *misses, etmax_exchange move, double allowed) {
    const etmax_instance *instance = misses->instance;
    trial at = {row_before(misses, move.first), etmax_job_before(misses->sequence, move.first),
                allowed + misses->from[move.first]};
    run_jobs(misses, &at, move.third, move.end);
    run_jobs(misses, &at, move.second, move.third);
    run_jobs(misses, &at, move.first, move.second);
    int32_t position = move.end;
    for (bool rejoined = false; !rejoined && at.budget >= 0 && position < instance->jobs;) {
        run_jobs(misses, &at, position, position + 1);
        rejoined = is_offset(instance, misses->row, row_before(misses, ++position));
    }
    if (at.budget < 0 || position == instance->jobs) {
        return at.budget >= 0;
    }
    int64_t offset = misses->row[0] - row_before(misses, position)[0];
    if (offset == 0) {
        return at.budget >= misses->from[position];
    }
    int32_t first = position;
    for (; at.budget >= 0 && position < instance->jobs; position++) {
        at.budget -= cost_at(&misses->penalty[misses->sequence[position]],
                             etmax_end_at(misses, position) + offset);
    }
    misses->effort += 2 * (int64_t)(position - first);
    return at.budget >= 0;
}

bool etmax_try_exchange(etmax_misses *misses, etmax_exchange move, double allowed, int32_t *room) {
    if (!time_move(misses, move, allowed)) {
        return false;
    }
    int32_t *sequence = misses->sequence;
    const int32_t parts[3][2] = {
        {move.third, move.end}, {move.second, move.third}, {move.first, move.second}};
    int32_t count = 0;
    for (int part = 0; part < 3; part++) {
        for (int32_t position = parts[part][0]; position < parts[part][1]; position++) {
            room[count++] = sequence[position];
        }
    }
    memcpy(sequence + move.first, room, (size_t)count * sizeof *room);
    retime(misses, move.first, move.end);
    return true;
}
