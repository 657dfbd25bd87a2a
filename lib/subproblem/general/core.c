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
        .jobs = etmax_alloc((size_t)shop->jobs, sizeof(int32_t)),
        .open = etmax_alloc_zeroed((size_t)shop->jobs, sizeof(bool)),
        .load = etmax_alloc_zeroed((size_t)shop->machines, sizeof(int64_t)),
    };
    if (!core->jobs || !core->open || !core->load) {
        return false;
    }
    etmax_core_fill(core);
    return true;
}

void etmax_core_fill(etmax_core *core) {
    core->count = core->shop->jobs;
    for (int32_t job = 0; job < core->count; job++) {
        core->open[job] = true;
    }
    etmax_copy_rows(core->shop, core->load, core->shop->load, 1);
}

void etmax_core_close(etmax_core *core) {
    free(core->jobs);
    free(core->open);
    free(core->load);
}

void etmax_core_toggle(etmax_core *core, int32_t job) {
    const etmax_fm_shop *shop = core->shop;
    const int64_t *time = shop->time + etmax_row(shop, job);
    bool open = core->open[job] = !core->open[job];
    core->count += open ? 1 : -1;
    for (int32_t machine = 0; machine < shop->machines; machine++) {
        core->load[machine] += open ? time[machine] : -time[machine];
    }
}

void etmax_core_list(etmax_core *core) {
    int32_t *jobs = core->jobs;
    int32_t count = core->count;
    for (const int32_t *job = core->question->by_opening, *end = jobs + count; jobs < end; job++) {
        *jobs = *job;
        jobs += core->open[*job];
    }
}

int64_t etmax_latest_opening(const etmax_core *core) {
    const int32_t *job = core->question->by_opening + core->shop->jobs - 1;
    while (!core->open[*job]) {
        job--;
    }
    return core->window[*job].opens;
}

int64_t etmax_earliest_closing(const etmax_core *core) {
    const int32_t *job =
        etmax_order_on(core->shop, core->question->by_deadline, core->shop->machines - 1);
    while (!core->open[*job]) {
        job++;
    }
    return core->window[*job].closes;
}

int64_t etmax_latest_release(const etmax_core *core) {
    const etmax_fm_shop *shop = core->shop;
    int64_t latest = 0;
    for (int32_t i = 0; shop->released && i < core->count; i++) {
        latest = etmax_max(latest, shop->head[etmax_row(shop, core->jobs[i])]);
    }
    return latest;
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
