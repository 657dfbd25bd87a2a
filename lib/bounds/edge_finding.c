#include "bounds/edge_finding.h"

int32_t etmax_find_edges(etmax_machine *machine, etmax_task block, const bool *member) {
    int64_t latest_start = block.deadline - block.time;
    int64_t earliest_end = block.release + block.time;
    int32_t narrowed = 0;
    for (int32_t job = 0; job < machine->count; job++) {
        etmax_task task = machine->task[job];
        if (member[job] || earliest_end + task.time <= block.deadline) {
            continue;
        }
        if (task.release + task.time > latest_start && task.release < earliest_end) {
            etmax_machine_narrow(machine, job, earliest_end, task.deadline);
            narrowed++;
        } else if (earliest_end + task.time > task.deadline && task.deadline > latest_start) {
            etmax_machine_narrow(machine, job, task.release, latest_start);
            narrowed++;
        }
    }
    return narrowed;
}
