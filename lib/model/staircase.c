#include "model/staircase.h"

#include "support/alloc.h"
#include "support/random.h"

/* A parent's is above its children's. Being a hash, it keeps the tree shallow on any input. */
static uint64_t priority(const etmax_step *step) {
    return etmax_mix((uint64_t)step->point.tardiness);
}

static etmax_step **link_towards(etmax_step *from, const etmax_step *step) {
    return &from->child[step->point.tardiness > from->point.tardiness];
}

/* Its place is where the priorities fall below its own. The subtree there splits in two. */
static void attach(etmax_staircase *staircase, etmax_step *step) {
    etmax_step **link = &staircase->root;
    while (*link && priority(*link) > priority(step)) {
        link = link_towards(*link, step);
    }
    etmax_step **ends[2] = {&step->child[0], &step->child[1]};
    for (etmax_step *rest = *link; rest;) {
        bool after = rest->point.tardiness > step->point.tardiness;
        *ends[after] = rest;
        ends[after] = &rest->child[!after];
        rest = *ends[after];
    }
    *ends[0] = *ends[1] = NULL;
    *link = step;
    staircase->count++;
    staircase->sequences += step->sequence != NULL;
}

/* Merges its two subtrees in its place. Returns the next step. */
static etmax_step *discard(etmax_staircase *staircase, etmax_step *step) {
    etmax_step **link = &staircase->root;
    while (*link != step) {
        link = link_towards(*link, step);
    }
    etmax_step *sides[2] = {step->child[0], step->child[1]};
    while (sides[0] && sides[1]) {
        bool after = priority(sides[1]) > priority(sides[0]);
        *link = sides[after];
        link = &sides[after]->child[!after];
        sides[after] = *link;
    }
    *link = sides[0] ? sides[0] : sides[1];
    staircase->count--;
    staircase->sequences -= step->sequence != NULL;
    etmax_step *next = step->next;
    free(step->sequence);
    free(step);
    return next;
}

void etmax_staircase_clear(etmax_staircase *staircase) {
    for (etmax_step *step = etmax_first_step(staircase); step;) {
        step = discard(staircase, step);
    }
}

static etmax_steps find(const etmax_staircase *staircase, int64_t most_earliness,
                        int64_t least_tardiness) {
    etmax_steps found = {NULL, NULL};
    for (etmax_step *step = staircase->root; step;) {
        bool is_before =
            step->point.earliness > most_earliness || step->point.tardiness < least_tardiness;
        *(is_before ? &found.before : &found.at) = step;
        step = step->child[is_before];
    }
    return found;
}

etmax_steps etmax_steps_from_tardiness(const etmax_staircase *staircase, int64_t least) {
    return find(staircase, INT64_MAX, least);
}

etmax_steps etmax_steps_from_earliness(const etmax_staircase *staircase, int64_t most) {
    return find(staircase, most, INT64_MIN);
}

static bool holds(const etmax_staircase *staircase, etmax_point corner, etmax_point other) {
    return staircase->attained ? etmax_within(corner, other) : etmax_within(other, corner);
}

const etmax_step *etmax_step_over(const etmax_staircase *staircase, etmax_point point) {
    etmax_steps found = staircase->attained
                            ? etmax_steps_from_earliness(staircase, point.earliness)
                            : etmax_steps_from_tardiness(staircase, point.tardiness);
    return found.at && holds(staircase, found.at->point, point) ? found.at : NULL;
}

bool etmax_add_step(etmax_staircase *staircase, etmax_step step) {
    etmax_point point = step.point;
    bool known = etmax_step_over(staircase, point) != NULL;
    etmax_step *added = known ? NULL : etmax_duplicate(&step, 1, sizeof step);
    if (!added) {
        free(step.sequence);
        return known;
    }
    etmax_steps place = staircase->attained
                            ? etmax_steps_from_tardiness(staircase, point.tardiness)
                            : etmax_steps_from_earliness(staircase, point.earliness);
    while (place.at && holds(staircase, point, place.at->point)) {
        place.at = discard(staircase, place.at);
    }
    added->next = place.at;
    if (place.before) {
        place.before->next = added;
    }
    attach(staircase, added);
    return true;
}
