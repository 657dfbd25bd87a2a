/* The search for the sides of a cut, one job at a time, once its critical job is chosen.
 *
 * Most nodes die of the few jobs near the cut, at the price that they inherit. Only the others
 * solve the knapsack again and look at every job. */
#include "bnb/pair/cut/cut.h"
#include "support/alloc.h"

enum {
    NEAR_EFFORT = 300,
};
enum { DEAD_END = -1, ON_TIME = -2, FINISHED = -3, AGAIN = -4 };

typedef struct etmax_choice {
    etmax_cut_state state; /* for the second branch */
    int32_t job;           /* or ON_TIME, if the state says it all */
    uint8_t side;
} choice;

bool etmax_cut_charge(etmax_cut *cut, int64_t effort) {
    etmax_terrain *terrain = cut->terrain;
    if (!etmax_pair_visit(cut->search, effort, terrain->deadline)) {
        terrain->deadline = 0;
        terrain->gave_up = true;
    }
    return terrain->deadline != 0;
}

static bool charge_for_all_jobs(etmax_cut *cut) {
    return etmax_cut_charge(cut, ETMAX_EFFORT_PER_JOB * (int64_t)cut->segment->count);
}

static int32_t crowding_job(const etmax_cut *cut, int64_t low, int64_t high, int32_t horizon) {
    int32_t job = etmax_crowding_before(cut, &low, high, horizon);
    return job >= 0 ? job : etmax_crowding_after(cut, low, horizon);
}

/* The open job whose window is nearest to ruling out the side that it leans to, or DEAD_END. */
static int32_t nearest_open_job(const etmax_cut *cut) {
    const etmax_segment *segment = cut->segment;
    int32_t nearest = DEAD_END;
    int64_t least = INT64_MAX;
    for (int32_t place = 0; place < cut->optional_count; place++) {
        int32_t j = cut->optional[place];
        const etmax_pair_job *job = &segment->pair->job[j];
        int64_t distance = cut->side[j] & ETMAX_BEFORE
                               ? cut->start - (job->due - segment->earliness)
                               : etmax_deadline(segment, job) - job->second - cut->start;
        if ((cut->side[j] & ETMAX_OPEN) && distance < least) {
            nearest = j;
            least = distance;
        }
    }
    return nearest;
}

static int32_t ask_judge(etmax_cut *cut) {
    if (cut->verdicts-- <= 0) {
        cut->terrain->gave_up = true;
        return DEAD_END;
    }
    switch (cut->judge(cut)) {
    case ETMAX_ACCEPT:
        return FINISHED;
    case ETMAX_REJECT:
        return DEAD_END;
    case ETMAX_RETRY:
        return AGAIN;
    default: {
        int32_t job = nearest_open_job(cut);
        return job >= 0 && cut->start < cut->state.high ? ON_TIME : job;
    }
    }
}

/* The job to branch on, or what else to do. */
static int32_t examine(etmax_cut *cut) {
    if (!etmax_infer_from_near_jobs(cut)) {
        return DEAD_END;
    }
    int32_t job = crowding_job(cut, cut->state.low, cut->state.high, cut->near_jobs);
    if (job >= 0) {
        return job;
    }
    if (cut->critical_job == ETMAX_STAND_IN) {
        return FINISHED;
    }
    if (!charge_for_all_jobs(cut) || !etmax_infer_from_all_jobs(cut)) {
        return DEAD_END;
    }
    bool whole =
        cut->state.low <= cut->start && cut->start <= cut->state.high && cut->idle >= cut->need;
    int64_t start = etmax_priced(cut->state.price, 1, 1) < 0 ? cut->state.high : cut->state.low;
    start = whole ? cut->start : start;
    job = crowding_job(cut, start, start, INT32_MAX);
    if (job >= 0) {
        return etmax_can_pay_at_lower_prices(cut) ? job : DEAD_END;
    }
    if (whole) {
        return ask_judge(cut);
    }
    return cut->fractional >= 0 ? cut->fractional : nearest_open_job(cut);
}

/* Takes the first branch, and notes the second. Jobs try the side they do not lean to first. */
static bool branch(etmax_cut *cut, size_t depth, int32_t job) {
    if (depth == cut->choice_capacity) {
        choice *choices = etmax_resize(cut->choices, 2 * depth + 32, sizeof *choices);
        if (!choices) {
            etmax_give_up(cut->search->worker);
            return false;
        }
        cut->choices = choices;
        cut->choice_capacity = 2 * depth + 32;
    }
    choice *second = &cut->choices[depth];
    *second = (choice){.state = cut->state, .job = job};
    if (job == ON_TIME) {
        second->state.high = cut->start;
        cut->state.low = cut->start + 1;
    } else {
        second->side = cut->side[job] & (ETMAX_BEFORE | ETMAX_AFTER);
        etmax_cut_fix(cut, job, second->side ^ (ETMAX_BEFORE | ETMAX_AFTER));
    }
    return true;
}

bool etmax_cut_search_sides(etmax_cut *cut) {
    size_t depth = 0;
    while (etmax_cut_charge(cut, NEAR_EFFORT) && cut->verdicts >= 0) {
        int32_t job = examine(cut);
        if (job == FINISHED) {
            return true;
        }
        if (job >= 0 || job == ON_TIME) {
            depth += branch(cut, depth, job);
        } else if (job == DEAD_END) {
            if (depth == 0) {
                break;
            }
            const choice *second = &cut->choices[--depth];
            etmax_cut_restore(cut, second->state);
            if (second->job >= 0) {
                etmax_cut_fix(cut, second->job, second->side);
            }
        }
    }
    return false;
}
