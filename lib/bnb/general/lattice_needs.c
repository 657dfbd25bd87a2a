/* The lattice's backward pass, which gives each state its need and its deadlines. */
#include "bnb/general/lattice.h"

#include "bounds/general/intervals.h"

/* Replaces the state's intervals with its need and its deadlines. Returns the effort. */
static int64_t settle(etmax_lattice *lattice, int32_t layer, etmax_state *state) {
    const etmax_members *members = &lattice->members;
    const etmax_fm_question *question = members->question;
    const etmax_fm_shop *shop = question->shop;
    int64_t *ends = lattice->scratch;
    int64_t *one = lattice->scratch + etmax_row(shop, 2);
    int64_t *all = lattice->scratch + etmax_row(shop, 4);
    int32_t first = etmax_first_with_bit(members, layer);
    int64_t effort = ETMAX_STATE_EFFORT;
    for (int32_t machine = 0; machine < shop->machines; machine++) {
        all[machine] = ETMAX_NEVER;
        all[shop->machines + machine] = -1;
    }
    state->alive = false;
    int64_t latest_end = ETMAX_NEVER;
    for (int32_t member = etmax_next_left(state->set, first, first);
         member < members->count && question->window[members->job[member]].opens <= latest_end;
         member = etmax_next_left(state->set, first, member + 1)) {
        int32_t job = members->job[member];
        latest_end = etmax_min(latest_end, question->window[job].closes);
        etmax_job_set set = state->set;
        const etmax_state *next =
            etmax_extend_set(members, layer, member, &set)
                ? etmax_find_state(&lattice->states, layer + 1, set, shop->family[job])
                : NULL;
        if (next && etmax_append_to_intervals(question, state->family, job, state->rows, ends) &&
            etmax_prepend_to_intervals(question, state->family, job, ends, next->rows, one)) {
            etmax_widen_rows(shop->machines, all, one);
            state->alive = true;
        }
        effort += ETMAX_STEP_EFFORT + (next ? 12 * (int64_t)shop->machines : 0);
    }
    etmax_copy_rows(shop, state->rows, all, 2);
    return effort;
}

/* The full sets, one for each last family, need nothing. */
etmax_answer etmax_lattice_go_backwards(etmax_lattice *lattice) {
    const etmax_states *states = &lattice->states;
    for (int32_t layer = lattice->members.count; layer >= 0; layer--) {
        for (int32_t index = 0; index < states->layers[layer].count; index++) {
            etmax_state *state = etmax_state_at(states, layer, index);
            if (layer == lattice->members.count) {
                memset(state->rows, 0, (size_t)states->machines * sizeof *state->rows);
            } else if (state->alive &&
                       !etmax_visit(lattice->context->worker, settle(lattice, layer, state))) {
                return ETMAX_UNDECIDED;
            }
        }
    }
    return etmax_state_at(states, 0, 0)->alive ? ETMAX_FOUND : ETMAX_REFUTED;
}

int64_t etmax_lattice_slack(const etmax_lattice *lattice, etmax_job_set set, int32_t size,
                            etmax_availability available) {
    int32_t machines = lattice->states.machines;
    const etmax_state *state =
        etmax_find_state(&lattice->states, size, set, available.family[ETMAX_FIRST]);
    int64_t slack = -1;
    for (int32_t machine = 0; state && machine < machines; machine++) {
        if (available.free_at[machine] > state->rows[machines + machine]) {
            return -1;
        }
        slack = etmax_max(slack, available.free_at[machine] - state->rows[machine]);
    }
    return slack;
}
