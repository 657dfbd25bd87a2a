/* Surveying a segment for its cuts: how much idle time each period can bring, and which demand for
 * idle time is the hardest to meet. */
#include <string.h>

#include "bnb/pair/cut/cut.h"
#include "support/alloc.h"
#include "support/sort.h"

enum { PRICING_ROUNDS = 8 };

bool etmax_terrain_open(etmax_terrain *terrain, int32_t jobs) {
    size_t periods = 2 * (size_t)jobs + 2;
    *terrain = (etmax_terrain){
        .by_ratio = etmax_alloc((size_t)jobs, sizeof(int32_t)),
        .profile = {.from = etmax_alloc(periods, sizeof(int64_t)),
                    .change = etmax_alloc(periods, sizeof(etmax_idle_change)),
                    .most = etmax_alloc(periods, sizeof(int64_t))},
        .reach = etmax_alloc(periods, sizeof(int64_t)),
        .priced = etmax_alloc(periods, sizeof(bool)),
        .tried = etmax_alloc(periods, sizeof(bool)),
    };
    return terrain->by_ratio && terrain->profile.from && terrain->profile.change &&
           terrain->profile.most && terrain->reach && terrain->priced && terrain->tried;
}

void etmax_terrain_close(etmax_terrain *terrain) {
    free(terrain->by_ratio);
    free(terrain->profile.from);
    free(terrain->profile.change);
    free(terrain->profile.most);
    free(terrain->reach);
    free(terrain->priced);
    free(terrain->tried);
}

/* Only the quality of the prices depends on this order, so the ratios may be rounded. */
bool etmax_terrain_enter(etmax_terrain *terrain, const etmax_segment *segment, int64_t *scratch) {
    terrain->segment = segment;
    terrain->deadline = UINT64_MAX;
    if (memcmp(terrain->sorted_hash, segment->hash, sizeof segment->hash) == 0) {
        return true;
    }
    for (int32_t position = 0; position < segment->count; position++) {
        int32_t j = terrain->by_ratio[position] = segment->by_johnson[position];
        const etmax_pair_job *job = &segment->pair->job[j];
        double share = (double)job->second / (double)etmax_max(job->first + job->second, 1);
        scratch[j] = (int64_t)(share * (1 << 19)) + (job->first > job->second ? 0 : 1 << 20);
    }
    memcpy(terrain->sorted_hash, segment->hash, sizeof segment->hash);
    return etmax_sort(terrain->by_ratio, segment->count, scratch);
}

/* The tightest demand is the likeliest to fail, but not surely. So that a repeated question does
 * not repeat a bad choice, it sometimes passes on to one that is nearly as tight. */
static etmax_demand choose_demand(const etmax_cut *cut) {
    etmax_terrain *terrain = cut->terrain;
    etmax_demand demand = etmax_tightest_demand(&terrain->profile, cut->segment, NULL);
    memset(terrain->tried, false, (size_t)terrain->profile.periods);
    while (demand.need > 0 && demand.margin >= 0 &&
           etmax_random_below(&cut->search->worker->random, 3) == 0) {
        terrain->tried[demand.best] = true;
        etmax_demand next = etmax_tightest_demand(&terrain->profile, cut->segment, terrain->tried);
        if (next.need == 0 ||
            (next.margin - demand.margin) / 2 > cut->segment->pair->longest_first) {
            break;
        }
        demand = next;
    }
    return demand;
}

etmax_demand etmax_find_demand(etmax_cut *cut) {
    etmax_terrain *terrain = cut->terrain;
    etmax_idle_profile *profile = &terrain->profile;
    etmax_idle_start(profile, cut->segment);
    if (etmax_rule_on(&cut->search->worker->rules, ETMAX_RULE_PAIR_IDLE)) {
        etmax_idle_bound_by_slack(profile, cut->segment);
    }
    memset(terrain->priced, false, (size_t)profile->periods);
    etmax_cut_sweep(cut, etmax_price_near(cut->segment->pair, 1));
    for (int round = 0; round < PRICING_ROUNDS && terrain->deadline; round++) {
        etmax_demand unpriced = etmax_tightest_demand(profile, cut->segment, terrain->priced);
        if (unpriced.need == 0 || unpriced.margin < 0) {
            break;
        }
        etmax_cut_price_period(cut, unpriced.best);
    }
    return choose_demand(cut);
}
