/* A cut divides a segment at a critical job, the first at whose start machine 2 has idled for a
 * given time. Every other job goes before it or after it. The search fixes one side at a time. */
#ifndef ETMAX_BNB_PAIR_CUT_CUT_H
#define ETMAX_BNB_PAIR_CUT_CUT_H

#include "bnb/pair/search.h"
#include "bounds/idle.h"

/* An open job has the OPEN bit, and the side that the knapsack leans to. */
enum { ETMAX_BEFORE = 1, ETMAX_AFTER = 2, ETMAX_CRITICAL = 4, ETMAX_OPEN = 8 };

enum { ETMAX_STAND_IN = -1 };

/* What all cuts of one segment share. */
typedef struct etmax_terrain {
    const etmax_segment *segment;
    int32_t *by_ratio;       /* by rising second / first; twins together, by due date */
    uint64_t sorted_hash[2]; /* of the jobs in that list */
    etmax_idle_profile profile;
    bool *priced;   /* for each period, whether the profile has been swept at its best price */
    bool *tried;    /* and whether the present pass has been there */
    int64_t *reach; /* and a bound on the idle time gathered by its end */
    bool lag_free; /* keep to cuts whose last jobs need no lag on machine 2, which proves nothing */
    uint64_t deadline; /* for search->effort; 0 once it has passed, or the engine says stop */
    bool gave_up;      /* some part of the search has been left out */
} etmax_terrain;

/* The part of a cut that is saved and restored as a whole. */
typedef struct etmax_cut_state {
    int64_t low; /* the range of the critical job's start on machine 2 */
    int64_t high;
    int64_t first_before; /* the times of the jobs fixed before it */
    int64_t second_before;
    int64_t first_between; /* of the jobs fixed after it, but before the outer cut */
    etmax_price price;
    int64_t open_profit; /* of the open jobs that have one at this price */
    int32_t fixed;       /* the length of the trail */
} etmax_cut_state;

/* What the search does at a node where no inference objects to the sides that the jobs lean to. */
typedef enum etmax_verdict {
    ETMAX_ACCEPT, /* end the search */
    ETMAX_REJECT, /* nothing below this node will do */
    ETMAX_RETRY,  /* the need has risen */
    ETMAX_REFINE  /* these sides will not do, but others below this node may */
} etmax_verdict;

typedef struct etmax_cut {
    /* The question. */
    etmax_pair_search *search;
    etmax_terrain *terrain;
    const etmax_segment *segment;
    const struct etmax_cut *outer; /* a later cut whose fixed sides hold here too, or NULL */
    int64_t need;                  /* the idle time to reach */
    int32_t needy_job;             /* none from this one on is before the cut */
    etmax_verdict (*judge)(struct etmax_cut *cut);
    bool settle_tail; /* fix the jobs that need lag before asking the judge */
    int32_t verdicts; /* how many more may be asked for in this period */
    void *context;
    int32_t near_jobs;   /* how many on either side count as near */
    int32_t priced_jobs; /* the price of crowding shows only over a longer stretch */

    /* The node. */
    int32_t period;
    int32_t critical_job; /* or ETMAX_STAND_IN, which is tried against the near jobs alone */
    etmax_pair_job critical;
    etmax_cut_state state;
    uint8_t *side;     /* of each job */
    int32_t *optional; /* the jobs that were open at the start of the period, by ratio */
    int32_t optional_count;
    int32_t *place;     /* each optional job's position in that list */
    int32_t *trail;     /* the jobs fixed since */
    int32_t released;   /* how many of the release list may be before the cut */
    int32_t overdue[2]; /* how many at the start of the release and due lists must be */

    /* The knapsack's latest solution: every open job on the side that it leans to. */
    int64_t start;
    int64_t idle;
    int32_t fractional; /* the open job that it would take a part of, or -1 */

    /* Room for the search. */
    struct etmax_choice *choices;
    size_t choice_capacity;
    int64_t *share; /* of each job as the critical one */
} etmax_cut;

/* terrain.c */

/* Makes room for segments of up to this many jobs. Close it even if that fails. */
bool etmax_terrain_open(etmax_terrain *terrain, int32_t jobs);
void etmax_terrain_close(etmax_terrain *terrain);

/* Turns to a segment. `scratch` holds a value for each job. False when out of memory. */
bool etmax_terrain_enter(etmax_terrain *terrain, const etmax_segment *segment, int64_t *scratch);

/* Draws the profile, and picks the demand to cut for. */
etmax_demand etmax_find_demand(etmax_cut *cut);

/* reach.c */

/* Sets the terrain's reach for a demand, and lowers the profile where it can. */
void etmax_scout_reach(etmax_cut *cut, const etmax_demand *demand, uint64_t effort);

/* cut.c: the sides and the knapsack. */

/* The cut for the search's present depth, made on first use. NULL after etmax_give_up(). */
etmax_cut *etmax_cut_at_depth(etmax_pair_search *search, etmax_terrain *terrain);

/* Sets the sides that the windows decide for a start in this period, and solves the knapsack for a
 * critical job with the longest first time. */
void etmax_cut_open_period(etmax_cut *cut, int32_t period);

/* Fixes an open job, and the twins that this decides. */
void etmax_cut_fix(etmax_cut *cut, int32_t job, uint8_t side);
void etmax_cut_restore(etmax_cut *cut, etmax_cut_state state);

/* By how much the priced bound on the idle time passes the need. Takes constant time. */
int64_t etmax_cut_surplus(const etmax_cut *cut);

void etmax_cut_set_price(etmax_cut *cut, etmax_price price);

/* Solves the knapsack with fractions allowed, and takes its price. False if nothing fits. */
bool etmax_cut_relax(etmax_cut *cut);

/* Narrows the range of starts by the surplus. False if the cut cannot reach the need. */
bool etmax_cut_affordable(etmax_cut *cut);

/* Fixes the open jobs whose other side costs more than the surplus. */
void etmax_cut_fix_by_price(etmax_cut *cut);

/* infer.c: each returns false if no cut is left below the node. */

bool etmax_infer_from_near_jobs(etmax_cut *cut);
bool etmax_infer_from_all_jobs(etmax_cut *cut);
bool etmax_can_pay_at_lower_prices(etmax_cut *cut);

/* Of the two, the open job that is cheaper to move across the cut. `best` may be -1. */
int32_t etmax_better_culprit(const etmax_cut *cut, int32_t best, int32_t job);

/* before.c and after.c: the windows of up to `horizon` jobs on that side of the cut. */

/* These narrow the range of starts, and fix the open jobs that have no room. */
void etmax_make_room_before(etmax_cut *cut, int32_t horizon);
void etmax_make_room_after(etmax_cut *cut, int machine, int32_t horizon);

/* Whether the surplus pays for moving enough jobs out of machine 2's way. */
bool etmax_can_pay_for_room(const etmax_cut *cut, int32_t horizon);

/* An open job among those that, as they lean, leave no start from `low` to `high`; or -1. The first
 * raises `low` to the start that its jobs take. */
int32_t etmax_crowding_before(const etmax_cut *cut, int64_t *low, int64_t high, int32_t horizon);
int32_t etmax_crowding_after(const etmax_cut *cut, int64_t start, int32_t horizon);

/* The jobs before the cut that are released from some time on. */
typedef struct etmax_tail {
    int64_t first;
    int64_t second;
    int64_t release; /* the earliest */
    int64_t arrival; /* the least release - first */
} etmax_tail;

#define ETMAX_EMPTY_TAIL ((etmax_tail){0, 0, 0, INT64_MAX})

/* Adds a job that is released no later than the others. */
static inline etmax_tail etmax_extend_tail(etmax_tail tail, const etmax_segment *segment,
                                           int32_t j) {
    const etmax_pair_job *job = &segment->pair->job[j];
    int64_t release = etmax_release(segment, job);
    return (etmax_tail){tail.first + job->first, tail.second + job->second, release,
                        etmax_min(tail.arrival, release - job->first)};
}

/* If machine 1 alone brings the tail too soon for this start, an earlier cut must gather idle time
 * for it. Returns by how much the reach passes that need, or INT64_MAX if there is none. Below 0,
 * the tail has no room. */
int64_t etmax_tail_margin(const etmax_cut *cut, etmax_tail tail, int64_t start);

static inline int64_t etmax_tail_need(const etmax_cut *cut, etmax_tail tail, int64_t start) {
    return cut->need - (start - tail.release - tail.second);
}

/* search.c */

enum { ETMAX_EFFORT_PER_JOB = 6 }; /* of a pass over all of them */

/* Counts a node. False, with the terrain given up, once its deadline has passed. */
bool etmax_cut_charge(etmax_cut *cut, int64_t effort);

/* Searches the sides for the present critical job. True if the judge accepts some. */
bool etmax_cut_search_sides(etmax_cut *cut);

/* period.c */

/* Sweeps the profile at a price, or at the best price for one period. */
void etmax_cut_sweep(etmax_cut *cut, etmax_price price);
void etmax_cut_price_period(etmax_cut *cut, int32_t period);

/* Searches the cuts that start in one period. True if the judge accepts one. */
bool etmax_cut_search_period(etmax_cut *cut, int32_t period);

/* tail.c */

/* Whether earlier cuts might gather the idle time that the jobs fixed before this one need. */
bool etmax_tail_is_supported(etmax_cut *cut);

#endif
