/* Deciding a long segment by its two ends alone. All that they share is the idle time that machine
 * 2 can afford: what the front takes, the back cannot have. */
#include <string.h>

#include "bnb/pair/feed.h"

/* The pools are small enough for a job from neither to lie between them. */
static void fill_pool(etmax_feed *feed, const etmax_segment *segment, etmax_end end) {
    feed->size = (int)etmax_min(ETMAX_FEED_POOL, (segment->count - 1) / 2);
    for (int index = 0; index <= feed->size; index++) {
        int32_t j = segment->by_release[end == ETMAX_FRONT ? index : segment->count - 1 - index];
        const etmax_pair_job *job = &segment->pair->job[j];
        etmax_feed_job entry = {job->first, job->second, etmax_release(segment, job), j};
        if (end == ETMAX_BACK) {
            entry = (etmax_feed_job){job->second, job->first,
                                     job->second - job->due - segment->tardiness, j};
        }
        feed->next_release = entry.release;
        if (index < feed->size) {
            feed->pool[index] = entry;
        }
    }
}

static void open_front(etmax_feed *feed, const etmax_segment *segment, int64_t *allowed) {
    feed->rule = ETMAX_FEED_WAITING;
    fill_pool(feed, segment, ETMAX_FRONT);
    /* The front's idle time comes before any job outside the pool, the next one among them. */
    etmax_find_allowed_idle(segment, allowed);
    feed->start = (etmax_feed_state){0, segment->first_free, segment->second_free,
                                     allowed[segment->by_release[feed->size]]};
}

static void open_back(etmax_feed *feed, const etmax_segment *segment) {
    feed->rule = ETMAX_FEED_BACKWARD;
    fill_pool(feed, segment, ETMAX_BACK);
    int64_t end = etmax_deadline(segment, &segment->pair->job[segment->by_due[segment->count - 1]]);
    feed->start = (etmax_feed_state){0, -end, -segment->first_free - segment->first_total,
                                     end - segment->second_free - segment->second_total};
}

/* Puts both ends in place, and tries to order the jobs between them. */
static bool finish(etmax_pair_search *search, const etmax_segment *segment, const etmax_feed *front,
                   const etmax_feed *back, uint64_t effort, int32_t *order) {
    etmax_segment rest = *segment;
    uint8_t *between = search->survey.ends;
    memset(between, true, (size_t)rest.pair->count);
    for (int index = 0; index < back->length; index++) {
        order[rest.count - 1] = back->found[index];
        between[back->found[index]] = false;
        etmax_segment_settle(&rest, back->found[index], ETMAX_BACK);
    }
    for (int index = 0; index < front->length; index++) {
        order[index] = front->found[index];
        between[front->found[index]] = false;
        etmax_segment_settle(&rest, front->found[index], ETMAX_FRONT);
    }
    rest.count = segment->count;
    rest = etmax_segment_subset(&rest, between, true, search->room);
    return etmax_branch_at_ends(search, &rest, ETMAX_GUIDE_JOHNSON, effort,
                                order + front->length) == ETMAX_FOUND &&
           etmax_segment_solved_by(segment, order);
}

/* Looks for a front and a back that fit together, with ever less idle time for the front. */
static etmax_answer match_ends(etmax_pair_search *search, etmax_feed *front, etmax_feed *back,
                               uint64_t deadline) {
    int64_t slack = back->start.spare;
    etmax_answer answer = etmax_search_feed(search, back, deadline);
    while (answer == ETMAX_FOUND) {
        answer =
            front->start.spare < 0 ? ETMAX_REFUTED : etmax_search_feed(search, front, deadline);
        if (answer != ETMAX_FOUND) {
            break;
        }
        int64_t idle = front->start.spare - front->spare;
        if (idle + back->start.spare - back->spare <= slack) {
            break;
        }
        etmax_feed narrower = *back;
        narrower.start.spare = slack - idle;
        answer = etmax_search_feed(search, &narrower, deadline);
        if (answer != ETMAX_REFUTED) {
            *back = narrower;
            break;
        }
        front->start.spare = idle - 1;
        answer = ETMAX_FOUND;
    }
    return answer;
}

etmax_answer etmax_search_fringes(etmax_pair_search *search, const etmax_segment *segment,
                                  uint64_t effort, int32_t *order) {
    etmax_feed front;
    etmax_feed back;
    open_front(&front, segment, search->survey.scratch);
    open_back(&back, segment);
    int64_t slack = back.start.spare;
    etmax_answer answer = match_ends(search, &front, &back, search->effort + effort);
    if (answer != ETMAX_FOUND) {
        return answer;
    }
    etmax_feed guess = front;
    guess.rule = segment->waiting ? ETMAX_FEED_WAITING : ETMAX_FEED_GUESSING;
    guess.start.spare = etmax_min(front.start.spare, slack - (back.start.spare - back.spare));
    answer = etmax_search_feed(search, &guess, search->effort + effort);
    if (answer != ETMAX_FOUND && !segment->waiting) {
        guess = front;
        guess.rule = ETMAX_FEED_UNWAITING;
        answer = etmax_search_feed(search, &guess, search->effort + effort);
        if (answer == ETMAX_REFUTED) {
            return answer;
        }
    }
    bool found = answer == ETMAX_FOUND && guess.length + back.length > 0 &&
                 finish(search, segment, &guess, &back, effort, order);
    return found ? ETMAX_FOUND : ETMAX_UNDECIDED;
}
