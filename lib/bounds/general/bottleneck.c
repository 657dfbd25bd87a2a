#include "bounds/general/bottleneck.h"

#include "support/alloc.h"
#include "support/sort.h"

enum { EFFORT_A_JOB = 32 };

bool etmax_bottleneck_open(etmax_bottleneck *bottleneck, const etmax_fm_shop *shop) {
    size_t jobs = (size_t)shop->jobs;
    *bottleneck = (etmax_bottleneck){
        .tasks = etmax_alloc(jobs, sizeof(etmax_task)),
        .heap = etmax_alloc(jobs, sizeof(etmax_heap_entry)),
        .key = etmax_alloc(jobs, sizeof(int64_t)),
        .order = etmax_alloc(jobs, sizeof(int32_t)),
    };
    return bottleneck->tasks && bottleneck->heap && bottleneck->key && bottleneck->order;
}

void etmax_bottleneck_close(etmax_bottleneck *bottleneck) {
    free(bottleneck->tasks);
    free(bottleneck->heap);
    free(bottleneck->key);
    free(bottleneck->order);
}

/* On the last machine the start of a job's window acts as a release too. */
static etmax_task task_of(const etmax_core *core, int32_t job, int32_t machine) {
    const etmax_fm_shop *shop = core->shop;
    size_t cell = etmax_row(shop, job) + (size_t)machine;
    etmax_task task = {shop->head[cell], shop->time[cell],
                       core->window[job].closes - shop->tail[cell]};
    task.release = etmax_max(task.release, shop->instance->ready[machine]);
    if (machine == shop->machines - 1) {
        task.release = etmax_max(task.release, core->window[job].opens - task.time);
    }
    return task;
}

static void examine(etmax_bottleneck *bottleneck, const etmax_core *core, int32_t machine,
                    const int32_t *order) {
    int32_t jobs = core->shop->jobs;
    for (int32_t i = 0; i < jobs; i++) {
        bottleneck->tasks[i] = task_of(core, order[i], machine);
    }
    etmax_overload overload = etmax_worst_overload(bottleneck->tasks, jobs, bottleneck->heap);
    if (overload.excess > bottleneck->overload.excess) {
        bottleneck->overload = overload;
        bottleneck->machine = machine;
    }
}

bool etmax_find_bottleneck(etmax_bottleneck *bottleneck, const etmax_core *core,
                           etmax_meter meter) {
    const etmax_fm_shop *shop = core->shop;
    int64_t effort = EFFORT_A_JOB * (int64_t)shop->jobs;
    int32_t last = shop->machines - 1;
    bottleneck->overload.excess = INT64_MIN;
    for (int32_t job = 0; job < shop->jobs; job++) {
        bottleneck->key[job] = task_of(core, job, last).release;
        bottleneck->order[job] = job;
    }
    if (!etmax_sort(bottleneck->order, shop->jobs, bottleneck->key) ||
        !etmax_charge(meter, effort)) {
        return false;
    }
    examine(bottleneck, core, last, bottleneck->order);
    bool goes_on = etmax_charge(meter, effort);
    for (int32_t machine = 0; goes_on && shop->released && machine < last; machine++) {
        examine(bottleneck, core, machine, etmax_order_on(shop, shop->by_head, machine));
        goes_on = etmax_charge(meter, effort);
    }
    return goes_on;
}

void etmax_keep_bottleneck(const etmax_bottleneck *bottleneck, etmax_core *core, int64_t margin) {
    for (int32_t job = 0; job < core->shop->jobs; job++) {
        etmax_task task = task_of(core, job, bottleneck->machine);
        if (task.release < bottleneck->overload.from - margin ||
            task.deadline > bottleneck->overload.until + margin) {
            etmax_core_toggle(core, job);
        }
    }
}
