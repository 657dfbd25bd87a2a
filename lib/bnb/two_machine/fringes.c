#include "bnb/two_machine/fringes.h"

#include <string.h>

#include "bnb/two_machine/fringe_search.h"
#include "support/alloc.h"

/* A fringe, and the latest solution found for it. */
typedef struct side {
    etmax_fringe fringe;
    etmax_fringe_solution found;
} side;

bool etmax_fringes_open(etmax_fringes *fringes, etmax_f2_context *context,
                        etmax_ends_search *middle) {
    *fringes = (etmax_fringes){context, middle, {NULL}, etmax_alloc_lists(&context->shop)};
    return fringes->lists != NULL;
}

void etmax_fringes_close(etmax_fringes *fringes) {
    etmax_fringe_table_close(&fringes->table);
    free(fringes->lists);
}

/* The pools are small enough for a job from neither to lie between them. */
static void fill_pool(etmax_fringe *fringe, const etmax_segment *segment, etmax_end end) {
    fringe->size = (int)etmax_min(ETMAX_FRINGE_POOL, (segment->count - 1) / 2);
    fringe->longest_first = segment->shop->longest_first;
    for (int index = 0; index <= fringe->size; index++) {
        int32_t j = end == ETMAX_FRONT ? segment->by_release[index]
                                       : segment->by_latest_start[segment->count - 1 - index];
        const etmax_f2_job *job = &segment->shop->job[j];
        etmax_fringe_job entry = {job->first, job->second, etmax_release(job), j};
        if (end == ETMAX_BACK) {
            entry = (etmax_fringe_job){job->second, job->first, -etmax_latest_start(job), j};
        }
        fringe->next_release = entry.release;
        if (index < fringe->size) {
            fringe->pool[index] = entry;
        }
    }
    etmax_point limits = segment->shop->limits; /* each pool depends on one of them */
    fringe->version = end == ETMAX_FRONT ? limits.earliness : limits.tardiness;
}

/* The most idle time that machine 2 can have before a job starts. That comes before the end of
 * every set of earliest deadlines that holds the job. */
static int64_t allowed_idle(const etmax_segment *segment, int32_t before) {
    int64_t work = segment->second_free + segment->second_total;
    int64_t slack = INT64_MAX;
    for (const int32_t *j = segment->by_deadline + segment->count - 1;; j--) {
        slack = etmax_min(slack, etmax_deadline(segment, &segment->shop->job[*j]) - work);
        if (*j == before) {
            return slack;
        }
        work -= segment->shop->job[*j].second;
    }
}

static void open_front(etmax_fringe *fringe, const etmax_segment *segment) {
    fringe->mode = ETMAX_FRINGE_WAITING;
    fill_pool(fringe, segment, ETMAX_FRONT);
    /* The front's idle time comes before any job outside the pool, the next one among them. */
    fringe->root = (etmax_fringe_node){0, segment->first_free, segment->second_free,
                                       allowed_idle(segment, segment->by_release[fringe->size])};
}

static void open_back(etmax_fringe *fringe, const etmax_segment *segment) {
    fringe->mode = ETMAX_FRINGE_BACKWARD;
    fill_pool(fringe, segment, ETMAX_BACK);
    int64_t end = etmax_last_deadline(segment);
    fringe->root = (etmax_fringe_node){0, -end, -segment->first_free - segment->first_total,
                                       end - segment->second_free - segment->second_total};
}

static etmax_answer search_side(etmax_fringes *fringes, side *at, uint64_t deadline) {
    return etmax_search_fringe(fringes->context, &fringes->table, &at->fringe, deadline,
                               &at->found);
}

/* Puts both ends in place, and tries to order the jobs between them. */
static bool fill_middle(etmax_fringes *fringes, const etmax_segment *segment,
                        const etmax_fringe_solution *front, const etmax_fringe_solution *back,
                        uint64_t effort, int32_t *order) {
    etmax_segment rest = *segment;
    uint8_t *between = fringes->context->marks;
    memset(between, true, (size_t)rest.shop->count);
    for (int index = 0; index < back->length; index++) {
        order[rest.count - 1] = back->jobs[index];
        between[back->jobs[index]] = false;
        etmax_segment_settle(&rest, back->jobs[index], ETMAX_BACK);
    }
    for (int index = 0; index < front->length; index++) {
        if (!between[front->jobs[index]]) { /* a very wide window can be in both pools */
            return false;
        }
        order[index] = front->jobs[index];
        between[front->jobs[index]] = false;
        etmax_segment_settle(&rest, front->jobs[index], ETMAX_FRONT);
    }
    rest.count = segment->count;
    rest = etmax_segment_subset(&rest, between, true, fringes->lists);
    return etmax_branch_at_ends(fringes->middle, &rest, ETMAX_F2_BY_JOHNSON, effort,
                                order + front->length) == ETMAX_FOUND &&
           etmax_segment_solved_by(segment, order);
}

/* Looks for a front and a back that fit together. If no back fits in what a front leaves of the
 * slack, the front of every solution idles less than that one. */
static etmax_answer match_sides(etmax_fringes *fringes, side *front, side *back,
                                uint64_t deadline) {
    int64_t slack = back->fringe.root.spare;
    etmax_answer answer = search_side(fringes, back, deadline);
    while (answer == ETMAX_FOUND) {
        answer =
            front->fringe.root.spare < 0 ? ETMAX_REFUTED : search_side(fringes, front, deadline);
        if (answer != ETMAX_FOUND || front->found.idle + back->found.idle <= slack) {
            return answer;
        }
        back->fringe.root.spare = slack - front->found.idle;
        etmax_answer narrower = search_side(fringes, back, deadline);
        if (narrower != ETMAX_REFUTED) {
            return narrower;
        }
        front->fringe.root.spare = front->found.idle - 1;
    }
    return answer;
}

etmax_answer etmax_search_fringes(etmax_fringes *fringes, const etmax_segment *segment,
                                  uint64_t effort, int32_t *order) {
    const etmax_f2_context *context = fringes->context;
    side front = {0};
    side back = {0};
    open_front(&front.fringe, segment);
    open_back(&back.fringe, segment);
    int64_t slack = back.fringe.root.spare;
    etmax_answer answer = match_sides(fringes, &front, &back, context->effort + effort);
    if (answer != ETMAX_FOUND) {
        return answer;
    }
    if (!segment->waiting) {
        front.fringe.mode = ETMAX_FRINGE_NO_WAITING;
        answer = search_side(fringes, &front, context->effort + effort);
        if (answer != ETMAX_FOUND) {
            return answer;
        }
    }
    if (front.found.idle + back.found.idle > slack) {
        front.fringe.root.spare = etmax_min(front.fringe.root.spare, slack - back.found.idle);
        answer = search_side(fringes, &front, context->effort + effort);
    }
    bool found = answer == ETMAX_FOUND && front.found.length + back.found.length > 0 &&
                 fill_middle(fringes, segment, &front.found, &back.found, effort, order);
    return found ? ETMAX_FOUND : ETMAX_UNDECIDED;
}
