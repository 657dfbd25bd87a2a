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
    size_t each = (size_t)instance->jobs * sizeof(int32_t) + sizeof(etmax_step);
    front->archive.attained = true;
    size_t most = (bytes > FEWEST_BYTES ? bytes : FEWEST_BYTES) / each;
    front->most_sequences = most > FEWEST_SEQUENCES ? most : FEWEST_SEQUENCES;
    return front;
}

static const etmax_step *cheapest_step(const etmax_front *front) {
    const etmax_instance *instance = front->instance;
    const etmax_step *cheapest = NULL;
    int64_t least = INT64_MAX;
    for (const etmax_step *step = etmax_first_step(&front->archive); step; step = step->next) {
        int64_t cost = etmax_least_cost(instance, etmax_from_axes(instance, step->point));
        if (step->sequence && cost <= least) {
            cheapest = step;
            least = cost;
        }
    }
    return cheapest;
}

/* Forgets the sequences that leave a hole of at most the spacing, until `enough` are left, but not
 * an end or the cheapest. Their points stay, so that none that they beat gets in. */
static void thin_out(etmax_front *front, const etmax_step *cheapest, size_t enough) {
    etmax_step *before = NULL;
    etmax_step *middle = NULL;
    for (etmax_step *after = etmax_first_step(&front->archive);
         after && front->archive.sequences > enough; after = after->next) {
        if (!after->sequence) {
            continue;
        }
        if (before && middle != cheapest &&
            etmax_saturating_add(before->point.earliness - after->point.earliness,
                                 after->point.tardiness - before->point.tardiness) <=
                front->spacing) {
            free(middle->sequence);
            middle->sequence = NULL;
            front->archive.sequences--;
        } else {
            before = middle;
        }
        middle = after;
    }
}

/* For many more sequences at once, as each pass goes through all the points. */
static void make_room(etmax_front *front) {
    const etmax_step *cheapest = cheapest_step(front);
    size_t enough = front->most_sequences - front->most_sequences / 32;
    thin_out(front, cheapest, enough);
    while (front->archive.sequences > enough) {
        front->spacing = etmax_saturating_add(front->spacing, front->spacing / 4 + 1);
        thin_out(front, cheapest, enough);
    }
}

bool etmax_front_record(etmax_front *front, etmax_point evaluation, const int32_t *sequence) {
    etmax_step step = {.point = etmax_in_axes(front->instance, evaluation)};
    if (etmax_step_over(&front->archive, step.point)) {
        return true;
    }
    step.sequence = etmax_duplicate(sequence, (size_t)front->instance->jobs, sizeof *sequence);
    bool recorded = step.sequence && etmax_add_step(&front->archive, step);
    if (front->archive.sequences > front->most_sequences) {
        make_room(front);
    }
    return recorded;
}

/* By how much a step's schedule can be delayed before it is as tardy as the next one. */
static int64_t useful_delay(const etmax_front *front, const etmax_step *step) {
    if (!etmax_delay_trades_evenly(front->instance) || !step->sequence) {
        return 0;
    }
    return (step->next ? step->next->point.tardiness - 1 : step->point.earliness) -
           step->point.tardiness;
}

static bool same_order(const etmax_front *front, const etmax_step *one, const etmax_step *other) {
    return one && other && one->sequence && other->sequence &&
           memcmp(one->sequence, other->sequence,
                  (size_t)front->instance->jobs * sizeof(int32_t)) == 0;
}

/* With job weights or deadlines each timing of an order is a step. The cheapest stays listed. */
static bool is_inside_stretch(const etmax_front *front, etmax_steps steps,
                              const etmax_step *cheapest) {
    return etmax_delay_trades_unevenly(front->instance) && steps.at != cheapest &&
           same_order(front, steps.before, steps.at) && same_order(front, steps.at, steps.at->next);
}

bool etmax_front_finish(etmax_front *front, bool complete) {
    const etmax_step *cheapest = cheapest_step(front);
    const etmax_steps first = {NULL, etmax_first_step(&front->archive)};
    int64_t delayed = 0;
    for (etmax_steps steps = first; steps.at; steps = etmax_next_steps(steps)) {
        delayed += useful_delay(front, steps.at) + is_inside_stretch(front, steps, cheapest);
    }
    front->complete = complete;
    front->abridged = delayed > etmax_min(MOST_DELAYED_POINTS,
                                          MOST_DELAYED_JOBS / etmax_max(front->instance->jobs, 1));
    size_t count = front->archive.count;
    front->listed =
        etmax_alloc(count + (front->abridged ? count : (size_t)delayed), sizeof *front->listed);
    for (etmax_steps steps = first; front->listed && steps.at; steps = etmax_next_steps(steps)) {
        if (!steps.at->sequence || (front->abridged && is_inside_stretch(front, steps, cheapest))) {
            continue;
        }
        etmax_point point = etmax_from_axes(front->instance, steps.at->point);
        int64_t longest = useful_delay(front, steps.at);
        int64_t stride = front->abridged ? etmax_max(longest, 1) : 1;
        for (int64_t delay = 0; delay <= longest; delay += stride) {
            front->listed[front->listed_count++] = (etmax_front_entry){
                {point.earliness - delay, point.tardiness + delay}, steps.at->sequence};
        }
    }
    return front->listed != NULL;
}

void etmax_front_free(etmax_front *front) {
    if (front) {
        etmax_staircase_clear(&front->archive);
        free(front->listed);
        etmax_instance_free(front->instance);
        free(front);
    }
}

/* The caller counts by rising earliness. */
static const etmax_front_entry *listed_at(const etmax_front *front, size_t point) {
    return &front->listed[front->listed_count - 1 - point];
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
    return point < etmax_front_points(front) ? listed_at(front, point)->point.earliness : 0;
}

int64_t etmax_front_max_tardiness(const etmax_front *front, size_t point) {
    return point < etmax_front_points(front) ? listed_at(front, point)->point.tardiness : 0;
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
    const etmax_front_entry *listed = listed_at(front, point);
    return etmax_schedule_within(front->instance, listed->sequence, listed->point.earliness,
                                 schedule, error);
}
