#include "heuristics/polish/polish.h"

#include "heuristics/polish/balance.h"
#include "heuristics/polish/dispatch.h"
#include "heuristics/polish/moves.h"
#include "support/alloc.h"

enum {
    NEAR_REACH = 4,
    DISPATCH_ROUNDS = 8,
    LEAST_BLOCK = 16,
    MOST_BLOCKS = 32 /* smaller blocks gain too little for their time */
};

/* In steps. A short list reaches its local optimum long before, unless the machines are many. */
static int64_t budget_for(const etmax_instance *instance) {
    int64_t jobs = instance->jobs;
    return etmax_is_short(instance) ? 500000000
                                    : etmax_min(4000000 + 20000 * jobs, 100000000 + 2000 * jobs);
}

static bool rebalance(etmax_sweep *sweep) {
    etmax_incumbent *best = sweep->best;
    return best->instance->waiting && etmax_balance(&sweep->idler, best, best->sequence);
}

static bool move_within(etmax_sweep *sweep, int32_t reach, etmax_scoring scoring) {
    if (sweep->best->stopped) {
        return false;
    }
    etmax_sweep_begin(sweep, scoring);
    etmax_sweep_moves(sweep, reach);
    return etmax_sweep_finish(sweep);
}

/* Near moves are cheap and find most, so the far ones wait until those fail. */
static bool move_anywhere(etmax_sweep *sweep, etmax_scoring scoring) {
    return move_within(sweep, NEAR_REACH, scoring) || move_within(sweep, ETMAX_SHORT_LIST, scoring);
}

static void polish_short_list(etmax_sweep *sweep) {
    bool waiting = sweep->best->instance->waiting;
    for (bool improved = true; improved;) {
        improved = move_anywhere(sweep, ETMAX_SCORE_LOCAL) || rebalance(sweep) ||
                   (waiting && move_anywhere(sweep, ETMAX_SCORE_RETIMED));
    }
}

static bool dispatch_blocks(etmax_sweep *sweep, int round) {
    etmax_incumbent *best = sweep->best;
    int32_t free_jobs = best->instance->jobs - best->instance->prefix_length;
    int64_t least = etmax_max(LEAST_BLOCK, free_jobs / MOST_BLOCKS);
    bool improved = false;
    for (int32_t size = free_jobs; size >= least && !best->stopped; size = (size + 1) / 2) {
        etmax_sweep_begin(sweep, ETMAX_SCORE_DRIFT);
        etmax_sweep_blocks(sweep, size, round);
        improved |= etmax_sweep_finish(sweep);
    }
    return improved;
}

static void polish_long_list(etmax_sweep *sweep) {
    int32_t reach = 2;
    for (int round = 0; !sweep->best->stopped; round++) {
        bool improved = round < DISPATCH_ROUNDS && dispatch_blocks(sweep, round);
        /* A sweep whose changes are refused was misled by its estimates. */
        improved |= move_within(sweep, reach, ETMAX_SCORE_DRIFT) ||
                    (sweep->changed && move_within(sweep, reach, ETMAX_SCORE_LOCAL));
        improved |= rebalance(sweep);
        if (!improved && reach == ETMAX_SHORT_LIST) {
            return;
        }
        reach = (int32_t)etmax_min(reach + reach / 2, ETMAX_SHORT_LIST);
    }
}

/* False when out of memory. */
static bool note_deadlines(etmax_incumbent *best) {
    const etmax_instance *instance = best->instance;
    if (!instance->users.deadlines) {
        return true;
    }
    best->deadline = etmax_alloc((size_t)instance->jobs, sizeof *best->deadline);
    for (int32_t position = 0; best->deadline && position < instance->jobs; position++) {
        int32_t job = best->sequence[position];
        best->deadline[job] = etmax_max(instance->terms[job].deadline, best->end[position]);
    }
    return best->deadline;
}

bool etmax_polish_sequence(const etmax_instance *instance, bool keep_point, etmax_meter meter,
                           int32_t *sequence, int64_t *end) {
    if (!etmax_charge(meter, 0)) {
        return true;
    }
    etmax_incumbent best = {.instance = instance, .meter = meter, .budget = budget_for(instance)};
    best.sequence = sequence;
    best.end = end;
    best.sum = etmax_total_of(instance, sequence, end, &best.point);
    best.objective = etmax_cost(instance, best.point);
    int64_t no_limit = etmax_no_limit(instance);
    best.ceiling = keep_point ? best.point : (etmax_point){no_limit, no_limit};

    etmax_sweep sweep;
    bool opened = etmax_sweep_open(&sweep, &best) && note_deadlines(&best);
    if (opened) {
        rebalance(&sweep);
        if (etmax_is_short(instance)) {
            polish_short_list(&sweep);
        } else {
            polish_long_list(&sweep);
        }
    }
    etmax_sweep_close(&sweep);
    free(best.deadline);
    return opened && !best.out_of_memory;
}
