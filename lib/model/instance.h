/* The inside of an instance. Internally a job is an int32_t, and a sequence an array of them. */
#ifndef ETMAX_MODEL_INSTANCE_H
#define ETMAX_MODEL_INSTANCE_H

#include <etmax/rules.h>

#include "model/calendar.h"
#include "model/changeovers.h"
#include "model/features.h"
#include "support/arith.h"

enum { ETMAX_NO_JOB = -1 };

/* What the limit on total time is checked against. The sums and the latest times are exact. An edit
 * may leave the other maxima too high, until they would make a call fail. */
typedef struct etmax_extent {
    int64_t total_time;
    int64_t latest_ready;
    int64_t latest_release; /* 0 when the instance has no release times */
    int64_t farthest_due;   /* the greatest absolute due date, or start of a window */
    int64_t farthest_deadline;
    bool has_deadlines;
    int64_t greatest_job_weight; /* 0 stands for 1 */
    int64_t longest_changeover;  /* 0 when the instance has no changeovers */
    int64_t operations;
} etmax_extent;

/* What a job has agreed to besides its due date. */
typedef struct etmax_terms {
    int64_t width; /* of its due window */
    int64_t early_weight;
    int64_t late_weight;
    int64_t deadline;
} etmax_terms;

/* How many jobs use each rule. */
typedef struct etmax_rule_users {
    int32_t windows;
    int32_t weights; /* that are not both the integer 1 */
    int32_t deadlines;
} etmax_rule_users;

struct etmax_instance {
    int32_t jobs;
    int32_t machines;
    int32_t capacity; /* jobs that the arrays have room for */
    int64_t *time;    /* time[job * machines + machine] */
    int64_t *due;
    int64_t *release;
    int64_t *ready;
    int32_t *prefix;
    int32_t prefix_length;
    int64_t earliness_weight;
    int64_t tardiness_weight;
    bool waiting;
    int decimals;
    etmax_names names;         /* one for each job, or none */
    etmax_names machine_names; /* likewise */
    etmax_unit unit;
    etmax_calendar *calendar; /* or NULL */
    etmax_extent extent;

    etmax_terms *terms; /* of each job; NULL until one has any */
    etmax_rule_users users;
    bool releases_cannot_bind; /* only etmax_presolved() sets it */
    int weight_decimals;

    /* Both NULL until a family or a changeover is set. */
    int32_t *family; /* of each job */
    etmax_changeovers *changeovers;

    /* A job's serial number counts the jobs that were added before it, so no removal changes it. */
    int64_t *serial; /* NULL until a job is removed */
    int64_t removed;
};

static inline int64_t etmax_serial_of(const etmax_instance *instance, int32_t job) {
    return instance->serial ? instance->serial[job] : job;
}

/* The job with this serial number, or ETMAX_NO_JOB. */
int32_t etmax_job_with_serial(const etmax_instance *instance, int64_t serial);

/* The features that the instance states, or after etmax_presolved() those that can bind. */
static inline etmax_features etmax_features_of(const etmax_instance *instance) {
    bool released = instance->extent.latest_release > 0 && !instance->releases_cannot_bind;
    return (instance->extent.latest_ready > 0 ? ETMAX_WITH_READY_TIMES : 0U) |
           (instance->prefix_length > 0 ? ETMAX_WITH_PREFIX : 0U) |
           (instance->waiting ? ETMAX_WITH_WAITING : 0U) | (released ? ETMAX_WITH_RELEASES : 0U) |
           (instance->users.weights > 0 ? ETMAX_WITH_JOB_WEIGHTS : 0U) |
           (instance->users.windows > 0 ? ETMAX_WITH_DUE_WINDOWS : 0U) |
           (instance->users.deadlines > 0 ? ETMAX_WITH_DEADLINES : 0U) |
           (instance->extent.longest_changeover > 0 ? ETMAX_WITH_CHANGEOVERS : 0U);
}

static inline bool etmax_has(const etmax_instance *instance, etmax_features any) {
    return (etmax_features_of(instance) & any) != 0;
}

/* Whether a reason that was made for these features holds for the instance. */
static inline bool etmax_is_covered(const etmax_instance *instance, etmax_features covered) {
    return (etmax_features_of(instance) & ~covered) == 0;
}

/* Whether limits give every job a window of the same width, so that one order sorts both ends of
 * the windows in all questions. */
static inline bool etmax_has_equal_windows(const etmax_instance *instance) {
    return !(instance->users.windows | instance->users.weights | instance->users.deadlines);
}

static inline bool etmax_has_changeovers(const etmax_instance *instance) {
    return instance->extent.longest_changeover > 0;
}

static inline etmax_terms etmax_terms_of(const etmax_instance *instance, int32_t job) {
    return instance->terms ? instance->terms[job] : (etmax_terms){0, 1, 1, ETMAX_NO_DEADLINE};
}

/* The family that the machines have after a job, or at the start for ETMAX_NO_JOB. */
static inline int32_t etmax_family_after(const etmax_instance *instance, int32_t job) {
    if (!etmax_has_changeovers(instance)) {
        return ETMAX_NO_FAMILY;
    }
    return job == ETMAX_NO_JOB ? ETMAX_PRESENT_FAMILY : instance->family[job];
}

static inline int32_t etmax_last_of_prefix(const etmax_instance *instance) {
    return instance->prefix_length > 0 ? instance->prefix[instance->prefix_length - 1]
                                       : ETMAX_NO_JOB;
}

static inline const int64_t *etmax_job_times(const etmax_instance *instance, int32_t job) {
    return instance->time + (size_t)job * (size_t)instance->machines;
}

static inline int64_t etmax_work_of(const etmax_instance *instance, int32_t job) {
    int64_t work = 0;
    for (int32_t machine = 0; machine < instance->machines; machine++) {
        work += etmax_job_times(instance, job)[machine];
    }
    return work;
}

/* At most ETMAX_MAX_TIME. No job ends later, even when waiting; none is earlier by more; and none
 * is tardier by more than twice this. */
static inline int64_t etmax_span(const etmax_instance *instance) {
    const etmax_extent *extent = &instance->extent;
    return extent->total_time + extent->operations * extent->longest_changeover +
           etmax_max(extent->latest_ready, extent->latest_release) +
           etmax_max(extent->farthest_due, extent->farthest_deadline);
}

/* A common divisor of every time and date of the schedules that matter, and so of every earliness
 * and tardiness. It is the greatest of the data. But with job weights or deadlines, waits of any
 * length count. */
int64_t etmax_time_unit(const etmax_instance *instance);

/* Fails unless the sizes are within the public limits. */
etmax_code etmax_check_size(size_t jobs, size_t machines, etmax_error *error);

/* Fails unless the extent, times the greater weight, is within ETMAX_MAX_TIME. */
etmax_code etmax_check_extent(etmax_extent extent, int64_t earliness_weight,
                              int64_t tardiness_weight, etmax_error *error);

/* Adds the sums of `more` to the instance's extent, and raises its maxima to those of `more`.
 * Fails, and changes nothing, if the instance as it is now would then be past the limit. */
etmax_code etmax_extend(etmax_instance *instance, etmax_extent more, etmax_error *error);

/* The extent as the jobs make it now, in O(nm) time. It keeps the longest changeover. */
etmax_extent etmax_measure_jobs(const etmax_instance *instance);

/* The same, with the changeovers measured too. */
etmax_extent etmax_exact_extent(const etmax_instance *instance);

/* Fails unless there is an instance, and it has this job. */
etmax_code etmax_check_job(const etmax_instance *instance, size_t job, etmax_error *error);

/* Fails unless there is a time for each machine, and none is negative. Adds them to the extent. */
etmax_code etmax_measure_times(etmax_extent *extent, size_t job, const int64_t *times, size_t count,
                               size_t machines, etmax_error *error);

etmax_code etmax_check_release(size_t job, int64_t release, etmax_error *error);

/* Appends the name of the next "job" or "machine". Fails if it is missing, taken or not UTF-8. */
etmax_code etmax_add_name(etmax_names *names, const char *noun, const char *name,
                          etmax_error *error);

/* Gives a job that is being added the default terms, if the instance has any. */
void etmax_add_default_terms(etmax_instance *instance, int32_t job);

/* Takes a job's terms out of the counts of the rules' users. */
void etmax_forget_terms(etmax_instance *instance, int32_t job);

/* Makes every due window a plain due date. */
void etmax_close_due_windows(etmax_instance *instance);

#endif
