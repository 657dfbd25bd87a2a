#include "model/front.h"

#include <string.h>

#include "model/schedule.h"
#include "support/alloc.h"
#include "support/error.h"

/* A longer list is abridged. Writing it names every job for each point. */
enum { MOST_DELAYED_POINTS = 10000, MOST_DELAYED_JOBS = 1000000 };

/* An archive may take this much under any limit: both ends of the front, and its cheapest point. */
enum { FEWEST_SEQUENCES = 3, FEWEST_BYTES = 1 << 18 };

etmax_front *etmax_front_create(const etmax_instance *instance, size_t bytes) {
    etmax_front *front = etmax_alloc_zeroed(1, sizeof *front);
    if (!front || etmax_instance_copy(instance, &front->instance, NULL) != ETMAX_OK) {
        free(front);
        return NULL;
    }
    size_t each = (size_t)instance->jobs * sizeof(int32_t) + sizeof(etmax_front_entry);
    size_t most = (bytes > FEWEST_BYTES ? bytes : FEWEST_BYTES) / each;
    front->most_sequences = most > FEWEST_SEQUENCES ? most : FEWEST_SEQUENCES;
    return front;
}

static size_t cheapest_entry(const etmax_front *front) {
    size_t cheapest = 0;
    int64_t least = INT64_MAX;
    for (size_t entry = 0; entry < front->entry_count; entry++) {
        int64_t cost = etmax_cost(front->instance,
                                  etmax_best_timing(front->instance, front->entries[entry].point));
        if (front->entries[entry].sequence && cost < least) {
            cheapest = entry;
            least = cost;
        }
    }
    return cheapest;
}

/* Takes the sequence that leaves the shortest hole, but not an end or the cheapest. Its point
 * stays, so that none that it beats gets in. */
static void forget_one(etmax_front *front) {
    etmax_front_entry *entries = front->entries;
    const etmax_front_entry *cheapest = entries + cheapest_entry(front);
    etmax_front_entry *before = NULL;
    etmax_front_entry *middle = NULL;
    etmax_front_entry *chosen = NULL;
    uint64_t shortest = UINT64_MAX;
    for (etmax_front_entry *after = entries; after < entries + front->entry_count; after++) {
        if (!after->sequence) {
            continue;
        }
        uint64_t hole = before && middle != cheapest
                            ? (uint64_t)(after->point.earliness - before->point.earliness) +
                                  (uint64_t)(before->point.tardiness - after->point.tardiness)
                            : UINT64_MAX;
        chosen = hole < shortest ? middle : chosen;
        shortest = hole < shortest ? hole : shortest;
        before = middle;
        middle = after;
    }
    if (chosen) {
        free(chosen->sequence);
        chosen->sequence = NULL;
        front->sequences--;
    }
}

bool etmax_front_record(etmax_front *front, etmax_point evaluation, const int32_t *sequence) {
    const etmax_instance *instance = front->instance;
    for (size_t i = 0; i < front->entry_count; i++) {
        if (etmax_attains(instance, front->entries[i].point, evaluation)) {
            return true;
        }
    }
    etmax_front_entry *entries =
        etmax_resize(front->entries, front->entry_count + 1, sizeof *entries);
    if (!entries) {
        return false;
    }
    front->entries = entries;
    int32_t *copy = etmax_duplicate(sequence, (size_t)instance->jobs, sizeof *copy);
    if (!copy) {
        return false;
    }
    size_t kept = 0;
    size_t place = 0;
    for (size_t i = 0; i < front->entry_count; i++) {
        if (etmax_attains(instance, evaluation, entries[i].point)) {
            front->sequences -= entries[i].sequence != NULL;
            free(entries[i].sequence);
        } else {
            place += entries[i].point.earliness < evaluation.earliness;
            entries[kept++] = entries[i];
        }
    }
    memmove(entries + place + 1, entries + place, (kept - place) * sizeof *entries);
    entries[place] = (etmax_front_entry){evaluation, copy};
    front->entry_count = kept + 1;
    if (++front->sequences > front->most_sequences) {
        forget_one(front);
    }
    return true;
}

/* By how much an entry can be delayed before its tardiness reaches the previous entry's. */
static int64_t useful_delay(const etmax_front *front, size_t entry) {
    if (!etmax_delay_trades_evenly(front->instance) || !front->entries[entry].sequence) {
        return 0;
    }
    etmax_point point = front->entries[entry].point;
    return entry == 0 ? point.earliness
                      : front->entries[entry - 1].point.tardiness - point.tardiness - 1;
}

static bool same_order(const etmax_front *front, size_t one, size_t other) {
    const etmax_front_entry *entries = front->entries;
    return entries[one].sequence && entries[other].sequence &&
           memcmp(entries[one].sequence, entries[other].sequence,
                  (size_t)front->instance->jobs * sizeof(int32_t)) == 0;
}

/* With job weights or deadlines each timing of an order is an entry. The cheapest stays listed. */
static bool is_inside_stretch(const etmax_front *front, size_t entry, size_t cheapest) {
    return etmax_delay_trades_unevenly(front->instance) && entry > 0 && entry != cheapest &&
           entry + 1 < front->entry_count && same_order(front, entry - 1, entry) &&
           same_order(front, entry, entry + 1);
}

bool etmax_front_finish(etmax_front *front, bool complete) {
    size_t cheapest = cheapest_entry(front);
    int64_t delayed = 0;
    for (size_t entry = 0; entry < front->entry_count; entry++) {
        delayed += useful_delay(front, entry) + is_inside_stretch(front, entry, cheapest);
    }
    front->complete = complete;
    front->abridged = delayed > etmax_min(MOST_DELAYED_POINTS,
                                          MOST_DELAYED_JOBS / etmax_max(front->instance->jobs, 1));
    size_t room = front->entry_count + (front->abridged ? front->entry_count : (size_t)delayed);
    front->listed = etmax_alloc(room, sizeof *front->listed);
    for (size_t entry = 0; front->listed && entry < front->entry_count; entry++) {
        if (!front->entries[entry].sequence ||
            (front->abridged && is_inside_stretch(front, entry, cheapest))) {
            continue;
        }
        int64_t longest = useful_delay(front, entry);
        int64_t step = front->abridged ? etmax_max(longest, 1) : 1;
        for (int64_t delay = longest; delay >= 0; delay -= step) {
            etmax_front_entry listed = front->entries[entry];
            listed.point.earliness -= delay;
            listed.point.tardiness += delay;
            front->listed[front->listed_count++] = listed;
        }
    }
    return front->listed != NULL;
}

void etmax_front_free(etmax_front *front) {
    if (front) {
        for (size_t entry = 0; entry < front->entry_count; entry++) {
            free(front->entries[entry].sequence);
        }
        free(front->entries);
        free(front->listed);
        etmax_instance_free(front->instance);
        free(front);
    }
}

size_t etmax_front_points(const etmax_front *front) {
    return front ? front->listed_count : 0;
}

bool etmax_front_is_complete(const etmax_front *front) {
    return front && front->complete;
}

bool etmax_front_is_abridged(const etmax_front *front) {
    return front && front->abridged;
}

int64_t etmax_front_max_earliness(const etmax_front *front, size_t point) {
    return point < etmax_front_points(front) ? front->listed[point].point.earliness : 0;
}

int64_t etmax_front_max_tardiness(const etmax_front *front, size_t point) {
    return point < etmax_front_points(front) ? front->listed[point].point.tardiness : 0;
}

etmax_code etmax_front_schedule(const etmax_front *front, size_t point, etmax_schedule **schedule,
                                etmax_error *error) {
    if (!schedule) {
        return etmax_fail_null(error, "schedule");
    }
    *schedule = NULL;
    if (!front) {
        return etmax_fail_null(error, "front");
    }
    if (point >= front->listed_count) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT,
                          "the point index is %zu; indices must be below %zu", point,
                          front->listed_count);
    }
    const etmax_front_entry *listed = &front->listed[point];
    return etmax_schedule_within(front->instance, listed->sequence, listed->point.earliness,
                                 schedule, error);
}
