/* One machine that may not wait: always run the lowest rank that would not end too early. */
#include "bnb/single/line.h"

enum { NO_RANK = -1 };

/* Of the jobs that start the machine by `ceiling` and whose first block is within the limits, the
 * one that starts it latest. */
static int32_t latest_first_job(const etmax_line_question *question, int64_t ceiling) {
    const etmax_line *line = question->line;
    int32_t best = NO_RANK;
    int64_t latest = question->free_at[line->machine] - 1; /* every start is later */
    int64_t room = INT64_MAX;
    for (int32_t rank = 0; rank < line->count && latest < ceiling; rank++) {
        const etmax_line_job *job = &line->ranked[rank];
        int64_t start = etmax_line_start(question, job);
        if (start > latest && start <= ceiling && start >= etmax_line_release(question, job) &&
            etmax_line_block_fits(question, job, start, room)) {
            best = rank;
            latest = start;
        }
        room = etmax_min(room, etmax_line_room(question, job));
    }
    return best;
}

/* Builds the blocks that follow the first job's. Returns by how much they pass the limit on
 * tardiness, which no other order betters; or INT64_MAX if every order is too early. */
static int64_t run_greedily(etmax_line_question *question, int32_t first, int64_t start) {
    const etmax_line *line = question->line;
    question->block_start[first] = 0;
    int32_t open = first + 1; /* the lowest rank that is not done */
    int64_t room = INT64_MAX; /* among the jobs that have been passed since */
    int64_t excess = 0;
    for (int32_t rank = open; rank < line->count; rank++) {
        const etmax_line_job *job = &line->ranked[rank];
        int64_t own_room = etmax_line_room(question, job);
        if (start + line->ranked[open].work_before < etmax_line_release(question, job)) {
            room = etmax_min(room, own_room);
            continue;
        }
        excess = etmax_max(excess, rank == open ? start - own_room : start + job->time - room);
        question->block_start[rank] = open;
        open = rank + 1;
        room = INT64_MAX;
    }
    return open == line->count ? excess : INT64_MAX;
}

etmax_answer etmax_line_ask_without_waiting(etmax_line_question *question) {
    etmax_worker *worker = question->worker;
    const etmax_line *line = question->line;
    /* Where the shop begins with this machine, all jobs start it at the same time. */
    int64_t ceiling = line->machine == 0 ? question->free_at[0] : INT64_MAX;
    while (etmax_visit(worker, 2 * (int64_t)line->count)) {
        int32_t first = latest_first_job(question, ceiling);
        if (first == NO_RANK) {
            return ETMAX_REFUTED;
        }
        int64_t start = etmax_line_start(question, &line->ranked[first]);
        int64_t excess = run_greedily(question, first, start);
        if (excess == 0) {
            return ETMAX_FOUND;
        }
        /* A schedule that starts sooner, with any first job, could be delayed to this start without
         * being too early. So it can only be in time if it starts sooner by the whole excess. */
        bool skips = etmax_rule_on(worker, ETMAX_RULE_SINGLE_FIRST_JOBS) &&
                     etmax_prune(worker, ETMAX_RULE_SINGLE_FIRST_JOBS);
        ceiling = start - (skips ? excess : 1);
    }
    return ETMAX_UNDECIDED;
}
