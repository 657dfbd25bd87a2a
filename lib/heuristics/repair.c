/* Annealing at one temperature on the total by which jobs miss their windows. Each move has one end
 * near a job that misses, and is scored only as far as the machines' times differ from before. */
#include "heuristics/repair.h"

#include <string.h>

#include "support/alloc.h"

enum { NEAR = 7, COST_OF_A_MOVE = 16 };

/* The state before a position; the one past the last position closes the list. */
typedef struct etmax_repair_slot {
    int64_t first_free;
    int64_t second_free;
    int64_t missed; /* by the jobs from here on, each counted up to the cap */
} slot;

/* Takes the job at `from` to `to`. The job there goes to `from`, or the ones between close up. */
typedef struct move {
    int32_t from;
    int32_t to;
    bool swap;
} move;

bool etmax_repair_open(etmax_repair *repair, int32_t jobs) {
    repair->slots = etmax_alloc((size_t)jobs + 1, sizeof(slot));
    return repair->slots != NULL;
}

void etmax_repair_close(etmax_repair *repair) {
    free(repair->slots);
}

/* So that the total cannot overflow. */
static const int64_t MISS_CAP = INT64_C(1) << 35;

static inline int64_t run(etmax_segment *rest, int32_t j, bool last) {
    const etmax_f2_job *job = &rest->shop->job[j];
    etmax_segment_advance(rest, job);
    int64_t opens = etmax_max(job->opens, last ? rest->least_end : ETMAX_LONG_AGO);
    int64_t miss =
        etmax_max(opens - rest->second_free, rest->second_free - etmax_deadline(rest, job));
    return etmax_min(etmax_max(miss, 0), MISS_CAP);
}

static int32_t job_after(const int32_t *order, move change, int32_t position) {
    if (position == change.to) {
        return order[change.from];
    }
    if (change.swap) {
        return order[position == change.from ? change.to : position];
    }
    return order[position + (change.from < change.to ? 1 : -1)];
}

static int32_t lower(move change) {
    return change.from < change.to ? change.from : change.to;
}

static int32_t upper(move change) {
    return change.from < change.to ? change.to : change.from;
}

/* Whether the move adds at most `allowed` to the total. Counts its steps off `effort`. */
static bool acceptable(const etmax_repair *repair, move change, int64_t allowed, int64_t *effort) {
    const slot *slots = repair->slots;
    etmax_segment rest = *repair->segment;
    int32_t position = lower(change);
    rest.first_free = slots[position].first_free;
    rest.second_free = slots[position].second_free;
    allowed += slots[position].missed;
    for (int32_t last = upper(change); position <= last && allowed >= 0; position++) {
        allowed -=
            run(&rest, job_after(repair->order, change, position), position + 1 == rest.count);
    }
    for (; allowed >= 0 && position < rest.count && rest.second_free != slots[position].second_free;
         position++) {
        allowed -= run(&rest, repair->order[position], position + 1 == rest.count);
    }
    *effort -= position - lower(change);
    return allowed >= slots[position].missed;
}

/* Brings the slots up to date after the positions from `low` to `high` have changed. */
static int32_t retime(etmax_repair *repair, int32_t low, int32_t high) {
    slot *slots = repair->slots;
    etmax_segment rest = *repair->segment;
    rest.first_free = slots[low].first_free;
    rest.second_free = slots[low].second_free;
    int64_t before = slots[low].missed;
    int32_t end = low;
    for (bool settled = false; !settled && end < rest.count; end++) {
        slots[end].missed = run(&rest, repair->order[end], end + 1 == rest.count);
        settled = end >= high && rest.second_free == slots[end + 1].second_free;
        slots[end + 1].first_free = rest.first_free;
        slots[end + 1].second_free = rest.second_free;
    }
    for (int32_t position = end; position-- > low;) {
        slots[position].missed += slots[position + 1].missed;
    }
    int64_t change = slots[low].missed - before;
    for (int32_t position = 0; change && position < low; position++) {
        slots[position].missed += change;
    }
    return end - low;
}

static void apply(int32_t *order, move change) {
    int32_t job = order[change.from];
    size_t bytes = (size_t)(upper(change) - lower(change)) * sizeof *order;
    if (change.swap) {
        order[change.from] = order[change.to];
    } else if (change.from < change.to) {
        memmove(order + change.from, order + change.from + 1, bytes);
    } else {
        memmove(order + change.to + 1, order + change.to, bytes);
    }
    order[change.to] = job;
}

/* A position that misses its window, drawn in proportion to its miss. */
static int32_t draw_miss(const etmax_repair *repair, etmax_random *random) {
    int64_t mark = (int64_t)(etmax_random_next(random) % (uint64_t)repair->slots[0].missed);
    int32_t low = 0;
    for (int32_t high = repair->segment->count - 1; low < high;) {
        int32_t middle = low + (high - low + 1) / 2;
        if (repair->slots[middle].missed > mark) {
            low = middle;
        } else {
            high = middle - 1;
        }
    }
    return low;
}

/* The last position, up to this one, whose job machine 2 waits for: it sets all the times since. */
static int32_t critical_position(const etmax_repair *repair, int32_t position) {
    while (position > 0 &&
           repair->slots[position + 1].first_free <= repair->slots[position].second_free) {
        position--;
    }
    return position;
}

/* A distance from 1 up, with every order of magnitude below `limit` about as likely. */
static int32_t draw_distance(int32_t limit, etmax_random *random) {
    int32_t bits = 1;
    while (limit >> bits) {
        bits++;
    }
    return 1 + etmax_random_below(random, 2 << etmax_random_below(random, bits));
}

static move draw_move(const etmax_repair *repair, etmax_random *random) {
    int32_t count = repair->segment->count;
    uint64_t bits = etmax_random_next(random);
    int32_t near = repair->focus + 2 -
                   (bits & 1 ? etmax_random_below(random, NEAR) : draw_distance(count, random));
    int32_t far = near + (bits & 2 ? 1 : -1) * draw_distance(count, random);
    return bits & 4 ? (move){near, far, (bits & 24) == 0} : (move){far, near, (bits & 24) == 0};
}

/* Whether the job's window is anywhere near the time of that position. */
static bool plausible(const etmax_repair *repair, int32_t from, int32_t to) {
    const etmax_segment *segment = repair->segment;
    const etmax_f2_job *job = &segment->shop->job[repair->order[from]];
    int64_t margin = segment->shop->longest_second;
    return from < to ? repair->slots[to + 1].second_free - margin <= etmax_deadline(segment, job)
                     : repair->slots[to].second_free + margin >= etmax_release(job);
}

void etmax_repair_start(etmax_repair *repair, const etmax_segment *segment, int32_t *order,
                        etmax_random *random) {
    repair->segment = segment;
    repair->order = order;
    int64_t mean = (segment->first_total + segment->second_total) / segment->count / 2;
    repair->temperature = 1 + etmax_min(mean, MISS_CAP) * 16 / (8 + etmax_random_below(random, 24));
    memset(repair->slots, 0, ((size_t)segment->count + 1) * sizeof(slot));
    repair->slots[0] = (slot){segment->first_free, segment->second_free, 0};
    retime(repair, 0, segment->count);
}

/* About exponential, with a mean of a sixteenth of the temperature. */
static int64_t draw_allowance(const etmax_repair *repair, etmax_random *random) {
    uint64_t bits = etmax_random_next(random);
    int64_t eighths = (int64_t)(bits & 7);
    for (bits >>= 3; bits & 1; bits >>= 1) {
        eighths += 8;
    }
    return repair->temperature * eighths / 192;
}

bool etmax_repair_continue(etmax_repair *repair, int64_t effort, etmax_random *random) {
    uint32_t count = (uint32_t)repair->segment->count;
    for (int tries = 0; effort > 0 && repair->slots[0].missed > 0; tries++) {
        if (tries % 8 == 0) {
            int32_t miss = draw_miss(repair, random);
            repair->focus = tries % 16 ? critical_position(repair, miss) : miss;
            effort -= (miss - repair->focus) / 2;
        }
        move change = draw_move(repair, random);
        effort -= COST_OF_A_MOVE;
        if ((uint32_t)change.from < count && (uint32_t)change.to < count &&
            plausible(repair, change.from, change.to) &&
            (!change.swap || plausible(repair, change.to, change.from)) &&
            acceptable(repair, change, draw_allowance(repair, random), &effort)) {
            apply(repair->order, change);
            effort -= retime(repair, lower(change), upper(change));
        }
    }
    return repair->slots[0].missed == 0;
}
