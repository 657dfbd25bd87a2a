#include <string.h>

#include "model/instance.h"
#include "support/error.h"

size_t etmax_instance_jobs(const etmax_instance *instance) {
    return instance ? (size_t)instance->jobs : 0;
}

size_t etmax_instance_machines(const etmax_instance *instance) {
    return instance ? (size_t)instance->machines : 0;
}

int64_t etmax_instance_time(const etmax_instance *instance, size_t job, size_t machine) {
    bool valid = job < etmax_instance_jobs(instance) && machine < (size_t)instance->machines;
    return valid ? etmax_job_times(instance, (int32_t)job)[machine] : 0;
}

int64_t etmax_instance_due(const etmax_instance *instance, size_t job) {
    return job < etmax_instance_jobs(instance) ? instance->due[job] : 0;
}

int64_t etmax_instance_release_time(const etmax_instance *instance, size_t job) {
    return job < etmax_instance_jobs(instance) ? instance->release[job] : 0;
}

int64_t etmax_instance_ready_time(const etmax_instance *instance, size_t machine) {
    return machine < etmax_instance_machines(instance) ? instance->ready[machine] : 0;
}

const char *etmax_instance_name(const etmax_instance *instance, size_t job) {
    bool named = instance && job < (size_t)instance->names.count;
    return named ? etmax_names_get(&instance->names, (int32_t)job) : NULL;
}

/* The job whose number from 1 is this text, or a negative value. */
static int32_t numbered_job(const char *text, int32_t jobs) {
    int32_t number = 0;
    for (; *text >= '0' && *text <= '9' && number <= jobs; text++) {
        number = 10 * number + (*text - '0');
    }
    return *text == '\0' && number <= jobs ? number - 1 : -1;
}

etmax_code etmax_instance_find_job(const etmax_instance *instance, const char *name, size_t *job,
                                   etmax_error *error) {
    if (!instance) {
        return etmax_fail_null(error, "instance");
    }
    if (!name || !job) {
        return etmax_fail_null(error, name ? "job" : "name");
    }
    int32_t found = instance->names.count ? etmax_names_find(&instance->names, name, strlen(name))
                                          : numbered_job(name, instance->jobs);
    if (found < 0) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "unknown job '%s'", name);
    }
    *job = (size_t)found;
    return ETMAX_OK;
}

int64_t etmax_instance_earliness_weight(const etmax_instance *instance) {
    return instance ? instance->earliness_weight : 0;
}

int64_t etmax_instance_tardiness_weight(const etmax_instance *instance) {
    return instance ? instance->tardiness_weight : 0;
}

bool etmax_instance_waiting(const etmax_instance *instance) {
    return instance && instance->waiting;
}

size_t etmax_instance_prefix_length(const etmax_instance *instance) {
    return instance ? (size_t)instance->prefix_length : 0;
}

size_t etmax_instance_prefix_job(const etmax_instance *instance, size_t position) {
    bool valid = position < etmax_instance_prefix_length(instance);
    return valid ? (size_t)instance->prefix[position] : 0;
}

int etmax_instance_decimals(const etmax_instance *instance) {
    return instance ? instance->decimals : 0;
}

static etmax_terms terms_or_zeros(const etmax_instance *instance, size_t job) {
    return job < etmax_instance_jobs(instance) ? etmax_terms_of(instance, (int32_t)job)
                                               : (etmax_terms){0};
}

int64_t etmax_instance_early_weight(const etmax_instance *instance, size_t job) {
    return terms_or_zeros(instance, job).early_weight;
}

int64_t etmax_instance_late_weight(const etmax_instance *instance, size_t job) {
    return terms_or_zeros(instance, job).late_weight;
}

int etmax_instance_weight_decimals(const etmax_instance *instance) {
    return instance ? instance->weight_decimals : 0;
}

int64_t etmax_instance_due_from(const etmax_instance *instance, size_t job) {
    return etmax_instance_due(instance, job) - terms_or_zeros(instance, job).width;
}

int64_t etmax_instance_deadline(const etmax_instance *instance, size_t job) {
    return terms_or_zeros(instance, job).deadline;
}
