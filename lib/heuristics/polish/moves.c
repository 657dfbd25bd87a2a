#include "heuristics/polish/moves.h"

#include <string.h>

/* Puts the jobs from `middle` to before `stop` ahead of those from the sweep's first position. */
static bool try_rotation(etmax_sweep *sweep, int32_t middle, int32_t stop) {
    int32_t first = sweep->first;
    memcpy(sweep->trial + first, sweep->sequence + middle,
           (size_t)(stop - middle) * sizeof(int32_t));
    memcpy(sweep->trial + first + (stop - middle), sweep->sequence + first,
           (size_t)(middle - first) * sizeof(int32_t));
    return etmax_sweep_try(sweep, stop);
}

static void try_swap(etmax_sweep *sweep, int32_t other) {
    int32_t first = sweep->first;
    memcpy(sweep->trial + first, sweep->sequence + first,
           (size_t)(other - first) * sizeof(int32_t));
    sweep->trial[first] = sweep->sequence[other];
    sweep->trial[other] = sweep->sequence[first];
    etmax_sweep_try(sweep, other + 1);
}

static void move_jobs(etmax_sweep *sweep, int32_t first, int32_t stop) {
    etmax_sweep_advance(sweep, first, stop);
    for (int32_t other = first + 1; other < stop && !sweep->best->stopped; other++) {
        try_rotation(sweep, other, other + 1);
        if (other > first + 1) {
            try_rotation(sweep, first + 1, other + 1);
            try_swap(sweep, other);
        }
    }
}

/* A batch is a longest run of jobs of one family. */
static bool begins_batch(const etmax_sweep *sweep, int32_t position) {
    const etmax_instance *instance = sweep->best->instance;
    return position == instance->prefix_length || position == instance->jobs ||
           instance->family[sweep->sequence[position - 1]] !=
               instance->family[sweep->sequence[position]];
}

/* Moves the batch that begins at `first` behind later ones, or a later one ahead of it. */
static void move_batches(etmax_sweep *sweep, int32_t first, int32_t reach) {
    int32_t farthest = (int32_t)etmax_min(first + ETMAX_SHORT_LIST, sweep->best->instance->jobs);
    int32_t second = 0; /* where the second batch begins, and the latest */
    int32_t latest = 0;
    for (int32_t stop = first + 1; stop <= farthest && reach >= 0 && !sweep->best->stopped;
         stop++) {
        if (!begins_batch(sweep, stop)) {
            continue;
        }
        etmax_sweep_advance(sweep, first, stop);
        if (second == 0) {
            second = stop;
        } else if (try_rotation(sweep, latest, stop) ||
                   (second != latest && try_rotation(sweep, second, stop))) {
            return;
        }
        latest = stop;
        reach--;
    }
}

void etmax_sweep_moves(etmax_sweep *sweep, int32_t reach) {
    const etmax_instance *instance = sweep->best->instance;
    for (int32_t first = instance->prefix_length; first < instance->jobs && !sweep->best->stopped;
         first++) {
        if (etmax_has_changeovers(instance) && begins_batch(sweep, first)) {
            move_batches(sweep, first, reach);
        }
        move_jobs(sweep, first, (int32_t)etmax_min(first + reach + 1, instance->jobs));
    }
}
