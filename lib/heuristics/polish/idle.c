/* A job's offset is its completion less the last machine's work up to there. Offsets may only rise
 * along the sequence. The least cost of the jobs so far, as a function of a bound on the latest
 * offset, is convex and falls. A heap holds its breakpoints, each with its change of slope, and the
 * greatest is where the function becomes flat. */
#include "heuristics/polish/idle.h"

#include "model/evaluate.h"
#include "support/alloc.h"

bool etmax_idler_open(etmax_idler *idler, const etmax_instance *instance) {
    size_t jobs = (size_t)instance->jobs;
    *idler = (etmax_idler){
        .end = etmax_alloc(jobs, sizeof(int64_t)),
        .work = etmax_alloc(jobs, sizeof(int64_t)),
        .free_at = etmax_alloc((size_t)instance->machines, sizeof(int64_t)),
        .breakpoints = etmax_alloc(2 * jobs, sizeof(etmax_heap_entry)),
    };
    return idler->end && idler->work && idler->free_at && idler->breakpoints;
}

void etmax_idler_close(etmax_idler *idler) {
    free(idler->end);
    free(idler->work);
    free(idler->free_at);
    free(idler->breakpoints);
}

static void add_breakpoint(etmax_heap *heap, int64_t offset, int64_t slope) {
    etmax_heap_push(heap, (etmax_heap_entry){-offset, slope});
}

static int64_t greatest_breakpoint(const etmax_heap *heap) {
    return -heap->at[0].key;
}

static bool has_breakpoint_above(const etmax_heap *heap, int64_t offset) {
    return heap->size > 0 && greatest_breakpoint(heap) > offset;
}

/* Moves up to so much slope from the greatest breakpoints down to an offset. */
static void move_slope(etmax_heap *heap, int64_t offset, int64_t most) {
    int64_t moved = 0;
    while (moved < most && has_breakpoint_above(heap, offset)) {
        int64_t part = etmax_min(most - moved, heap->at[0].value);
        moved += part;
        heap->at[0].value -= part;
        if (heap->at[0].value == 0) {
            etmax_heap_pop(heap);
        }
    }
    if (moved > 0) {
        add_breakpoint(heap, offset, moved);
    }
}

/* Adds a job's cost. The windows are in offsets, and no later offset is below `allowed.opens`, so
 * the function does not matter there. */
static void add_job(etmax_heap *heap, etmax_terms terms, etmax_window due, etmax_window allowed) {
    if (terms.early_weight > 0 && due.opens > allowed.opens) {
        add_breakpoint(heap, etmax_min(due.opens, allowed.closes), terms.early_weight);
    }
    if (due.closes < allowed.closes) {
        move_slope(heap, due.closes, terms.late_weight);
    }
    /* Slope beyond an int64_t stays above the window, so the caller cuts the offset off there. */
    move_slope(heap, allowed.closes, INT64_MAX);
}

static etmax_window less(etmax_window window, int64_t work) {
    return (etmax_window){window.opens - work, window.closes - work};
}

bool etmax_insert_idle_time(etmax_idler *idler, etmax_incumbent *best, const int32_t *sequence,
                            etmax_point limits) {
    const etmax_instance *instance = best->instance;
    int32_t last = instance->machines - 1;
    etmax_heap heap = {idler->breakpoints, 0};
    int64_t work = 0;
    int64_t least = 0;
    etmax_reset_machines(instance, idler->free_at);
    for (int32_t position = 0; position < instance->jobs; position++) {
        int32_t job = sequence[position];
        etmax_operations operations =
            etmax_operations_of(instance, etmax_job_before(sequence, position), job);
        int64_t soonest = etmax_run_forwards(operations, idler->free_at, idler->free_at);
        work += etmax_changeover_on(operations.changeover, last) + operations.time[last];
        etmax_window allowed = less(etmax_allowed_window(best, job, limits), work);
        least = allowed.opens = etmax_max(etmax_max(least, soonest - work), allowed.opens);
        if (least > allowed.closes) {
            etmax_spend(best, position + 1);
            return false;
        }
        add_job(&heap, etmax_terms_of(instance, job), less(etmax_due_window(instance, job), work),
                allowed);
        if (!has_breakpoint_above(&heap, least)) {
            heap.size = 0;
        }
        idler->end[position] =
            heap.size ? etmax_min(greatest_breakpoint(&heap), allowed.closes) : least;
        idler->work[position] = work;
    }
    int64_t offset = INT64_MAX;
    for (int32_t position = instance->jobs - 1; position >= 0; position--) {
        offset = etmax_min(offset, idler->end[position]);
        idler->end[position] = offset + idler->work[position];
    }
    etmax_spend(best, 4 * (int64_t)instance->jobs);
    return true;
}
