#include "bounds/preemptive.h"

#include "support/arith.h"

static void push(etmax_task *heap, int32_t size, etmax_task task) {
    int32_t place = size;
    for (; place > 0 && heap[(place - 1) / 2].deadline > task.deadline; place = (place - 1) / 2) {
        heap[place] = heap[(place - 1) / 2];
    }
    heap[place] = task;
}

/* `size` is what remains. */
static void pop(etmax_task *heap, int32_t size) {
    etmax_task task = heap[size];
    int32_t place = 0;
    for (int32_t below = 1; below < size; below = 2 * place + 1) {
        below += below + 1 < size && heap[below + 1].deadline < heap[below].deadline;
        if (heap[below].deadline >= task.deadline) {
            break;
        }
        heap[place] = heap[below];
        place = below;
    }
    heap[place] = task;
}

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

etmax_overload etmax_worst_overload(const etmax_task *tasks, int32_t count, etmax_task *heap) {
    etmax_overload worst = {.excess = INT64_MIN};
    int64_t now = 0;
    int32_t size = 0;
    for (int32_t next = 0; next < count || size > 0;) {
        if (next < count && (size == 0 || tasks[next].release < now + heap[0].time)) {
            if (size > 0) {
                heap[0].time -= tasks[next].release - now;
            }
            now = tasks[next].release;
            push(heap, size++, tasks[next++]);
        } else {
            now += heap[0].time;
            if (now - heap[0].deadline > worst.excess) {
                worst.excess = now - heap[0].deadline;
                worst.until = heap[0].deadline;
            }
            pop(heap, --size);
        }
    }
    worst.from = last_busy_start(tasks, count, worst.until);
    return worst;
}
