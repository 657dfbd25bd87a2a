#include "subproblem/general/shop.h"

#include "model/evaluate.h"
#include "support/alloc.h"
#include "support/sort.h"

enum { SORT_EFFORT = 16 };

static bool copy_jobs(etmax_fm_shop *shop, etmax_meter meter) {
    for (int32_t job = 0; job < shop->jobs; job++) {
        if (!etmax_charge(meter, 8 * (int64_t)shop->machines)) {
            return false;
        }
        etmax_operations operations =
            etmax_operations_of(shop->instance, ETMAX_NO_JOB, shop->original[job]);
        shop->family[job] = etmax_family_after(shop->instance, shop->original[job]);
        const int64_t *time = operations.time;
        size_t row = etmax_row(shop, job);
        etmax_copy_rows(shop, shop->time + row, time, 1);
        int64_t head = operations.release;
        int64_t tail = 0;
        for (int32_t machine = 0; machine < shop->machines; machine++) {
            int32_t mirror = shop->machines - 1 - machine;
            shop->head[row + (size_t)machine] = head;
            shop->tail[row + (size_t)mirror] = tail;
            shop->load[machine] += time[machine];
            etmax_lane_set(&shop->time_in_lanes, job, machine, time[machine]);
            head += time[machine];
            tail += time[mirror];
        }
    }
    return true;
}

bool etmax_fm_sort(const etmax_fm_shop *shop, const int64_t *key, etmax_meter meter,
                   int32_t *order) {
    for (int32_t job = 0; job < shop->jobs; job++) {
        order[job] = job;
    }
    return etmax_charge(meter, SORT_EFFORT * (int64_t)shop->jobs) &&
           etmax_sort(order, shop->jobs, key);
}

static bool sort_by_heads(etmax_fm_shop *shop, etmax_meter meter, int64_t *key) {
    for (int32_t machine = 0; machine < shop->machines; machine++) {
        for (int32_t job = 0; job < shop->jobs; job++) {
            key[job] = shop->head[etmax_row(shop, job) + (size_t)machine];
        }
        if (!etmax_fm_sort(shop, key, meter, etmax_order_on(shop, shop->by_head, machine))) {
            return false;
        }
    }
    return true;
}

bool etmax_fm_open(etmax_fm_shop *shop, const etmax_instance *instance, const int32_t *by_due,
                   etmax_instructions allowed, etmax_meter meter) {
    size_t jobs = (size_t)(instance->jobs - instance->prefix_length);
    size_t machines = (size_t)instance->machines;
    bool released = etmax_has(instance, ETMAX_WITH_RELEASES);
    *shop = (etmax_fm_shop){
        .instance = instance,
        .jobs = (int32_t)jobs,
        .machines = instance->machines,
        .released = released,
        .kernels = etmax_choose_kernels(allowed, etmax_span(instance)),
        .mean_time = 1 + instance->extent.total_time / instance->jobs / instance->machines,
        .original = etmax_duplicate(by_due, jobs, sizeof *by_due),
        .time = etmax_alloc(jobs * machines, sizeof(int64_t)),
        .head = etmax_alloc(jobs * machines, sizeof(int64_t)),
        .tail = etmax_alloc(jobs * machines, sizeof(int64_t)),
        .load = etmax_alloc_zeroed(machines, sizeof(int64_t)),
        .by_head = etmax_alloc(released ? jobs * machines : 0, sizeof(int32_t)),
        .changeovers = etmax_has_changeovers(instance) ? instance->changeovers : NULL,
        .family = etmax_alloc(jobs, sizeof(int32_t)),
    };
    int64_t *key = etmax_alloc(jobs, sizeof *key);
    bool made = key && shop->original && shop->time && shop->head && shop->tail && shop->load &&
                shop->by_head && shop->family &&
                etmax_lane_table_open(&shop->time_in_lanes, shop->jobs, shop->machines,
                                      shop->kernels->narrow) &&
                copy_jobs(shop, meter) && (!released || sort_by_heads(shop, meter, key));
    free(key);
    return made;
}

void etmax_fm_close(etmax_fm_shop *shop) {
    free(shop->original);
    free(shop->time);
    free(shop->head);
    free(shop->tail);
    free(shop->load);
    etmax_lane_table_close(&shop->time_in_lanes);
    free(shop->by_head);
    free(shop->family);
}
