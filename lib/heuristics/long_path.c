#include "heuristics/long_path.h"

#include "model/sequence.h"
#include "support/alloc.h"

enum { AFTER, BEFORE, PLACED }; /* a job's side of the cut at hand */
enum { EFFORT_A_JOB = 24 };

bool etmax_path_builder_open(etmax_path_builder *builder, const etmax_fm_periods *periods) {
    const etmax_fm_shop *shop = periods->question->shop;
    *builder = (etmax_path_builder){
        .periods = periods,
        .sequence = etmax_sequence_with_prefix(shop->instance, NULL),
        .side = etmax_alloc((size_t)shop->jobs, 1),
        .free_at = etmax_alloc(etmax_row(shop, 1), sizeof(int64_t)),
        .heap = etmax_alloc((size_t)shop->jobs, sizeof(etmax_heap_entry)),
    };
    return builder->sequence && builder->side && builder->free_at && builder->heap;
}

void etmax_path_builder_close(etmax_path_builder *builder) {
    free(builder->sequence);
    free(builder->side);
    free(builder->free_at);
    free(builder->heap);
}

static void place(etmax_path_builder *builder, int32_t job) {
    const etmax_fm_shop *shop = builder->periods->question->shop;
    etmax_run_forwards(etmax_fm_after(shop, ETMAX_NO_FAMILY, job), builder->free_at,
                       builder->free_at);
    builder->sequence[builder->length++] = shop->original[job];
    builder->side[job] = PLACED;
}

/* The next job has the earliest deadline among those released to the last machine. */
static void place_side(etmax_path_builder *builder, unsigned char side) {
    const etmax_fm_periods *periods = builder->periods;
    const etmax_fm_shop *shop = periods->question->shop;
    const int64_t *now = &builder->free_at[shop->machines - 1];
    etmax_heap released = {builder->heap, 0};
    for (const int32_t *job = periods->by_release; job < periods->by_release + shop->jobs; job++) {
        if (builder->side[*job] == side) {
            while (released.size > 0 && periods->job[*job].release > *now) {
                place(builder, (int32_t)etmax_heap_pop(&released).value);
            }
            etmax_heap_push(&released,
                            (etmax_heap_entry){periods->question->window[*job].closes, *job});
        }
    }
    while (released.size > 0) {
        place(builder, (int32_t)etmax_heap_pop(&released).value);
    }
}

/* Rises with cost / gain, and is negative where the gain is greater. */
static int64_t by_ratio(int64_t cost, int64_t gain) {
    return (int64_t)(0x1p40 * (double)(cost - gain) / (double)(cost + gain + 1));
}

/* A knapsack: the machine that the path leaves has time until the end of the period. The last
 * transfer must also reach its beginning. */
static void choose_for_transfer(etmax_path_builder *builder, etmax_fm_cut cut) {
    const etmax_fm_periods *periods = builder->periods;
    const etmax_fm_shop *shop = periods->question->shop;
    int32_t last = shop->machines - 1;
    int32_t left = cut.machine - 1;
    int64_t start = builder->free_at[left] + etmax_head_on(shop, cut.critical, last) -
                    etmax_head_on(shop, cut.critical, left);
    etmax_heap open = {builder->heap, 0};
    for (int32_t job = 0; job < shop->jobs; job++) {
        const int64_t *credit = periods->credit + etmax_row(shop, job);
        if (builder->side[job] == PLACED || job == cut.critical) {
            continue;
        }
        if (periods->job[job].forced <= cut.period) {
            builder->side[job] = BEFORE;
            start += etmax_time_on(shop, job, left);
        } else if (periods->job[job].allowed <= cut.period) {
            etmax_heap_push(&open,
                            (etmax_heap_entry){by_ratio(credit[left + 1], credit[left]), job});
        }
    }
    while (open.size > 0 &&
           (open.at[0].key < 0 || (cut.machine == last && start < periods->from[cut.period]))) {
        int32_t job = (int32_t)etmax_heap_pop(&open).value;
        int64_t time = etmax_time_on(shop, job, left);
        if (start + time < periods->from[cut.period + 1] + shop->mean_time / 2) {
            builder->side[job] = BEFORE;
            start += time;
        }
    }
}

/* Moves jobs before the release until the others meet their deadlines on this machine, taking as
 * little of the first machine's time as it can. */
static void choose_for_release(etmax_path_builder *builder, int32_t critical, int32_t machine) {
    const etmax_fm_question *question = builder->periods->question;
    const etmax_fm_shop *shop = question->shop;
    const int32_t *order = etmax_order_on(shop, question->by_deadline, machine);
    int64_t end = etmax_head_on(shop, critical, machine) + etmax_time_on(shop, critical, machine);
    etmax_heap movable = {builder->heap, 0};
    for (const int32_t *job = order; job < order + shop->jobs; job++) {
        if (builder->side[*job] != AFTER || *job == critical) {
            continue;
        }
        int64_t first = etmax_time_on(shop, *job, 0);
        end += etmax_time_on(shop, *job, machine);
        if (etmax_head_on(shop, *job, 0) + first <= etmax_head_on(shop, critical, 0)) {
            int64_t key = by_ratio(first, etmax_time_on(shop, *job, machine)) + (job - order);
            etmax_heap_push(&movable, (etmax_heap_entry){key, *job});
        }
        while (end > etmax_fm_deadline(question, *job, machine) && movable.size > 0) {
            int32_t moved = (int32_t)etmax_heap_pop(&movable).value;
            builder->side[moved] = BEFORE;
            end -= etmax_time_on(shop, moved, machine);
        }
    }
}

bool etmax_build_long_path(etmax_path_builder *builder, const etmax_fm_cut *cuts, int32_t count,
                           etmax_meter meter) {
    const etmax_fm_shop *shop = builder->periods->question->shop;
    int64_t effort = EFFORT_A_JOB * (int64_t)shop->jobs;
    memset(builder->side, AFTER, (size_t)shop->jobs);
    etmax_copy_rows(shop, builder->free_at, builder->periods->ready, 1);
    builder->length = shop->instance->prefix_length;
    for (const etmax_fm_cut *cut = cuts; cut < cuts + count; cut++) {
        if (cut->machine > 0) {
            choose_for_transfer(builder, *cut);
        } else {
            choose_for_release(builder, cut->critical, shop->machines - 1);
            choose_for_release(builder, cut->critical, 0);
        }
        place_side(builder, BEFORE);
        if (builder->side[cut->critical] != PLACED) {
            place(builder, cut->critical);
        }
        if (!etmax_charge(meter, effort)) {
            return false;
        }
    }
    place_side(builder, AFTER);
    return etmax_charge(meter, effort + (int64_t)etmax_row(shop, shop->jobs));
}
