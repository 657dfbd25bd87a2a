/* Changing and removing one job. Each call checks everything before it writes. */
#include <string.h>

#include "model/arrays.h"
#include "support/alloc.h"
#include "support/error.h"

etmax_code etmax_instance_set_job_times(etmax_instance *instance, size_t job, const int64_t *times,
                                        size_t machines, etmax_error *error) {
    etmax_code code =
        times ? etmax_check_job(instance, job, error) : etmax_fail_null(error, "times");
    if (code) {
        return code;
    }
    etmax_extent more = {0};
    code = etmax_measure_times(&more, job, times, machines, (size_t)instance->machines, error);
    more.total_time -= etmax_work_of(instance, (int32_t)job);
    code = code ? code : etmax_extend(instance, more, error);
    if (!code) {
        memcpy(instance->time + job * machines, times, machines * sizeof *times);
    }
    return code;
}

etmax_code etmax_instance_set_release_time(etmax_instance *instance, size_t job, int64_t release,
                                           etmax_error *error) {
    etmax_code code = etmax_check_job(instance, job, error);
    code = code ? code : etmax_check_release(job, release, error);
    code = code ? code : etmax_extend(instance, (etmax_extent){.latest_release = release}, error);
    if (code) {
        return code;
    }
    int64_t old = instance->release[job];
    instance->release[job] = release;
    if (release < old && old == instance->extent.latest_release) {
        int64_t latest = 0;
        for (int32_t other = 0; other < instance->jobs; other++) {
            latest = etmax_max(latest, instance->release[other]);
        }
        instance->extent.latest_release = latest;
    }
    return ETMAX_OK;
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
    if (instance->changeovers) {
        etmax_count_family_job(instance->changeovers, instance->family[job], -1);
    }
    etmax_remove_from_job_arrays(instance, job);
    instance->jobs--;
    instance->removed++;
    instance->extent = etmax_measure_jobs(instance);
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
