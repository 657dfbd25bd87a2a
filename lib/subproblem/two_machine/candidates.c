#include "subproblem/two_machine/candidates.h"

void etmax_list_f2_candidates(const etmax_segment *segment, etmax_f2_candidates *candidates) {
    const etmax_segment own = *segment;
    const etmax_f2_job *jobs = own.shop->job;
    uint8_t *ends = candidates->ends;
    int64_t first_end = own.first_free + own.first_total;
    for (int32_t position = 0; position < own.count; position++) {
        int32_t j = own.by_release[position];
        int64_t release = etmax_release(&jobs[j]);
        int64_t latest = etmax_deadline(&own, &jobs[j]) - jobs[j].second;
        int64_t start = etmax_front_start(&own, &jobs[j]);
        bool front = (release <= start) & (start <= latest);
        bool back =
            (etmax_max(first_end, release) <= latest) & (own.least_end <= latest + jobs[j].second);
        ends[j] = (uint8_t)(front * ETMAX_FRONT + back * ETMAX_BACK);
    }
    candidates->need = 0;
}
