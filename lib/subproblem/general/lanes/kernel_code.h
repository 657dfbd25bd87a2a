/* The kernels, for any width of vector. A file that includes this has defined:
 *
 *   WIDTH, KERNEL   the lanes of a vector, and what goes before each function
 *   cell, vector    a time, and a vector of them
 *   reals           a vector of floats
 *   the operations on them, in which an `unsigned` has a bit for each lane */

static const unsigned ALL_LANES = (1U << WIDTH) - 1;
static const cell GREATEST = (cell)((UINT64_C(1) << (8 * sizeof(cell) - 1)) - 1);

/* Goes through the vectors that hold candidates. */
typedef struct cursor {
    size_t block;  /* the next one */
    unsigned rest; /* of this one's set */
    size_t job;    /* the first of the vector */
    unsigned lanes;
} cursor;

KERNEL bool advance(cursor *at, const etmax_candidate_list *list) {
    while (!at->rest) {
        if (at->block == (size_t)list->blocks) {
            return false;
        }
        at->rest = list->set[at->block++];
    }
    unsigned first = (unsigned)etmax_lowest_bit(at->rest) / WIDTH * WIDTH % ETMAX_BLOCK;
    at->job = (at->block - 1) * ETMAX_BLOCK + first;
    at->lanes = at->rest >> first & ALL_LANES;
    at->rest ^= at->lanes << first;
    return true;
}

/* These take the first job of a vector. */

KERNEL void strike(etmax_candidate_list *list, size_t job, unsigned lanes) {
    list->set[job / ETMAX_BLOCK] ^= (etmax_job_bits)(lanes << job % ETMAX_BLOCK);
    list->count -= count_lanes(lanes);
}

KERNEL cell *column_0(const etmax_lane_table *table, size_t job) {
    return (cell *)table->cells + etmax_lane_of(table, (int32_t)job, 0);
}

KERNEL vector get(const cell *columns, size_t column) {
    return load(columns + column * ETMAX_BLOCK);
}

KERNEL void set(cell *columns, size_t column, vector value) {
    store(columns + column * ETMAX_BLOCK, value);
}

KERNEL unsigned negative(vector value) {
    return above(splat(0), value);
}

/* With one lane, it pays to stop at the first machine that rules the job out. */
KERNEL bool is_hopeless(vector slack) {
    return WIDTH == 1 && negative(slack);
}

KERNEL etmax_struck time_first(const etmax_end_timing *timing, etmax_candidate_list *list) {
    etmax_end_timing at = *timing;
    size_t machines = (size_t)list->start.columns;
    etmax_struck struck = {0, false};
    for (cursor next = {0}; advance(&next, list);) {
        size_t job = next.job;
        unsigned lanes = next.lanes;
        const cell *time = column_0(at.time, job);
        const cell *limits = column_0(at.limits, job);
        cell *start = column_0(&list->start, job);
        vector now = get(limits, ETMAX_LANE_RELEASE);
        vector slack = splat(GREATEST);
        for (size_t machine = 0; machine < machines && !is_hopeless(slack); machine++) {
            vector free_at = splat((cell)at.border[machine]);
            now = greater(now, at.changeovers ? plus(free_at, get(start, machine)) : free_at);
            set(start, machine, now);
            slack = lesser(slack, minus(splat((cell)at.latest[machine]), now));
            now = plus(now, get(time, machine));
        }
        unsigned out = lanes & negative(slack);
        struck.past_latest += count_lanes(out);
        vector opens = get(limits, ETMAX_LANE_OPENS);
        if (at.waiting) {
            now = greater(now, opens);
            vector held = minus(now, get(time, machines - 1));
            set(start, machines - 1, held);
            slack = lesser(slack, minus(splat((cell)at.latest[machines - 1]), held));
        }
        unsigned early = lanes & ~out & above(opens, now);
        struck.too_early |= early != 0;
        store(column_0(&list->slack, job), slack);
        out |= early | negative(slack) | above(now, get(limits, ETMAX_LANE_CLOSES));
        strike(list, job, lanes & out);
    }
    return struck;
}

KERNEL etmax_struck time_last(const etmax_end_timing *timing, etmax_candidate_list *list) {
    etmax_end_timing at = *timing;
    size_t machines = (size_t)list->start.columns;
    etmax_struck struck = {0, false};
    for (cursor next = {0}; advance(&next, list);) {
        size_t job = next.job;
        unsigned lanes = next.lanes;
        const cell *time = column_0(at.time, job);
        const cell *limits = column_0(at.limits, job);
        cell *start = column_0(&list->start, job);
        vector now = minus(splat(0), get(limits, ETMAX_LANE_CLOSES));
        vector slack = splat(GREATEST);
        for (size_t machine = machines; machine-- > 0 && !is_hopeless(slack);) {
            vector needed = minus(splat(0), splat((cell)at.border[machine]));
            now = greater(now, at.changeovers ? plus(needed, get(start, machine)) : needed);
            set(start, machine, now);
            slack = lesser(slack, minus(splat((cell)at.latest[machine]), now));
            now = plus(now, get(time, machine));
        }
        unsigned out = lanes & negative(slack);
        struck.past_latest += count_lanes(out);
        store(column_0(&list->slack, job), slack);
        out |= above(plus(now, get(limits, ETMAX_LANE_RELEASE)), splat(0)) |
               above(get(start, machines - 1), splat((cell)-at.least_end));
        strike(list, job, lanes & out);
    }
    return struck;
}

/* A few machines at a time, whose least starts stay in registers. */
enum { TOGETHER = 5 };

KERNEL void find_least(etmax_candidate_list *list) {
    size_t machines = (size_t)list->start.columns;
    for (size_t first = 0; first < machines; first += TOGETHER) {
        size_t column[TOGETHER];
        vector least[TOGETHER];
        for (size_t i = 0; i < TOGETHER; i++) {
            column[i] = first + i < machines ? first + i : first;
            least[i] = splat(GREATEST);
        }
        for (cursor next = {0}; advance(&next, list);) {
            size_t job = next.job;
            unsigned lanes = next.lanes;
            const cell *start = column_0(&list->start, job);
            for (size_t i = 0; i < TOGETHER; i++) {
                least[i] = lesser_in(lanes, least[i], get(start, column[i]));
            }
        }
        for (size_t i = 0; i < TOGETHER; i++) {
            list->least[column[i]] = least_lane(least[i]);
        }
    }
}

KERNEL void keep_by(const int64_t *latest, etmax_candidate_list *list) {
    size_t machines = (size_t)list->start.columns;
    for (cursor next = {0}; advance(&next, list);) {
        size_t job = next.job;
        unsigned lanes = next.lanes;
        const cell *start = column_0(&list->start, job);
        vector slack = splat(GREATEST);
        for (size_t machine = 0; machine < machines; machine++) {
            slack = lesser(slack, minus(splat((cell)latest[machine]), get(start, machine)));
        }
        store(column_0(&list->slack, job), slack);
        strike(list, job, lanes & negative(slack));
    }
}

KERNEL void rank(const etmax_ranking *ranking, etmax_candidate_list *list, float *ranks) {
    etmax_ranking by = *ranking;
    size_t machines = (size_t)list->start.columns;
    vector origin = splat((cell)(by.origin - 1));
    for (cursor next = {0}; advance(&next, list);) {
        size_t job = next.job;
        unsigned lanes = next.lanes;
        const cell *time = column_0(by.time, job);
        const cell *start = column_0(&list->start, job);
        reals sum = add_product(by.base, load(column_0(&list->slack, job)), -by.slack_weight);
        for (size_t machine = 0; machine < machines; machine++) {
            vector begin = get(start, machine);
            sum = add_quotient(sum, minus(begin, splat((cell)by.no_idle[machine])),
                               minus(plus(begin, get(time, machine)), origin));
        }
        strike(list, job, lanes & ~store_and_compare(ranks + job, sum, by.cutoff));
    }
}
