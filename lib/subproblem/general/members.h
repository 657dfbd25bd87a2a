/* The free jobs as members of the lattice's sets, numbered by the start of their windows. */
#ifndef ETMAX_SUBPROBLEM_GENERAL_MEMBERS_H
#define ETMAX_SUBPROBLEM_GENERAL_MEMBERS_H

#include "subproblem/general/question.h"

enum { ETMAX_SET_WORDS = 2, ETMAX_SET_BITS = 64 * ETMAX_SET_WORDS, ETMAX_MOST_MEMBERS = 8192 };

/* A set that a sequence may begin with. It holds all the members before etmax_first_with_bit(), and
 * has a bit for each of the next ones. The functions take a member's number less that first. */
typedef struct etmax_job_set {
    uint64_t words[ETMAX_SET_WORDS];
} etmax_job_set;

static inline bool etmax_set_has(etmax_job_set set, int32_t bit) {
    if ((uint32_t)bit >= ETMAX_SET_BITS) {
        return bit < 0;
    }
    return (bit < 64 ? set.words[0] : set.words[1]) >> bit % 64 & 1;
}

/* The first from this one on that is not in the set. */
static inline int32_t etmax_next_outside(etmax_job_set set, int32_t bit) {
    uint64_t low = bit < 64 ? ~set.words[0] >> bit : 0;
    if (low) {
        return bit + etmax_lowest_bit(low);
    }
    bit = bit < 64 ? 64 : bit;
    uint64_t high = bit < ETMAX_SET_BITS ? ~set.words[1] >> (bit - 64) : 0;
    return high ? bit + etmax_lowest_bit(high) : (int32_t)etmax_max(bit, ETMAX_SET_BITS);
}

/* The same in members, where `first` is the first one with a bit. */
static inline int32_t etmax_next_left(etmax_job_set set, int32_t first, int32_t member) {
    return first + etmax_next_outside(set, member - first);
}

static inline etmax_job_set etmax_without_first_bit(etmax_job_set set) {
    return (etmax_job_set){{set.words[0] >> 1 | set.words[1] << 63, set.words[1] >> 1}};
}

/* A member on one machine. */
typedef struct etmax_member_task {
    int64_t deadline;
    int64_t time;
    int32_t member;
} etmax_member_task;

typedef struct etmax_members {
    const etmax_fm_question *question;
    int32_t count;
    int32_t bits;                   /* that a set may use: at most ETMAX_SET_BITS */
    const int32_t *job;             /* of each member */
    int32_t *member;                /* of each job */
    etmax_member_task *by_deadline; /* see etmax_tasks_on() */
} etmax_members;

/* False when out of memory; close it in either case. */
bool etmax_members_open(etmax_members *members, const etmax_fm_question *question, int32_t bits);
void etmax_members_close(etmax_members *members);

/* For the question at hand, on a shop of at most ETMAX_MOST_MEMBERS jobs. */
void etmax_number_members(etmax_members *members);

/* For the sets of this size. In a long list the bits slide along, with about half of them set.
 */
static inline int32_t etmax_first_with_bit(const etmax_members *members, int32_t size) {
    return (int32_t)etmax_max(0,
                              etmax_min(size - members->bits / 2, members->count - members->bits));
}

/* Adds a member to a set of this size. False if the bits cannot hold the result. */
static inline bool etmax_extend_set(const etmax_members *members, int32_t size, int32_t member,
                                    etmax_job_set *set) {
    int32_t first = etmax_first_with_bit(members, size);
    int32_t bit = member - first;
    set->words[0] |= (uint64_t)(bit < 64) << bit % 64;
    set->words[1] |= (uint64_t)(bit >= 64) << bit % 64;
    if (etmax_first_with_bit(members, size + 1) == first) {
        return bit < members->bits;
    }
    bool holds_first = set->words[0] & 1;
    *set = etmax_without_first_bit(*set);
    return holds_first && bit < members->bits;
}

/* The members by their deadlines on a machine. */
static inline etmax_member_task *etmax_tasks_on(const etmax_members *members, int32_t machine) {
    return members->by_deadline + (size_t)machine * (size_t)members->count;
}

#endif
