#include "heuristics/schrage.h"

void etmax_schrage(const etmax_machine *machine, etmax_heap_entry *room, int32_t *order,
                   int64_t *end) {
    const etmax_task *sorted = machine->sorted;
    etmax_heap released = {room, 0};
    int64_t now = sorted[0].release;
    for (int32_t position = 0, next = 0; position < machine->count; position++) {
        now = released.size == 0 ? etmax_max(now, sorted[next].release) : now;
        for (; next < machine->count && sorted[next].release <= now; next++) {
            etmax_heap_push(&released, (etmax_heap_entry){sorted[next].deadline, next});
        }
        int64_t rank = etmax_heap_pop(&released).value;
        order[position] = machine->by_release[rank];
        end[position] = now += sorted[rank].time;
    }
}
