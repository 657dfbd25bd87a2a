/* A section: up to 128 free jobs whose windows are near each other, numbered by the start of their
 * windows so that a set of them fits into two words. It may be all the free jobs.
 *
 * If not, it is a relaxation. The earlier jobs are left out, but may keep the machines busy until
 * their windows have closed. The later jobs are left out, and nothing is asked once one of them
 * could be next. */
#ifndef ETMAX_SUBPROBLEM_GENERAL_SECTION_H
#define ETMAX_SUBPROBLEM_GENERAL_SECTION_H

#include "subproblem/general/question.h"

enum { ETMAX_SET_WORDS = 2, ETMAX_SECTION_JOBS = 64 * ETMAX_SET_WORDS };

typedef struct etmax_job_set {
    uint64_t words[ETMAX_SET_WORDS];
} etmax_job_set;

static inline etmax_job_set etmax_set_with(etmax_job_set set, int32_t member) {
    set.words[0] |= (uint64_t)(member < 64) << member % 64;
    set.words[1] |= (uint64_t)(member >= 64) << member % 64;
    return set;
}

static inline bool etmax_set_has(etmax_job_set set, int32_t member) {
    return (member < 64 ? set.words[0] : set.words[1]) >> member % 64 & 1;
}

/* The first member from this one on that is not in the set, or ETMAX_SECTION_JOBS. */
static inline int32_t etmax_next_outside(etmax_job_set set, int32_t member) {
    uint64_t low = member < 64 ? ~set.words[0] >> member : 0;
    if (low) {
        return member + etmax_lowest_bit(low);
    }
    member = member < 64 ? 64 : member;
    uint64_t high = member < ETMAX_SECTION_JOBS ? ~set.words[1] >> (member - 64) : 0;
    return high ? member + etmax_lowest_bit(high) : ETMAX_SECTION_JOBS;
}

/* A member on one machine. */
typedef struct etmax_section_task {
    int64_t deadline;
    int64_t time;
    int32_t member;
} etmax_section_task;

typedef struct etmax_section {
    const etmax_fm_question *question;
    int32_t count;
    int32_t job[ETMAX_SECTION_JOBS]; /* of each member */
    int32_t *member;                 /* of each job, or ETMAX_NO_JOB */
    etmax_section_task *by_deadline; /* see etmax_tasks_on() */
    int64_t busy_until;              /* the jobs left out before it have ended; or -ETMAX_NEVER */
    int64_t open_from;               /* one left out after it may end; or ETMAX_NEVER */
} etmax_section;

/* False when out of memory; close it in either case. */
bool etmax_section_open(etmax_section *section, const etmax_fm_question *question);
void etmax_section_close(etmax_section *section);

/* Takes the jobs whose windows reach into these times, or as many of the first as there is room
 * for. */
void etmax_take_section(etmax_section *section, etmax_window times);

/* The members by their deadlines on a machine. */
static inline etmax_section_task *etmax_tasks_on(const etmax_section *section, int32_t machine) {
    return section->by_deadline + (size_t)machine * (size_t)section->count;
}

static inline bool etmax_section_is_whole(const etmax_section *section) {
    return section->count == section->question->shop->jobs;
}

#endif
