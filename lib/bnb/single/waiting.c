/* One machine that may wait: for each rank, the soonest that all ranks up to it can be done.
 *
 * A block can start at any earlier cut. One with fewer ranks done and no smaller shift is never
 * the better, so the cuts worth keeping form a stack of rising shifts. */
#include "bnb/single/line.h"

typedef struct choice {
    int64_t shift; /* INT64_MAX if no block fits */
    int32_t block_start;
    int64_t effort;
} choice;

/* The best block that a job can lead. `room` is the least of all lower ranks. */
static choice best_block(const etmax_line_question *question, const etmax_line_job *leader,
                         int64_t room, int32_t cut_count) {
    int64_t release = etmax_line_release(question, leader);
    int64_t shift = etmax_max(etmax_line_start(question, leader), release);
    choice best = {etmax_line_block_fits(question, leader, shift, room) ? shift : INT64_MAX, 0, 1};
    room = INT64_MAX;
    for (int32_t i = cut_count - 1; i >= 0; i--, best.effort++) {
        const etmax_line_cut *cut = &question->cuts[i];
        int64_t needed = release - question->line->ranked[cut->rank].work_before;
        shift = etmax_max(cut->shift, needed);
        room = etmax_min(room, cut->room);
        if (shift < best.shift && etmax_line_block_fits(question, leader, shift, room)) {
            best.shift = shift;
            best.block_start = cut->rank;
        }
        /* At earlier cuts the leader needs no less of a shift, and there is no more room. */
        if (needed >= cut->shift || needed + leader->time > room) {
            break;
        }
    }
    return best;
}

/* Returns the new number of cuts. */
static int32_t push_cut(etmax_line_cut *cuts, int32_t count, int32_t rank, int64_t shift) {
    int64_t room = INT64_MAX;
    for (; count > 0 && cuts[count - 1].shift >= shift; count--) {
        room = etmax_min(room, cuts[count - 1].room);
    }
    if (count > 0) {
        cuts[count - 1].room = etmax_min(cuts[count - 1].room, room);
    }
    cuts[count] = (etmax_line_cut){rank, shift, INT64_MAX};
    return count + 1;
}

etmax_answer etmax_line_ask_with_waiting(etmax_line_question *question) {
    const etmax_line *line = question->line;
    etmax_line_cut *cuts = question->cuts;
    int32_t cut_count = 0;
    int64_t room = INT64_MAX;
    bool fits = false;
    if (!etmax_visit(question->worker, 0)) {
        return ETMAX_UNDECIDED;
    }
    for (int32_t rank = 0; rank < line->count; rank++) {
        choice best = best_block(question, &line->ranked[rank], room, cut_count);
        if (!etmax_spend(question->worker, best.effort)) {
            return ETMAX_UNDECIDED;
        }
        int64_t own_room = etmax_line_room(question, &line->ranked[rank]);
        room = etmax_min(room, own_room);
        if (cut_count > 0) {
            cuts[cut_count - 1].room = etmax_min(cuts[cut_count - 1].room, own_room);
        }
        fits = best.shift != INT64_MAX;
        if (fits) {
            question->block_start[rank] = best.block_start;
            cut_count = push_cut(cuts, cut_count, rank + 1, best.shift);
        }
    }
    return fits ? ETMAX_FOUND : ETMAX_REFUTED;
}
