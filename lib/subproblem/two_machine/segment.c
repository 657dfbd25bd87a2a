#include "subproblem/two_machine/segment.h"

#include <string.h>

#include "support/alloc.h"
#include "support/random.h"

/* Adds a job to the totals and the hash, or with a sign of -1 takes it out. */
static void tally(etmax_segment *segment, int32_t job, int64_t sign) {
    segment->count += (int32_t)sign;
    segment->first_total += sign * segment->shop->job[job].first;
    segment->second_total += sign * segment->shop->job[job].second;
    etmax_random keys = {(uint64_t)job << 32};
    segment->hash[0] ^= etmax_random_next(&keys);
    segment->hash[1] ^= etmax_random_next(&keys);
}

etmax_segment etmax_whole_segment(const etmax_f2_shop *shop) {
    etmax_segment whole = {
        .shop = shop,
        .by_release = shop->by_release,
        .by_deadline = shop->by_deadline,
        .by_johnson = shop->by_johnson,
        .by_latest_start = shop->by_latest_start,
        .by_opening = shop->by_opening,
        .least_end = ETMAX_LONG_AGO,
        .most_end = 3 * shop->span,
        .waiting = shop->instance->waiting,
    };
    for (int32_t job = 0; job < shop->count; job++) {
        tally(&whole, job, 1);
    }
    return whole;
}

/* Moves the job to that end of the list, and returns where it was. */
static int32_t move_to_end(int32_t *list, int32_t count, int32_t job, etmax_end end) {
    int32_t step = end == ETMAX_FRONT ? 1 : -1;
    int32_t position = end == ETMAX_FRONT ? 0 : count - 1;
    for (int32_t carried = job;; position += step) {
        int32_t next = list[position];
        list[position] = carried;
        if (next == job) {
            return position;
        }
        carried = next;
    }
}

static void move_back(int32_t *list, int32_t count, int32_t position, etmax_end end) {
    int32_t job = list[end == ETMAX_FRONT ? 0 : count - 1];
    if (end == ETMAX_FRONT) {
        memmove(list, list + 1, (size_t)position * sizeof *list);
    } else {
        memmove(list + position + 1, list + position,
                (size_t)(count - 1 - position) * sizeof *list);
    }
    list[position] = job;
}

void etmax_segment_settle(etmax_segment *segment, int32_t job, etmax_end end) {
    const etmax_f2_job *times = &segment->shop->job[job];
    if (end == ETMAX_FRONT) {
        etmax_segment_advance(segment, times);
    } else {
        /* The job starts when both machine 1 and the others are done. If machine 1 alone holds it
         * back long enough, the others may end when they like. */
        int64_t start = etmax_max(segment->least_end - times->second, etmax_release(times));
        bool held = segment->waiting || segment->first_free + segment->first_total >= start;
        segment->least_end = held ? ETMAX_LONG_AGO : start;
        segment->most_end = etmax_deadline(segment, times) - times->second;
    }
    tally(segment, job, -1);
}

etmax_positions etmax_segment_place(etmax_segment *segment, int32_t job, etmax_end end) {
    etmax_positions positions = {{0}};
    positions.in[0] = move_to_end(segment->by_release, segment->count, job, end);
    positions.in[1] = move_to_end(segment->by_deadline, segment->count, job, end);
    positions.in[2] = move_to_end(segment->by_johnson, segment->count, job, end);
    if (!segment->shop->equal_windows) {
        positions.in[3] = move_to_end(segment->by_latest_start, segment->count, job, end);
        positions.in[4] = move_to_end(segment->by_opening, segment->count, job, end);
    }
    if (end == ETMAX_FRONT) {
        segment->by_latest_start++;
        segment->by_opening++;
        segment->by_release++;
        segment->by_deadline++;
        segment->by_johnson++;
    }
    etmax_segment_settle(segment, job, end);
    return positions;
}

void etmax_segment_unplace(const etmax_segment *before, etmax_end end, etmax_positions positions) {
    move_back(before->by_release, before->count, positions.in[0], end);
    move_back(before->by_deadline, before->count, positions.in[1], end);
    move_back(before->by_johnson, before->count, positions.in[2], end);
    if (!before->shop->equal_windows) {
        move_back(before->by_latest_start, before->count, positions.in[3], end);
        move_back(before->by_opening, before->count, positions.in[4], end);
    }
}

/* The filter writes one job past the end of a list. */
int32_t *etmax_alloc_lists(const etmax_f2_shop *shop) {
    return etmax_alloc(ETMAX_SEGMENT_LISTS * (size_t)shop->count + 1, sizeof(int32_t));
}

static int32_t *filter(const int32_t *list, int32_t count, const uint8_t *group, uint8_t wanted,
                       int32_t *out) {
    int32_t kept = 0;
    for (int32_t position = 0; position < count; position++) {
        out[kept] = list[position];
        kept += group[list[position]] == wanted;
    }
    return out + kept;
}

etmax_segment etmax_segment_subset(const etmax_segment *whole, const uint8_t *group, uint8_t wanted,
                                   int32_t *room) {
    etmax_segment part = *whole;
    part.by_release = room;
    part.by_deadline = filter(whole->by_release, whole->count, group, wanted, part.by_release);
    part.by_johnson = filter(whole->by_deadline, whole->count, group, wanted, part.by_deadline);
    room = filter(whole->by_johnson, whole->count, group, wanted, part.by_johnson);
    part.by_latest_start = part.by_release;
    part.by_opening = part.by_deadline;
    if (!whole->shop->equal_windows) {
        part.by_latest_start = room;
        part.by_opening = filter(whole->by_latest_start, whole->count, group, wanted, room);
        filter(whole->by_opening, whole->count, group, wanted, part.by_opening);
    }
    part.count = 0;
    part.first_total = part.second_total = 0;
    part.hash[0] = part.hash[1] = 0;
    for (const int32_t *job = part.by_release; job < part.by_deadline; job++) {
        tally(&part, *job, 1);
    }
    return part;
}

bool etmax_segment_solved_by(const etmax_segment *segment, const int32_t *order) {
    etmax_segment rest = *segment;
    for (int32_t position = 0; position < rest.count; position++) {
        if (!etmax_segment_advance(&rest, &rest.shop->job[order[position]])) {
            return false;
        }
    }
    return rest.least_end <= rest.second_free && rest.second_free <= rest.most_end;
}
