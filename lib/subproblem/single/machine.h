/* The free jobs of one machine as tasks, whose releases and deadlines a search narrows and
 * restores. Here a job is its rank by due date. */
#ifndef ETMAX_SUBPROBLEM_SINGLE_MACHINE_H
#define ETMAX_SUBPROBLEM_SINGLE_MACHINE_H

#include "model/window.h"
#include "subproblem/single/task.h"

typedef struct etmax_machine {
    const etmax_instance *instance;
    int32_t count;
    int32_t *original; /* each job's index in the instance */
    etmax_task *task;

    /* As of the latest etmax_machine_sort(): the jobs by release, and their tasks in that order. */
    int32_t *by_release;
    etmax_task *sorted;

    struct etmax_task_change *trail;
    size_t changes;
    size_t capacity;
    bool out_of_memory; /* a change has been left out, which loses no solution */
} etmax_machine;

/* `by_due` lists the free jobs by due date. False when out of memory; close it in either case. */
bool etmax_machine_open(etmax_machine *machine, const etmax_instance *instance,
                        const int32_t *by_due);
void etmax_machine_close(etmax_machine *machine);

/* Turns to a question, on a machine that is free from `start`. Without waiting, the end of all the
 * work is a deadline for every job, which leaves no room to wait. So release times need waiting.
 * False when out of memory. */
bool etmax_machine_set_windows(etmax_machine *machine, etmax_point limits, int64_t start);

/* Raises a job's release and lowers its deadline to these, where they are tighter. */
void etmax_machine_narrow(etmax_machine *machine, int32_t job, int64_t release, int64_t deadline);

/* Takes back all but the first so many changes. */
void etmax_machine_restore(etmax_machine *machine, size_t changes);

/* Takes linear time when few releases have changed. */
void etmax_machine_sort(etmax_machine *machine);

#endif
