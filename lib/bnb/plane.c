#include "bnb/plane.h"

#include <string.h>

#include "support/alloc.h"

enum { FIRST_BUDGET = 64, FIRST_PATIENCE = 12, MOST_SHIFTS = 8192 };

etmax_plane etmax_plane_start(etmax_point weight, int64_t edge, int64_t grain) {
    return (etmax_plane){
        .weight = weight,
        .edge = edge,
        .grain = grain,
        .budget = FIRST_BUDGET,
        .target = -1,
        .patience = FIRST_PATIENCE,
        .stride = 4 * grain * etmax_max(weight.earliness, weight.tardiness),
        .stuck_low = INT64_MAX,
        .stuck_high = -1,
    };
}

void etmax_plane_clear(etmax_plane *plane) {
    free(plane->refuted.at);
    free(plane->attained.at);
    free(plane->pending.at);
}

/* Keeps the list in order of tardiness. */
static void insert(etmax_plane *plane, etmax_points *list, etmax_point point) {
    if (list->count == list->capacity) {
        etmax_point *grown = etmax_resize(list->at, 2 * list->capacity + 16, sizeof *grown);
        if (!grown) {
            plane->out_of_memory = true;
            return;
        }
        list->at = grown;
        list->capacity = 2 * list->capacity + 16;
    }
    size_t place = list->count++;
    for (; place > 0 && list->at[place - 1].tardiness > point.tardiness; place--) {
        list->at[place] = list->at[place - 1];
    }
    list->at[place] = point;
}

/* Drops the points of the box from `low` to `high`. */
static void drop(etmax_points *list, etmax_point low, etmax_point high) {
    size_t kept = 0;
    for (size_t i = 0; i < list->count; i++) {
        if (!etmax_within(low, list->at[i]) || !etmax_within(list->at[i], high)) {
            list->at[kept++] = list->at[i];
        }
    }
    list->count = kept;
}

void etmax_plane_refute(etmax_plane *plane, etmax_point limits) {
    etmax_point origin = {0, 0};
    drop(&plane->pending, origin, limits);
    if (etmax_within(origin, limits) && !etmax_plane_refutes(plane, limits)) {
        drop(&plane->refuted, origin, limits);
        insert(plane, &plane->refuted, limits);
    }
    plane->just_found = false;
}

static bool leaves_no_corner(const etmax_plane *plane, etmax_point limits, int64_t shift) {
    int64_t sum = limits.earliness + limits.tardiness;
    bool covered = true;
    for (size_t index = 0; covered && index <= plane->refuted.count; index++) {
        etmax_point corner = etmax_plane_corner(plane, index);
        covered =
            corner.earliness + corner.tardiness > sum ||
            (corner.earliness >= limits.earliness && corner.tardiness >= limits.tardiness - shift);
    }
    return covered;
}

/* Merges the two staircases from their greatest tardiness down. */
bool etmax_plane_refute_shifts(etmax_plane *plane, etmax_point limits, int64_t shift) {
    bool covered = leaves_no_corner(plane, limits, shift);
    etmax_points *old = &plane->refuted;
    int64_t stride = shift / MOST_SHIFTS + 1;
    size_t capacity = old->count + (size_t)(shift / stride) + 1;
    etmax_point *merged = etmax_alloc(capacity, sizeof *merged);
    if (!merged) {
        plane->out_of_memory = true;
        return covered;
    }
    size_t first = capacity;
    for (int64_t k = 0; k <= shift || old->count > 0;) {
        etmax_point next = {limits.earliness + k, limits.tardiness - k};
        const etmax_point *rival = old->count > 0 ? &old->at[old->count - 1] : NULL;
        if (rival &&
            (k > shift || rival->tardiness > next.tardiness || etmax_within(next, *rival))) {
            next = old->at[--old->count];
        } else {
            k += stride;
        }
        if (first == capacity || next.earliness > merged[first].earliness) {
            merged[--first] = next;
        }
    }
    memmove(merged, merged + first, (capacity - first) * sizeof *merged);
    free(old->at);
    *old = (etmax_points){merged, capacity - first, capacity};
    return covered;
}

void etmax_plane_attain(etmax_plane *plane, etmax_point point) {
    etmax_point far = {INT64_MAX, INT64_MAX};
    drop(&plane->pending, point, far);
    if (!etmax_plane_witness(plane, point)) {
        drop(&plane->attained, point, far);
        insert(plane, &plane->attained, point);
    }
    plane->just_found = true;
}

void etmax_plane_add_pending(etmax_plane *plane, etmax_point limits) {
    insert(plane, &plane->pending, limits);
}

void etmax_plane_raise_budget(etmax_plane *plane, unsigned quarters) {
    plane->budget += plane->budget < UINT64_MAX / 8 ? plane->budget / 4 * quarters : 0;
}

/* How many points of the list have less tardiness than this. */
static size_t count_below(const etmax_points *list, int64_t tardiness) {
    size_t low = 0;
    for (size_t high = list->count; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (list->at[middle].tardiness < tardiness) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

bool etmax_plane_refutes(const etmax_plane *plane, etmax_point limits) {
    size_t step = count_below(&plane->refuted, limits.tardiness);
    return step < plane->refuted.count && etmax_within(limits, plane->refuted.at[step]);
}

static const etmax_point *first_within(const etmax_points *list, etmax_point limits) {
    for (size_t i = 0; i < list->count; i++) {
        if (etmax_within(list->at[i], limits)) {
            return &list->at[i];
        }
    }
    return NULL;
}

const etmax_point *etmax_plane_witness(const etmax_plane *plane, etmax_point limits) {
    return first_within(&plane->attained, limits);
}

bool etmax_plane_is_pending(const etmax_plane *plane, etmax_point limits) {
    return first_within(&plane->pending, limits) != NULL;
}

etmax_point etmax_plane_corner(const etmax_plane *plane, size_t index) {
    const etmax_points *refuted = &plane->refuted;
    return (etmax_point){index < refuted->count ? refuted->at[index].earliness + 1 : 0,
                         index > 0 ? refuted->at[index - 1].tardiness + 1 : 0};
}

int64_t etmax_plane_cost(const etmax_plane *plane, etmax_point point) {
    if (point.earliness > plane->edge || point.tardiness > plane->edge) {
        return INT64_MAX;
    }
    return plane->weight.earliness * point.earliness + plane->weight.tardiness * point.tardiness;
}

etmax_point etmax_plane_cheapest(const etmax_plane *plane) {
    etmax_point cheapest = etmax_plane_corner(plane, 0);
    int64_t least = etmax_plane_cost(plane, cheapest);
    for (size_t index = 1; index <= plane->refuted.count; index++) {
        etmax_point corner = etmax_plane_corner(plane, index);
        if (etmax_plane_cost(plane, corner) < least) {
            least = etmax_plane_cost(plane, corner);
            cheapest = corner;
        }
    }
    return cheapest;
}

int64_t etmax_plane_bound(const etmax_plane *plane) {
    return etmax_plane_cost(plane, etmax_plane_cheapest(plane));
}
