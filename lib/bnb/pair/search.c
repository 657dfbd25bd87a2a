#include "bnb/pair/search.h"

#include "support/alloc.h"

static void make_root(etmax_pair_search *search, int32_t *lists) {
    const etmax_pair *pair = search->pair;
    etmax_segment *root = &search->root;
    root->pair = pair;
    root->by_release = lists;
    root->by_due = root->by_release + pair->count;
    root->by_johnson = root->by_due + pair->count;
    root->least_end = ETMAX_LONG_AGO;
    root->most_end = 3 * pair->span;
    root->waiting = search->worker->instance->waiting;
    for (int32_t j = 0; j < pair->count; j++) {
        search->latest[j] = search->rank[j] = root->by_release[j] = j;
        root->by_due[j] = pair->by_due[j];
        root->by_johnson[j] = pair->by_johnson[j];
        etmax_segment_tally(root, j, 1);
    }
}

etmax_pair_search *etmax_pair_search_create(etmax_worker *worker, const etmax_pair *pair,
                                            etmax_table *table) {
    etmax_pair_search *search = etmax_alloc(1, sizeof *search);
    if (!search) {
        return NULL;
    }
    size_t jobs = (size_t)pair->count;
    *search = (etmax_pair_search){
        .worker = worker,
        .pair = pair,
        .table = table,
        .root = {.by_release = etmax_alloc(3 * jobs, sizeof(int32_t))},
        .latest = etmax_alloc(jobs, sizeof(int32_t)),
        .rank = etmax_alloc(jobs, sizeof(int32_t)),
        .punctual = etmax_alloc(jobs, sizeof(int32_t)),
        .punctual_tardiness = INT64_MAX,
        .survey = {.ends = etmax_alloc(jobs, sizeof(uint8_t)),
                   .scratch = etmax_alloc(jobs, sizeof(int64_t))},
        .room = etmax_alloc(3 * jobs + 1, sizeof(int32_t)),
    };
    if (!search->root.by_release || !search->latest || !search->rank || !search->punctual ||
        !search->survey.ends || !search->survey.scratch || !search->room ||
        !etmax_repair_open(&search->repair, pair->count)) {
        etmax_pair_search_free(search);
        return NULL;
    }
    make_root(search, search->root.by_release);
    return search;
}

void etmax_pair_search_free(etmax_pair_search *search) {
    if (!search) {
        return;
    }
    for (int depth = 0; depth < ETMAX_CUT_DEPTH; depth++) {
        etmax_split_free(search->splits[depth]);
        etmax_cut_free(search->cuts[depth]);
    }
    etmax_repair_close(&search->repair);
    etmax_layers_clear(&search->layers);
    free(search->root.by_release);
    free(search->latest);
    free(search->rank);
    free(search->punctual);
    free(search->survey.ends);
    free(search->survey.scratch);
    free(search->room);
    free(search->frames);
    free(search->marks);
    free(search);
}
