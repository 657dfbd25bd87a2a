#include "bnb/single/carlier.h"

#include "heuristics/schrage.h"
#include "support/alloc.h"

enum { EFFORT_A_JOB = 48 };

/* A second branch that is still to come: this window for a job, after so many changes. */
typedef struct etmax_carlier_choice {
    size_t changes;
    int32_t job;
    int64_t release;
    int64_t deadline;
} choice;

/* The jobs that run back to back up to a late one, and are no less urgent. */
typedef struct block {
    int32_t first; /* position */
    etmax_task whole;
} block;

bool etmax_carlier_open(etmax_carlier *search, etmax_worker *worker, const int32_t *by_due) {
    size_t jobs = (size_t)worker->instance->jobs;
    *search = (etmax_carlier){
        .worker = worker,
        .order = etmax_alloc(jobs, sizeof(int32_t)),
        .end = etmax_alloc(jobs, sizeof(int64_t)),
        .heap = etmax_alloc(jobs, sizeof(etmax_heap_entry)),
    };
    return search->order && search->end && search->heap &&
           etmax_machine_open(&search->machine, worker->instance, by_due);
}

void etmax_carlier_close(etmax_carlier *search) {
    etmax_machine_close(&search->machine);
    free(search->order);
    free(search->end);
    free(search->heap);
    free(search->choices);
}

static etmax_task sorted_task(const void *sorted, int32_t rank) {
    return ((const etmax_task *)sorted)[rank];
}

static void run_schrage(etmax_carlier *search) {
    const etmax_machine *machine = &search->machine;
    etmax_schrage rule = {machine->sorted, sorted_task, machine->count, {search->heap, 0}, 0};
    int64_t now = INT64_MIN;
    for (int32_t position = 0; position < machine->count; position++) {
        int32_t rank = etmax_schrage_next(&rule, now);
        search->order[position] = machine->by_release[rank];
        now = search->end[position] =
            etmax_max(now, machine->sorted[rank].release) + machine->sorted[rank].time;
    }
}

static const etmax_task *task_at(const etmax_carlier *search, int32_t position) {
    return &search->machine.task[search->order[position]];
}

static int64_t lateness_at(const etmax_carlier *search, int32_t position) {
    return search->end[position] - task_at(search, position)->deadline;
}

static int32_t latest_position(const etmax_carlier *search) {
    int32_t latest = 0;
    for (int32_t position = 1; position < search->machine.count; position++) {
        latest = lateness_at(search, position) >= lateness_at(search, latest) ? position : latest;
    }
    return latest;
}

static bool follows_at_once(const etmax_carlier *search, int32_t position) {
    return position > 0 &&
           search->end[position] - task_at(search, position)->time == search->end[position - 1];
}

static block block_up_to(const etmax_carlier *search, int32_t last) {
    block found = {last, *task_at(search, last)};
    while (follows_at_once(search, found.first) &&
           task_at(search, found.first - 1)->deadline <= found.whole.deadline) {
        const etmax_task *task = task_at(search, --found.first);
        found.whole.release = etmax_min(found.whole.release, task->release);
        found.whole.time += task->time;
    }
    return found;
}

/* The job just before the block began before any of the block was released, so there is no room for
 * it inside. It goes before all of the block, or after. Takes the branch that leaves it more room,
 * and returns the other. */
static choice branch(etmax_carlier *search, block critical) {
    int32_t job = search->order[critical.first - 1];
    etmax_task task = search->machine.task[job];
    size_t changes = search->machine.changes;
    choice before = {changes, job, task.release, critical.whole.deadline - critical.whole.time};
    choice after = {changes, job, critical.whole.release + critical.whole.time, task.deadline};
    bool after_first = after.deadline - after.release >= before.deadline - before.release;
    choice first = after_first ? after : before;
    etmax_machine_narrow(&search->machine, job, first.release, first.deadline);
    return after_first ? before : after;
}

static bool reserve_choice(etmax_carlier *search, size_t depth) {
    choice *room = etmax_grow(search->choices, depth + 1, &search->capacity, sizeof *room);
    search->choices = room ? room : search->choices;
    return room != NULL;
}

/* Decides the node, or enters its first branch and gives the second. */
static etmax_answer examine(etmax_carlier *search, choice *second) {
    etmax_machine *machine = &search->machine;
    etmax_machine_sort(machine);
    run_schrage(search);
    int32_t latest = latest_position(search);
    if (lateness_at(search, latest) <= 0) {
        return ETMAX_FOUND;
    }
    block critical = block_up_to(search, latest);
    if (critical.whole.release + critical.whole.time > critical.whole.deadline) {
        etmax_show(search->worker, ETMAX_TASKS_REFUTED, machine, NULL);
        return ETMAX_REFUTED;
    }
    *second = branch(search, critical);
    return ETMAX_UNDECIDED;
}

etmax_answer etmax_carlier_search(etmax_carlier *search, uint64_t budget) {
    etmax_machine *machine = &search->machine;
    size_t depth = 0;
    for (; budget > 0 && etmax_visit(search->worker, EFFORT_A_JOB * (int64_t)machine->count);
         budget--) {
        if (machine->out_of_memory || !reserve_choice(search, depth)) {
            etmax_give_up(search->worker);
            break;
        }
        etmax_answer answer = examine(search, &search->choices[depth]);
        if (answer == ETMAX_FOUND || (answer == ETMAX_REFUTED && depth == 0)) {
            return answer;
        }
        if (answer == ETMAX_REFUTED) {
            const choice *second = &search->choices[--depth];
            etmax_machine_restore(machine, second->changes);
            etmax_machine_narrow(machine, second->job, second->release, second->deadline);
        } else {
            depth++;
        }
    }
    return ETMAX_UNDECIDED;
}
