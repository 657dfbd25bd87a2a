#include "faults/inject.h"

#include <errno.h>
#include <malloc.h>
#include <pthread.h>
#include <stdatomic.h>

#ifdef _WIN32
#define malloc_usable_size _msize
#endif

typedef void *thread_body(void *);

void *real_malloc(size_t size) __asm__("__real_malloc");
void *real_calloc(size_t count, size_t size) __asm__("__real_calloc");
void *real_realloc(void *block, size_t size) __asm__("__real_realloc");
void real_free(void *block) __asm__("__real_free");
int real_start(pthread_t *thread, const pthread_attr_t *attributes, thread_body *run,
               void *argument) __asm__("__real_pthread_create");

void *faulty_malloc(size_t size) __asm__("__wrap_malloc");
void *faulty_calloc(size_t count, size_t size) __asm__("__wrap_calloc");
void *faulty_realloc(void *block, size_t size) __asm__("__wrap_realloc");
void counted_free(void *block) __asm__("__wrap_free");
int faulty_start(pthread_t *thread, const pthread_attr_t *attributes, thread_body *run,
                 void *argument) __asm__("__wrap_pthread_create");

static fault plan;
static atomic_bool struck;
static atomic_long allocations;
static atomic_long threads;
static atomic_long blocks;
static atomic_long bytes; /* more than at inject_begin() */
static atomic_long peak_bytes;

void inject_begin(fault planned) {
    plan = planned;
    struck = false;
    allocations = threads = bytes = peak_bytes = 0;
}

tally inject_end(void) {
    plan = (fault){0};
    return (tally){struck, allocations, threads, peak_bytes};
}

long live_blocks(void) {
    return blocks;
}

static bool allocation_fails(void) {
    long number = atomic_fetch_add(&allocations, 1) + 1;
    if (plan.allocation == 0 || number < plan.allocation ||
        (number > plan.allocation && !plan.lasting)) {
        return false;
    }
    struck = true;
    etmax_solver_cancel(plan.cancels);
    return !plan.cancels;
}

/* Counts a block as coming, with a sign of 1, or as going, with -1. */
static void *count_block(void *block, long sign) {
    if (block) {
        blocks += sign;
        long change = sign * (long)malloc_usable_size(block);
        long now = atomic_fetch_add(&bytes, change) + change;
        long peak = peak_bytes;
        while (now > peak && !atomic_compare_exchange_weak(&peak_bytes, &peak, now)) {
        }
    }
    return block;
}

void *faulty_malloc(size_t size) {
    return allocation_fails() ? NULL : count_block(real_malloc(size), 1);
}

void *faulty_calloc(size_t count, size_t size) {
    return allocation_fails() ? NULL : count_block(real_calloc(count, size), 1);
}

void *faulty_realloc(void *block, size_t size) {
    if (allocation_fails()) {
        return NULL;
    }
    void *moved = real_realloc(count_block(block, -1), size);
    count_block(moved ? moved : block, 1);
    return moved;
}

void counted_free(void *block) {
    real_free(count_block(block, -1));
}

int faulty_start(pthread_t *thread, const pthread_attr_t *attributes, thread_body *run,
                 void *argument) {
    if (plan.thread > 0 && threads + 1 >= plan.thread) {
        struck = true;
        return EAGAIN;
    }
    threads++;
    return real_start(thread, attributes, run, argument);
}
