#include "bounds/general/machine_pair.h"

#include "bounds/general/machine_load.h"
#include "support/alloc.h"

static bool sort_for_pair(etmax_machine_pair *pair, const etmax_fm_shop *shop, etmax_meter meter) {
    int64_t *key = etmax_alloc((size_t)shop->jobs, sizeof *key);
    pair->order = etmax_alloc((size_t)shop->jobs, sizeof *pair->order);
    for (int32_t job = 0; key && job < shop->jobs; job++) {
        const int64_t *time = shop->time + etmax_row(shop, job);
        const int64_t *head = shop->head + etmax_row(shop, job);
        int64_t lead = head[pair->second] - head[pair->first]; /* the first time and the lag */
        int64_t trail = lead - time[pair->first] + time[pair->second];
        key[job] = lead < trail ? lead : 2 * etmax_span(shop->instance) - trail;
    }
    bool sorted = key && pair->order && etmax_fm_sort(shop, key, meter, pair->order);
    free(key);
    return sorted;
}

bool etmax_machine_pairs_open(etmax_machine_pairs *pairs, const etmax_fm_shop *shop,
                              etmax_meter meter) {
    int32_t busiest[ETMAX_MOST_PAIRS + 1];
    int32_t count = 0;
    for (int32_t machine = 0; machine < shop->machines; machine++) {
        int32_t place = count;
        for (; place > 0 && shop->load[busiest[place - 1]] < shop->load[machine]; place--) {
            busiest[place] = busiest[place - 1];
        }
        busiest[place] = machine;
        count += count < ETMAX_MOST_PAIRS;
    }
    bool made = true;
    pairs->count = 0;
    for (int32_t one = 1; one < count; one++) {
        for (int32_t other = 0; made && other < one; other++) {
            etmax_machine_pair *pair = &pairs->at[pairs->count++];
            pair->first = (int32_t)etmax_min(busiest[one], busiest[other]);
            pair->second = (int32_t)etmax_max(busiest[one], busiest[other]);
            made = sort_for_pair(pair, shop, meter);
        }
    }
    return made;
}

void etmax_machine_pairs_close(etmax_machine_pairs *pairs) {
    for (int32_t index = 0; index < pairs->count; index++) {
        free(pairs->at[index].order);
    }
}

/* room[job] becomes the least time, from the first machine's start to the second's end, of the
 * core without that job. A path changes machines at one job; taking out a later job shortens it by
 * that job's second time, and an earlier one by its first. */
static void span_without_each(const etmax_bounder *with, const etmax_core *core,
                              etmax_machine_pair pair) {
    const etmax_fm_shop *shop = core->shop;
    int32_t *restrict list = with->list;
    int64_t *restrict room = with->room;
    int64_t *restrict through = with->room + shop->jobs;
    int32_t count = core->count;
    for (int32_t i = 0, listed = 0; listed < count; i++) {
        list[listed] = pair.order[i];
        listed += core->open[pair.order[i]];
    }
    int64_t others = core->load[pair.second];
    int64_t longest = -ETMAX_NEVER;
    for (int32_t i = 0; i < count; i++) {
        const int64_t *time = shop->time + etmax_row(shop, list[i]);
        const int64_t *head = shop->head + etmax_row(shop, list[i]);
        room[list[i]] = longest - time[pair.second];
        through[i] = others + head[pair.second] - head[pair.first];
        longest = etmax_max(longest, through[i]);
        others += time[pair.first] - time[pair.second];
    }
    longest = -ETMAX_NEVER;
    for (int32_t i = count - 1; i >= 0; i--) {
        const int64_t *time = shop->time + etmax_row(shop, list[i]);
        room[list[i]] = etmax_max(room[list[i]], longest - time[pair.first]);
        longest = etmax_max(longest, through[i]);
    }
}

/* Johnson's order, with the machines between as time lags (Mitten), is the shortest for the pair
 * and stays so without any one job. The others must fit between a candidate and the far end. */
static bool narrow_by_pair(const etmax_bounder *with, const etmax_core *core,
                           etmax_fm_candidates *candidates, etmax_machine_pair pair) {
    const etmax_fm_shop *shop = core->shop;
    span_without_each(with, core, pair);
    bool left = etmax_charge(with->meter, 4 * (int64_t)shop->jobs);
    for (int side = ETMAX_FIRST; left && side <= ETMAX_LAST; side++) {
        etmax_candidate_list *end = &candidates->at[side];
        size_t near = (size_t)(side == ETMAX_FIRST ? pair.first : pair.second);
        int64_t horizon =
            -candidates->at[!side].least[side == ETMAX_FIRST ? pair.second : pair.first];
        int32_t before = end->count;
        int32_t kept = 0;
        for (int32_t i = 0; i < before; i++) {
            int32_t job = end->jobs[kept] = end->jobs[i];
            size_t cell = etmax_row(shop, job) + near;
            kept += end->start[cell] + shop->time[cell] + with->room[job] <= horizon;
        }
        etmax_count_prunings(with->rules, ETMAX_RULE_MACHINE_PAIR, before - kept);
        end->count = kept;
        left = etmax_settle_candidates(with, core, candidates, (etmax_side)side, before);
    }
    return left;
}

bool etmax_narrow_by_machine_pairs(const etmax_bounder *with, const etmax_core *core,
                                   etmax_fm_candidates *candidates) {
    bool left = true;
    for (int32_t index = 0; left && index < with->pairs->count; index++) {
        left = narrow_by_pair(with, core, candidates, with->pairs->at[index]);
    }
    return left;
}
