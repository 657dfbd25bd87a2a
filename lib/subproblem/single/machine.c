#include "subproblem/single/machine.h"

#include "support/alloc.h"
#include "support/sort.h"

typedef struct etmax_task_change {
    int32_t job;
    etmax_task before;
} change;

bool etmax_machine_open(etmax_machine *machine, const etmax_instance *instance,
                        const int32_t *by_due) {
    size_t count = (size_t)(instance->jobs - instance->prefix_length);
    *machine = (etmax_machine){
        .instance = instance,
        .count = (int32_t)count,
        .original = etmax_duplicate(by_due, count, sizeof *by_due),
        .task = etmax_alloc(count, sizeof(etmax_task)),
        .by_release = etmax_alloc(count, sizeof(int32_t)),
        .sorted = etmax_alloc(count, sizeof(etmax_task)),
    };
    return machine->original && machine->task && machine->by_release && machine->sorted;
}

void etmax_machine_close(etmax_machine *machine) {
    free(machine->original);
    free(machine->task);
    free(machine->by_release);
    free(machine->sorted);
    free(machine->trail);
}

bool etmax_machine_set_windows(etmax_machine *machine, etmax_point limits, int64_t start) {
    const etmax_instance *instance = machine->instance;
    int64_t *key = etmax_alloc((size_t)machine->count, sizeof *key);
    if (!key) {
        return false;
    }
    int64_t end = start;
    for (int32_t job = 0; job < machine->count; job++) {
        int32_t original = machine->original[job];
        etmax_window window = etmax_window_of(instance, original, limits);
        int64_t time = instance->time[original];
        key[job] = etmax_max(etmax_max(start, instance->release[original]), window.opens - time);
        machine->task[job] = (etmax_task){key[job], time, window.closes};
        machine->by_release[job] = job;
        end += time;
    }
    for (int32_t job = 0; !instance->waiting && job < machine->count; job++) {
        machine->task[job].deadline = etmax_min(machine->task[job].deadline, end);
    }
    machine->changes = 0;
    bool sorted = etmax_sort(machine->by_release, machine->count, key);
    free(key);
    return sorted;
}

void etmax_machine_narrow(etmax_machine *machine, int32_t job, int64_t release, int64_t deadline) {
    change *trail =
        etmax_grow(machine->trail, machine->changes + 1, &machine->capacity, sizeof *trail);
    if (!trail) {
        machine->out_of_memory = true;
        return;
    }
    machine->trail = trail;
    etmax_task *task = &machine->task[job];
    machine->trail[machine->changes++] = (change){job, *task};
    task->release = etmax_max(task->release, release);
    task->deadline = etmax_min(task->deadline, deadline);
}

void etmax_machine_restore(etmax_machine *machine, size_t changes) {
    while (machine->changes > changes) {
        const change *undone = &machine->trail[--machine->changes];
        machine->task[undone->job] = undone->before;
    }
}

void etmax_machine_sort(etmax_machine *machine) {
    for (int32_t position = 0; position < machine->count; position++) {
        int32_t job = machine->by_release[position];
        etmax_task task = machine->task[job];
        int32_t place = position;
        for (; place > 0 && machine->sorted[place - 1].release > task.release; place--) {
            machine->sorted[place] = machine->sorted[place - 1];
            machine->by_release[place] = machine->by_release[place - 1];
        }
        machine->sorted[place] = task;
        machine->by_release[place] = job;
    }
}
