#include "bnb/plane.h"

#include "support/alloc.h"

enum { FIRST_BUDGET = 64, FIRST_PATIENCE = 12 };

etmax_plane etmax_plane_start(etmax_point weight, int64_t edge, int64_t grain) {
    return (etmax_plane){
        .weight = weight,
        .edge = edge,
        .grain = grain,
        .attained.attained = true,
        .budget = FIRST_BUDGET,
        .target = -1,
        .patience = FIRST_PATIENCE,
        .stride = 4 * grain * etmax_max(weight.earliness, weight.tardiness),
        .stuck_low = INT64_MAX,
        .stuck_high = -1,
    };
}

void etmax_plane_clear(etmax_plane *plane) {
    etmax_staircase_clear(&plane->refuted);
    etmax_staircase_clear(&plane->attained);
    free(plane->corners.at);
    free(plane->pending);
}

/* Drops the pending questions of the box from `low` to `high`. */
static void settle(etmax_plane *plane, etmax_point low, etmax_point high) {
    size_t kept = 0;
    for (size_t i = 0; i < plane->pending_count; i++) {
        if (!etmax_within(low, plane->pending[i]) || !etmax_within(plane->pending[i], high)) {
            plane->pending[kept++] = plane->pending[i];
        }
    }
    plane->pending_count = kept;
}

static etmax_point corner_at(const etmax_plane *plane, int64_t tardiness) {
    return etmax_corner(etmax_steps_from_tardiness(&plane->refuted, tardiness));
}

/* A new step has a corner on either side. Those that it covers leave the heap when they reach its
 * top. */
static bool update_corners(etmax_plane *plane, int64_t tardiness) {
    etmax_heap *heap = &plane->corners;
    etmax_heap_entry *room =
        etmax_grow(heap->at, (size_t)heap->size + 2, &plane->corner_capacity, sizeof *room);
    if (!room) {
        return false;
    }
    heap->at = room;
    for (int side = 0; side < 2; side++) {
        etmax_point corner = corner_at(plane, tardiness + side);
        etmax_heap_push(heap,
                        (etmax_heap_entry){etmax_plane_cost(plane, corner), corner.tardiness});
    }
    while (etmax_plane_cost(plane, etmax_plane_cheapest(plane)) != heap->at[0].key) {
        etmax_heap_pop(heap);
    }
    return true;
}

void etmax_plane_refute(etmax_plane *plane, etmax_point limits) {
    etmax_point origin = {0, 0};
    settle(plane, origin, limits);
    if (etmax_within(origin, limits) && !etmax_plane_refutes(plane, limits) &&
        !plane->out_of_memory) {
        plane->out_of_memory = !etmax_add_step(&plane->refuted, (etmax_step){.point = limits}) ||
                               !update_corners(plane, limits.tardiness);
    }
    plane->just_found = false;
}

bool etmax_plane_is_closed_by(const etmax_plane *plane, etmax_point limits, int64_t length) {
    for (etmax_steps steps = {NULL, etmax_first_step(&plane->refuted)};;
         steps = etmax_next_steps(steps)) {
        etmax_point corner = etmax_corner(steps);
        if (corner.earliness + corner.tardiness <= limits.earliness + limits.tardiness &&
            (corner.earliness < limits.earliness || corner.tardiness < limits.tardiness - length)) {
            return false;
        }
        if (!steps.at) {
            return true;
        }
    }
}

void etmax_plane_attain(etmax_plane *plane, etmax_point point) {
    settle(plane, point, (etmax_point){INT64_MAX, INT64_MAX});
    plane->out_of_memory |= !etmax_add_step(&plane->attained, (etmax_step){.point = point});
    plane->just_found = true;
}

void etmax_plane_add_pending(etmax_plane *plane, etmax_point limits) {
    etmax_point *room = etmax_grow(plane->pending, plane->pending_count + 1,
                                   &plane->pending_capacity, sizeof *room);
    plane->out_of_memory |= !room;
    if (room) {
        plane->pending = room;
        room[plane->pending_count++] = limits;
    }
}

void etmax_plane_raise_budget(etmax_plane *plane, unsigned quarters) {
    plane->budget += plane->budget < UINT64_MAX / 8 ? plane->budget / 4 * quarters : 0;
}

bool etmax_plane_refutes(const etmax_plane *plane, etmax_point limits) {
    return etmax_step_over(&plane->refuted, limits) != NULL;
}

const etmax_point *etmax_plane_witness(const etmax_plane *plane, etmax_point limits) {
    const etmax_step *step = etmax_step_over(&plane->attained, limits);
    return step ? &step->point : NULL;
}

bool etmax_plane_is_pending(const etmax_plane *plane, etmax_point limits) {
    for (size_t i = 0; i < plane->pending_count; i++) {
        if (etmax_within(plane->pending[i], limits)) {
            return true;
        }
    }
    return false;
}

int64_t etmax_plane_cost(const etmax_plane *plane, etmax_point point) {
    if (point.earliness > plane->edge || point.tardiness > plane->edge) {
        return INT64_MAX;
    }
    return plane->weight.earliness * point.earliness + plane->weight.tardiness * point.tardiness;
}

etmax_point etmax_plane_cheapest(const etmax_plane *plane) {
    return corner_at(plane, plane->corners.size > 0 ? plane->corners.at[0].value : 0);
}

int64_t etmax_plane_bound(const etmax_plane *plane) {
    return plane->corners.size > 0 ? plane->corners.at[0].key : 0;
}
