#include "subproblem/general/candidates.h"

#include "support/alloc.h"

enum { BLOCKS_A_PART = 64 };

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

static bool enter_changeovers(const etmax_fm_shop *shop, etmax_side side, int32_t family,
                              etmax_candidate_list *list, etmax_meter meter) {
    for (etmax_job_cursor at = etmax_candidates_of(list); etmax_next_job(&at);) {
        etmax_operations operations = side == ETMAX_FIRST ? etmax_fm_after(shop, family, at.job)
                                                          : etmax_fm_before(shop, at.job, family);
        for (int32_t machine = 0; machine < shop->machines; machine++) {
            etmax_lane_set(&list->start, at.job, machine,
                           etmax_changeover_on(operations.changeover, machine));
        }
        if (at.left % ETMAX_BLOCK == 0 &&
            !etmax_charge(meter, (int64_t)ETMAX_BLOCK * shop->machines)) {
            return false;
        }
    }
    return true;
}

/* So that a stop need not wait for all of a very long list. */
static etmax_struck time_in_parts(etmax_timing_kernel *kernel, etmax_end_timing timing,
                                  etmax_candidate_list *list, etmax_meter meter) {
    etmax_lane_table time = *timing.time;
    etmax_lane_table limits = *timing.limits;
    etmax_candidate_list part = *list;
    etmax_struck struck = {0, false};
    timing.time = &time;
    timing.limits = &limits;
    for (int32_t left = list->blocks; left > 0 && part.count > 0; left -= part.blocks) {
        part.blocks = (int32_t)etmax_min(left, BLOCKS_A_PART);
        etmax_struck more = kernel(&timing, &part);
        struck = (etmax_struck){struck.past_latest + more.past_latest,
                                struck.too_early || more.too_early};
        part.count = etmax_charge(meter, (int64_t)part.blocks * time.columns) ? part.count : 0;
        part.set += part.blocks;
        part.start = etmax_lanes_from(part.start, part.blocks);
        part.slack = etmax_lanes_from(part.slack, part.blocks);
        time = etmax_lanes_from(time, part.blocks);
        limits = etmax_lanes_from(limits, part.blocks);
    }
    list->count = part.count;
    return struck;
}

etmax_struck etmax_time_candidates(const etmax_core *core, const etmax_availability *available,
                                   etmax_side side, const int64_t *latest,
                                   etmax_candidate_list *list, etmax_meter meter) {
    const etmax_fm_shop *shop = core->shop;
    bool first = side == ETMAX_FIRST;
    etmax_end_timing timing = {
        .time = &shop->time_in_lanes,
        .limits = &core->question->in_lanes,
        .border = first ? available->free_at : available->deadline,
        .latest = latest,
        .changeovers = shop->changeovers != NULL,
        .waiting = core->waiting,
        /* The last job ends no sooner than any other, so no window may start after it. */
        .least_end = first ? 0 : etmax_latest_opening(core),
    };
    if (shop->changeovers && !enter_changeovers(shop, side, available->family[side], list, meter)) {
        list->count = 0;
        return (etmax_struck){0, false};
    }
    etmax_timing_kernel *kernel = first ? shop->kernels->time_first : shop->kernels->time_last;
    return list->blocks > BLOCKS_A_PART ? time_in_parts(kernel, timing, list, meter)
                                        : kernel(&timing, list);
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
