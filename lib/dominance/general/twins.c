#include "dominance/general/twins.h"

#include "support/alloc.h"
#include "support/random.h"

static bool are_twins(const etmax_fm_shop *shop, int32_t one, int32_t other) {
    size_t row = etmax_row(shop, one);
    size_t other_row = etmax_row(shop, other);
    return shop->head[row] == shop->head[other_row] && shop->family[one] == shop->family[other] &&
           memcmp(shop->time + row, shop->time + other_row,
                  (size_t)shop->machines * sizeof *shop->time) == 0;
}

/* A stable sort by a hash of the times brings twins together. `key` and `order` are scratch. */
static bool link_twins(etmax_fm_twins *twins, const etmax_fm_shop *shop, etmax_meter meter,
                       int64_t *key, int32_t *order) {
    for (int32_t job = 0; job < shop->jobs; job++) {
        if (!etmax_charge(meter, shop->machines)) {
            return false;
        }
        uint64_t hash =
            (uint64_t)shop->head[etmax_row(shop, job)] + ((uint64_t)shop->family[job] << 40);
        for (size_t cell = etmax_row(shop, job); cell < etmax_row(shop, job + 1); cell++) {
            hash = etmax_mix(hash + 1) ^ (uint64_t)shop->time[cell];
        }
        key[job] = (int64_t)(etmax_mix(hash) >> 28);
        twins->nearer[ETMAX_FIRST][job] = twins->nearer[ETMAX_LAST][job] = ETMAX_NO_JOB;
    }
    if (!etmax_fm_sort(shop, key, meter, order)) {
        return false;
    }
    for (int32_t i = 1; i < shop->jobs; i++) {
        if (key[order[i - 1]] == key[order[i]] && are_twins(shop, order[i - 1], order[i])) {
            twins->nearer[ETMAX_FIRST][order[i]] = order[i - 1];
            twins->nearer[ETMAX_LAST][order[i - 1]] = order[i];
            twins->any = true;
        }
    }
    return true;
}

bool etmax_fm_twins_open(etmax_fm_twins *twins, const etmax_fm_shop *shop, etmax_meter meter) {
    size_t jobs = (size_t)shop->jobs;
    twins->nearer[ETMAX_FIRST] = etmax_alloc(jobs, sizeof(int32_t));
    twins->nearer[ETMAX_LAST] = etmax_alloc(jobs, sizeof(int32_t));
    int64_t *key = etmax_alloc(jobs, sizeof *key);
    int32_t *order = etmax_alloc(jobs, sizeof *order);
    bool made = twins->nearer[ETMAX_FIRST] && twins->nearer[ETMAX_LAST] && key && order &&
                link_twins(twins, shop, meter, key, order);
    free(key);
    free(order);
    return made;
}

void etmax_fm_twins_close(etmax_fm_twins *twins) {
    free(twins->nearer[ETMAX_FIRST]);
    free(twins->nearer[ETMAX_LAST]);
}
