#include "subproblem/general/candidates.h"

#include "support/alloc.h"

bool etmax_fm_candidates_open(etmax_fm_candidates *candidates, const etmax_fm_shop *shop) {
    bool narrow = shop->kernels->narrow;
    bool made = true;
    for (etmax_candidate_list *list = candidates->at; list < candidates->at + 2; list++) {
        *list = (etmax_candidate_list){
            .blocks = etmax_count_blocks(shop->jobs),
            .set = etmax_alloc(1, etmax_set_bytes(shop)),
            .least = etmax_alloc(etmax_row(shop, 1), sizeof(int64_t)),
        };
        made = made && list->set && list->least &&
               etmax_lane_table_open(&list->start, shop->jobs, shop->machines, narrow) &&
               etmax_lane_table_open(&list->slack, shop->jobs, 1, narrow);
    }
    return made;
}

void etmax_fm_candidates_close(etmax_fm_candidates *candidates) {
    for (etmax_candidate_list *list = candidates->at; list < candidates->at + 2; list++) {
        free(list->set);
        free(list->least);
        etmax_lane_table_close(&list->start);
        etmax_lane_table_close(&list->slack);
    }
}

static void enter_changeovers(const etmax_fm_shop *shop, etmax_side side, int32_t family,
                              etmax_candidate_list *list) {
    for (etmax_job_cursor at = etmax_candidates_of(list); etmax_next_job(&at);) {
        etmax_operations operations = side == ETMAX_FIRST ? etmax_fm_after(shop, family, at.job)
                                                          : etmax_fm_before(shop, at.job, family);
        for (int32_t machine = 0; machine < shop->machines; machine++) {
            etmax_lane_set(&list->start, at.job, machine, etmax_changeover_on(operations, machine));
        }
    }
}

etmax_struck etmax_time_candidates(const etmax_core *core, const etmax_availability *available,
                                   etmax_side side, const int64_t *latest,
                                   etmax_candidate_list *list) {
    const etmax_fm_shop *shop = core->shop;
    etmax_end_timing timing = {
        .time = &shop->time_in_lanes,
        .limits = &core->question->in_lanes,
        .border = side == ETMAX_FIRST ? available->free_at : available->deadline,
        .latest = latest,
        .changeovers = shop->changeovers != NULL,
        .waiting = core->waiting,
    };
    if (shop->changeovers) {
        enter_changeovers(shop, side, available->family[side], list);
    }
    if (side == ETMAX_FIRST) {
        return shop->kernels->time_first(&timing, list);
    }
    /* The last job ends no sooner than any other, so no window may start after it. */
    timing.least_end = etmax_latest_opening(core);
    return shop->kernels->time_last(&timing, list);
}

static int64_t total_slack(const etmax_candidate_list *list) {
    int64_t total = 0;
    for (etmax_job_cursor at = etmax_candidates_of(list); etmax_next_job(&at);) {
        total = etmax_saturating_add(total, etmax_lane_get(&list->slack, at.job, 0));
    }
    return total;
}

etmax_side etmax_narrower_side(const etmax_fm_candidates *candidates) {
    int64_t lead = candidates->at[ETMAX_LAST].count - candidates->at[ETMAX_FIRST].count;
    if (lead == 0) {
        lead = total_slack(&candidates->at[ETMAX_LAST]) - total_slack(&candidates->at[ETMAX_FIRST]);
    }
    return lead < 0 ? ETMAX_LAST : ETMAX_FIRST;
}
