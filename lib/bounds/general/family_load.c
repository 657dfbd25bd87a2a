/* family_load: machine_load with the changeovers. Between the first job and the last, a machine
 * enters every family of the core but the first job's. */
#include "bounds/general/machine_load.h"
#include "bounds/general/tours.h"

/* For each family, the least start of its candidates on a machine, or ETMAX_NEVER if it has none.
 */
static void find_family_starts(const etmax_families *families, const etmax_candidate_list *list,
                               int32_t machine, int64_t starts[ETMAX_MOST_TOUR_FAMILIES]) {
    for (int32_t family = 0; family < ETMAX_MOST_TOUR_FAMILIES; family++) {
        starts[family] = ETMAX_NEVER;
    }
    for (etmax_job_cursor at = etmax_candidates_of(list); etmax_next_job(&at);) {
        int64_t *least = &starts[families->index[at.job]];
        *least = etmax_min(*least, etmax_start_of(list, at.job, machine));
    }
}

/* The least start plus the tour from there through a set to `to`. At the last end time runs
 * backwards, and so does the tour. */
static int64_t start_and_tour(const etmax_tours *tours, int32_t machine, etmax_side side,
                              const int64_t *starts, unsigned set, int32_t to) {
    int64_t least = ETMAX_NEVER;
    for (int32_t from = 0; from < tours->anywhere; from++) {
        int64_t tour = side == ETMAX_FIRST ? etmax_tour(tours, machine, set, from, to)
                                           : etmax_tour(tours, machine, set, to, from);
        least = etmax_min(least, starts[from] + tour);
    }
    return least;
}

/* Keeps the candidates that start on the machine by the time given for their family. */
static void keep_in_time(const etmax_bounder *with, etmax_candidate_list *list, int32_t machine,
                         const int64_t *latest) {
    int32_t before = list->count;
    for (etmax_job_cursor at = etmax_candidates_of(list); etmax_next_job(&at);) {
        etmax_strike_out_if(etmax_start_of(list, at.job, machine) >
                                latest[with->families->index[at.job]],
                            list, at.job);
    }
    etmax_count_prunings(with->rules, ETMAX_RULE_FAMILY_LOAD, before - list->count);
}

/* With a few families, that takes a tour through them all, to the family of some candidate for the
 * other end. */
static bool narrow_by_tours(const etmax_bounder *with, const etmax_core *core,
                            etmax_fm_candidates *candidates, etmax_side side) {
    unsigned present = 0;
    for (etmax_job_cursor at = etmax_jobs_of(core->set, core->count); etmax_next_job(&at);) {
        present |= 1U << with->families->index[at.job];
    }
    int32_t before = candidates->at[side].count;
    for (int32_t machine = 0; machine < core->shop->machines; machine++) {
        int64_t other[ETMAX_MOST_TOUR_FAMILIES];
        int64_t latest[ETMAX_MOST_TOUR_FAMILIES];
        find_family_starts(with->families, &candidates->at[!side], machine, other);
        for (int32_t family = 0; family < with->families->count; family++) {
            latest[family] = -start_and_tour(with->tours, machine, !side, other, present, family) -
                             core->load[machine];
        }
        keep_in_time(with, &candidates->at[side], machine, latest);
        if (!etmax_charge(with->meter, 2 * (int64_t)core->count)) {
            return false;
        }
    }
    return etmax_settle_candidates(with, core, candidates, side, before);
}

/* With many, each costs at least the shortest changeover into it. */
static bool narrow_by_entries(const etmax_bounder *with, const etmax_core *core,
                              etmax_fm_candidates *candidates) {
    const etmax_families *families = with->families;
    int32_t *present = with->list;
    int64_t *latest = with->room;
    int32_t count = 0;
    memset(latest, 0, (size_t)families->count * sizeof *latest);
    for (etmax_job_cursor at = etmax_jobs_of(core->set, core->count); etmax_next_job(&at);) {
        int32_t family = present[count] = families->index[at.job];
        count += latest[family]++ == 0;
    }
    int32_t before = candidates->at[ETMAX_FIRST].count;
    for (int32_t machine = 0; machine < core->shop->machines; machine++) {
        const int64_t *entry = families->shortest_entry + machine;
        int64_t start = -candidates->at[ETMAX_LAST].least[machine] - core->load[machine];
        for (int32_t i = 0; i < count; i++) {
            start -= entry[etmax_row(core->shop, present[i])];
        }
        for (int32_t i = 0; i < count; i++) {
            latest[present[i]] = start + entry[etmax_row(core->shop, present[i])];
        }
        keep_in_time(with, &candidates->at[ETMAX_FIRST], machine, latest);
        if (!etmax_charge(with->meter, 2 * (int64_t)core->count)) {
            return false;
        }
    }
    return etmax_settle_candidates(with, core, candidates, ETMAX_FIRST, before);
}

bool etmax_narrow_by_family_load(const etmax_bounder *with, const etmax_core *core,
                                 etmax_fm_candidates *candidates) {
    if (!core->shop->changeovers) {
        return true;
    }
    if (!with->tours->length) {
        return narrow_by_entries(with, core, candidates);
    }
    return narrow_by_tours(with, core, candidates, ETMAX_FIRST) &&
           narrow_by_tours(with, core, candidates, ETMAX_LAST);
}
