#include "subproblem/general/candidates.h"

#include "support/alloc.h"

bool etmax_fm_candidates_open(etmax_fm_candidates *candidates, const etmax_fm_shop *shop) {
    bool made = true;
    for (etmax_candidate_list *list = candidates->at; list < candidates->at + 2; list++) {
        *list = (etmax_candidate_list){
            .jobs = etmax_alloc((size_t)shop->jobs, sizeof(int32_t)),
            .start = etmax_alloc(etmax_row(shop, shop->jobs), sizeof(int64_t)),
            .least = etmax_alloc(etmax_row(shop, 1), sizeof(int64_t)),
        };
        made = made && list->jobs && list->start && list->least;
    }
    return made;
}

void etmax_fm_candidates_close(etmax_fm_candidates *candidates) {
    for (etmax_candidate_list *list = candidates->at; list < candidates->at + 2; list++) {
        free(list->jobs);
        free(list->start);
        free(list->least);
    }
}

void etmax_update_least(const etmax_fm_shop *shop, etmax_candidate_list *list) {
    int32_t machines = shop->machines;
    int64_t *restrict least = list->least;
    etmax_copy_rows(shop, least, list->start + etmax_row(shop, list->jobs[0]), 1);
    for (int32_t i = 1; i < list->count; i++) {
        const int64_t *start = list->start + etmax_row(shop, list->jobs[i]);
        for (int32_t machine = 0; machine < machines; machine++) {
            least[machine] = etmax_min(least[machine], start[machine]);
        }
    }
}
