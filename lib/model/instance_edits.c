/* Changing and removing one job. Each call checks everything before it writes. */
#include <string.h>

#include "model/instance.h"
#include "support/alloc.h"
#include "support/error.h"

static int64_t work_of(const etmax_instance *instance, int32_t job) {
    int64_t work = 0;
    for (int32_t machine = 0; machine < instance->machines; machine++) {
        work += etmax_job_times(instance, job)[machine];
    }
    return work;
}

etmax_code etmax_instance_set_job_times(etmax_instance *instance, size_t job, const int64_t *times,
                                        size_t machines, etmax_error *error) {
    etmax_code code =
        times ? etmax_check_job(instance, job, error) : etmax_fail_null(error, "times");
    if (code) {
        return code;
    }
    etmax_extent extent = instance->extent;
    extent.total_time -= work_of(instance, (int32_t)job);
    code = etmax_measure_times(&extent, job, times, machines, (size_t)instance->machines, error);
    code = code ? code : etmax_adopt_extent(instance, extent, error);
    if (!code) {
        memcpy(instance->time + job * machines, times, machines * sizeof *times);
    }
    return code;
}

etmax_code etmax_instance_set_release_time(etmax_instance *instance, size_t job, int64_t release,
                                           etmax_error *error) {
    etmax_code code = etmax_check_job(instance, job, error);
    code = code ? code : etmax_check_release(job, release, error);
    if (code) {
        return code;
    }
    etmax_extent extent = instance->extent;
    if (release < extent.latest_release && instance->release[job] == extent.latest_release) {
        extent.latest_release = 0;
        for (size_t other = 0; other < (size_t)instance->jobs; other++) {
            extent.latest_release =
                etmax_max(extent.latest_release, other == job ? 0 : instance->release[other]);
        }
    }
    extent.latest_release = etmax_max(extent.latest_release, release);
    code = etmax_adopt_extent(instance, extent, error);
    if (!code) {
        instance->release[job] = release;
    }
    return code;
}

/* So that the jobs of the past do not count against the limit on total time. */
static void measure_again(etmax_instance *instance) {
    etmax_extent extent = {
        .latest_ready = instance->extent.latest_ready,
        .longest_changeover = instance->extent.longest_changeover,
        .operations = (int64_t)instance->jobs * instance->machines,
        .has_had_deadlines = instance->users.deadlines > 0,
        .greatest_job_weight = etmax_power_of_ten(instance->weight_decimals), /* of the next job */
    };
    for (int32_t job = 0; job < instance->jobs; job++) {
        etmax_terms terms = etmax_terms_of(instance, job);
        int64_t due = instance->due[job];
        extent.total_time += work_of(instance, job);
        extent.latest_release = etmax_max(extent.latest_release, instance->release[job]);
        extent.farthest_due = etmax_max(extent.farthest_due, etmax_max(due, terms.width - due));
        extent.greatest_job_weight =
            etmax_max(extent.greatest_job_weight, etmax_max(terms.early_weight, terms.late_weight));
        if (terms.deadline != ETMAX_NO_DEADLINE) {
            extent.farthest_deadline =
                etmax_max(extent.farthest_deadline, etmax_magnitude(terms.deadline));
        }
    }
    instance->extent = extent;
}

static void remove_from_prefix(etmax_instance *instance, int32_t job) {
    int32_t kept = 0;
    for (int32_t position = 0; position < instance->prefix_length; position++) {
        int32_t fixed = instance->prefix[position];
        if (fixed != job) {
            instance->prefix[kept++] = fixed - (fixed > job);
        }
    }
    instance->prefix_length = kept;
}

/* For an array with an item of this size for each job, or NULL. */
static void close_gap(const etmax_instance *instance, size_t job, void *items, size_t size) {
    if (items) {
        char *gap = (char *)items + job * size;
        memmove(gap, gap + size, ((size_t)instance->jobs - job - 1) * size);
    }
}

etmax_code etmax_instance_remove_job(etmax_instance *instance, size_t job, etmax_error *error) {
    etmax_code code = etmax_check_job(instance, job, error);
    if (code) {
        return code;
    }
    if (!instance->serial) {
        instance->serial = etmax_alloc((size_t)instance->capacity, sizeof *instance->serial);
        if (!instance->serial) {
            return etmax_fail_memory(error);
        }
        for (int32_t each = 0; each < instance->jobs; each++) {
            instance->serial[each] = each;
        }
    }
    remove_from_prefix(instance, (int32_t)job);
    etmax_forget_terms(instance, (int32_t)job);
    if (instance->names.count > 0) {
        etmax_names_remove(&instance->names, (int32_t)job);
    }
    close_gap(instance, job, instance->time, (size_t)instance->machines * sizeof *instance->time);
    close_gap(instance, job, instance->due, sizeof *instance->due);
    close_gap(instance, job, instance->release, sizeof *instance->release);
    close_gap(instance, job, instance->terms, sizeof *instance->terms);
    close_gap(instance, job, instance->family, sizeof *instance->family);
    close_gap(instance, job, instance->serial, sizeof *instance->serial);
    instance->jobs--;
    instance->removed++;
    measure_again(instance);
    return ETMAX_OK;
}

int32_t etmax_job_with_serial(const etmax_instance *instance, int64_t serial) {
    int64_t low = etmax_max(0, serial - instance->removed);
    for (int64_t high = etmax_min(serial + 1, instance->jobs); low < high;) {
        int32_t middle = (int32_t)(low + (high - low) / 2);
        if (etmax_serial_of(instance, middle) == serial) {
            return middle;
        }
        if (etmax_serial_of(instance, middle) < serial) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return ETMAX_NO_JOB;
}
