#include "dominance/two_machine/stand_in.h"

bool etmax_is_far(const etmax_cut *cut, etmax_horizon near, int32_t position) {
    const etmax_segment *segment = cut->goal.segment;
    const etmax_f2_shop *shop = segment->shop;
    int32_t j = segment->by_release[position];
    int32_t last[2] = {
        segment->by_latest_start[etmax_min(segment->count, cut->overdue[0] + near.crowding) - 1],
        segment->by_deadline[etmax_min(segment->count - 1, cut->overdue[1] + near.cover)]};
    return (cut->side[j] & ETMAX_OPEN) && position < cut->released - near.crowding &&
           etmax_f2_precedes(shop, etmax_latest_start, last[0], j) &&
           shop->job[j].closes > shop->job[last[1]].closes;
}

void etmax_stand_in_add(etmax_stand_in *stand_in, const etmax_f2_job *job, int64_t share) {
    stand_in->count++;
    stand_in->first = etmax_min(stand_in->first, job->first);
    stand_in->second = etmax_min(stand_in->second, job->second);
    stand_in->share = etmax_max(stand_in->share, share);
}

void etmax_choose_stand_in(etmax_cut *cut, const etmax_stand_in *stand_in) {
    cut->critical_job = ETMAX_NO_JOB;
    cut->critical = (etmax_f2_job){.first = stand_in->first, .second = stand_in->second};
    cut->state.open_profit += stand_in->share - etmax_priced(cut->state.price, stand_in->first, 0);
}
