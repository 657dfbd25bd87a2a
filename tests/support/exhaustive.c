/* Tries every order, one position at a time. Two partial orders are merged only when they hold the
 * same jobs, end in the same family, leave every machine free at the same time, and one is no worse
 * in both criteria. */
#include <stdlib.h>
#include <string.h>

#include "support/shop.h"

enum { BUCKETS = 1 << 14 };

typedef struct partial {
    uint64_t jobs;
    int family; /* of the last */
    int64_t free_at[SHOP_MAX_MACHINES];
    shop_point point;
    int next;    /* in its bucket, from 1 */
    bool beaten; /* or past a deadline */
} partial;

typedef struct layer {
    partial *items;
    int count;
    int capacity;
} layer;

static int64_t larger(int64_t a, int64_t b) {
    return a > b ? a : b;
}

static bool no_worse(shop_point a, shop_point b) {
    return a.earliness <= b.earliness && a.tardiness <= b.tardiness;
}

static void insert(layer *into, int *buckets, uint64_t mask, partial item) {
    if (item.beaten) {
        return;
    }
    uint64_t hash = item.jobs;
    for (int machine = 0; machine < SHOP_MAX_MACHINES; machine++) {
        hash = hash * 1000003 + (uint64_t)item.free_at[machine];
    }
    int *bucket = &buckets[(hash * UINT64_C(0x2545f4914f6cdd1d) >> 40) & mask];
    for (int at = *bucket; at && into->items; at = into->items[at - 1].next) {
        partial *other = &into->items[at - 1];
        if (other->jobs == item.jobs && other->family == item.family &&
            memcmp(other->free_at, item.free_at, sizeof item.free_at) == 0) {
            if (no_worse(other->point, item.point)) {
                return;
            }
            other->beaten = other->beaten || no_worse(item.point, other->point);
        }
    }
    if (into->count == into->capacity) {
        into->capacity = 2 * into->capacity + 64;
        partial *items = realloc(into->items, (size_t)into->capacity * sizeof *items);
        if (!items) {
            abort();
        }
        into->items = items;
    }
    item.next = *bucket;
    into->items[into->count++] = item;
    *bucket = into->count;
}

/* With an allowance of 0 or more, the job is held back until it is at most that early. */
static partial append(const small_shop *problem, partial item, int job, int64_t allowance) {
    int64_t early_weight = problem->weighted ? problem->early_weight[job] : 1;
    int64_t late_weight = problem->weighted ? problem->late_weight[job] : 1;
    int64_t due_from = problem->due[job] - problem->width[job];
    int64_t now = problem->release[job];
    for (int machine = 0; machine < problem->machines; machine++) {
        int before = item.jobs ? item.family : problem->present_family[machine];
        int64_t set_up =
            item.free_at[machine] + problem->changeover[machine][before][problem->family[job]];
        now = larger(now, set_up) + problem->time[job][machine];
        if (allowance >= 0 && early_weight > 0 && machine == problem->machines - 1) {
            now = larger(now, due_from - allowance / early_weight);
        }
        item.free_at[machine] = now;
    }
    item.jobs |= UINT64_C(1) << job;
    item.family = problem->family[job];
    item.point.earliness = larger(item.point.earliness, allowance);
    item.point.earliness = larger(item.point.earliness, early_weight * (due_from - now));
    item.point.tardiness = larger(item.point.tardiness, late_weight * (now - problem->due[job]));
    item.beaten = problem->has_deadline[job] && now > problem->deadline[job];
    return item;
}

static void record(shop_front *front, shop_point point) {
    int kept = 0;
    for (int i = 0; i < front->count; i++) {
        if (no_worse(front->points[i], point)) {
            return;
        }
        if (!no_worse(point, front->points[i])) {
            front->points[kept++] = front->points[i];
        }
    }
    if (kept == SHOP_MAX_POINTS) {
        abort();
    }
    front->count = kept + 1;
    for (; kept > 0 && front->points[kept - 1].earliness > point.earliness; kept--) {
        front->points[kept] = front->points[kept - 1];
    }
    front->points[kept] = point;
}

static layer extend(const small_shop *problem, layer from, int position, int64_t allowance) {
    layer next = {0};
    size_t bucket_count = 16;
    while (bucket_count < (size_t)from.count * 4 && bucket_count < (size_t)BUCKETS << 8) {
        bucket_count *= 2;
    }
    int *buckets = calloc(bucket_count, sizeof *buckets);
    if (!buckets) {
        abort();
    }
    for (int i = 0; i < from.count; i++) {
        for (int job = 0; !from.items[i].beaten && job < problem->jobs; job++) {
            bool fits =
                position >= problem->prefix_length || problem->prefix[position] == (size_t)job;
            if (fits && !(from.items[i].jobs >> job & 1)) {
                insert(&next, buckets, bucket_count - 1,
                       append(problem, from.items[i], job, allowance));
            }
        }
    }
    free(buckets);
    return next;
}

static void try_every_order(const small_shop *problem, int64_t allowance, shop_front *front) {
    partial empty = {0};
    memcpy(empty.free_at, problem->ready, sizeof empty.free_at);
    layer current = {0};
    int bucket = 0;
    insert(&current, &bucket, 0, empty);
    for (int position = 0; position < problem->jobs; position++) {
        layer next = extend(problem, current, position, allowance);
        free(current.items);
        current = next;
    }
    for (int i = 0; i < current.count; i++) {
        record(front, current.items[i].point);
    }
    free(current.items);
}

void shop_exhaustive_front(const small_shop *problem, shop_front *front) {
    front->count = 0;
    try_every_order(problem, -1, front);
    if (problem->waiting && front->count > 0) {
        /* Waiting cannot lower the least tardiness, so more earliness than it takes is useless. */
        int64_t useful = front->points[front->count - 1].earliness;
        int64_t least = front->points[front->count - 1].tardiness;
        for (int64_t allowance = 0; allowance < useful; allowance++) {
            try_every_order(problem, allowance, front);
            shop_point last = front->points[front->count - 1];
            useful = last.tardiness == least ? last.earliness : useful;
        }
    }
}

int64_t shop_cost(const small_shop *problem, shop_point point) {
    return problem->earliness_weight * point.earliness +
           problem->tardiness_weight * point.tardiness;
}

int64_t shop_optimum(const small_shop *problem) {
    shop_front front;
    shop_exhaustive_front(problem, &front);
    int64_t best = SHOP_INFEASIBLE;
    for (int i = 0; i < front.count; i++) {
        int64_t cost = shop_cost(problem, front.points[i]);
        best = cost < best ? cost : best;
    }
    return best;
}
