#include "bounds/preemptive.h"

#include "support/arith.h"

/* When the tasks with a deadline up to `until` last start after idle time. */
static int64_t last_busy_start(const etmax_task *tasks, int32_t count, int64_t until) {
    int64_t from = INT64_MIN;
    int64_t now = INT64_MIN;
    for (int32_t i = 0; i < count; i++) {
        if (tasks[i].deadline <= until) {
            from = tasks[i].release > now ? tasks[i].release : from;
            now = etmax_max(now, tasks[i].release) + tasks[i].time;
        }
    }
    return from;
}

/* The heap holds each released task's deadline and the time that it has left. */
etmax_overload etmax_worst_overload(const etmax_task *tasks, int32_t count,
                                    etmax_heap_entry *room) {
    etmax_overload worst = {.excess = INT64_MIN};
    etmax_heap heap = {room, 0};
    int64_t now = 0;
    for (int32_t next = 0; next < count || heap.size > 0;) {
        if (next < count && (heap.size == 0 || tasks[next].release < now + room[0].value)) {
            if (heap.size > 0) {
                room[0].value -= tasks[next].release - now;
            }
            now = tasks[next].release;
            etmax_heap_push(&heap, (etmax_heap_entry){tasks[next].deadline, tasks[next].time});
            next++;
        } else {
            etmax_heap_entry done = etmax_heap_pop(&heap);
            now += done.value;
            if (now - done.key > worst.excess) {
                worst.excess = now - done.key;
                worst.until = done.key;
            }
        }
    }
    worst.from = last_busy_start(tasks, count, worst.until);
    return worst;
}
