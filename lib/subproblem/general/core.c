#include "subproblem/general/core.h"

#include "model/evaluate.h"
#include "support/alloc.h"

bool etmax_core_open(etmax_core *core, const etmax_fm_question *question) {
    const etmax_fm_shop *shop = question->shop;
    *core = (etmax_core){
        .shop = shop,
        .question = question,
        .window = question->window,
        .waiting = shop->instance->waiting,
        .set = etmax_alloc(1, etmax_set_bytes(shop)),
        .load = etmax_alloc_zeroed((size_t)shop->machines, sizeof(int64_t)),
    };
    if (!core->set || !core->load) {
        return false;
    }
    etmax_core_fill(core);
    return true;
}

void etmax_core_fill(etmax_core *core) {
    core->count = core->shop->jobs;
    memset(core->set, 0, etmax_set_bytes(core->shop));
    for (int32_t job = 0; job < core->count; job++) {
        etmax_toggle_job(core->set, job);
    }
    etmax_copy_rows(core->shop, core->load, core->shop->load, 1);
}

void etmax_core_close(etmax_core *core) {
    free(core->set);
    free(core->load);
}

void etmax_core_toggle(etmax_core *core, int32_t job) {
    const etmax_fm_shop *shop = core->shop;
    const int64_t *time = shop->time + etmax_row(shop, job);
    int64_t *restrict load = core->load;
    int64_t out = -(int64_t)etmax_in_core(core, job); /* a mask that negates */
    etmax_toggle_job(core->set, job);
    core->count += out ? -1 : 1;
    for (size_t machine = 0, machines = etmax_row(shop, 1); machine < machines; machine++) {
        load[machine] += (time[machine] ^ out) - out;
    }
}

int64_t etmax_latest_opening(const etmax_core *core) {
    const int32_t *job = core->question->by_opening + core->shop->jobs - 1;
    while (!etmax_in_core(core, *job)) {
        job--;
    }
    return core->window[*job].opens;
}

int64_t etmax_earliest_closing(const etmax_core *core) {
    const int32_t *job =
        etmax_order_on(core->shop, core->question->by_deadline, core->shop->machines - 1);
    while (!etmax_in_core(core, *job)) {
        job++;
    }
    return core->window[*job].closes;
}

bool etmax_find_root_availability(const etmax_core *core, etmax_availability *available) {
    const etmax_instance *instance = core->shop->instance;
    for (int32_t machine = 0; machine < instance->machines; machine++) {
        available->deadline[machine] = etmax_span(instance);
    }
    available->family[ETMAX_FIRST] = etmax_family_after(instance, etmax_last_of_prefix(instance));
    available->family[ETMAX_LAST] = ETMAX_NO_FAMILY;
    return etmax_fit_prefix(instance, core->question->limits, available->free_at);
}
