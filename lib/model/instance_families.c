/* Families and changeovers. A failed call may leave a family's name behind, which nothing shows. */
#include <inttypes.h>
#include <string.h>

#include "model/instance.h"
#include "support/alloc.h"
#include "support/error.h"
#include "support/unicode.h"

static etmax_code make_table(etmax_instance *instance, etmax_error *error) {
    if (instance->changeovers) {
        return ETMAX_OK;
    }
    int32_t *family = etmax_alloc_zeroed((size_t)instance->capacity, sizeof *family);
    etmax_changeovers *table = family ? etmax_changeovers_create(instance->machines) : NULL;
    if (!table) {
        free(family);
        return etmax_fail_memory(error);
    }
    instance->family = family;
    instance->changeovers = table;
    return ETMAX_OK;
}

/* Look all names up before adding any: one that the instance has handed out may then move. */
static int32_t known_family(const etmax_instance *instance, const char *name) {
    if (!instance->changeovers || !name) {
        return ETMAX_NO_FAMILY;
    }
    int32_t index = etmax_names_find(&instance->changeovers->families, name, strlen(name));
    return index == ETMAX_NO_NAME ? ETMAX_NO_FAMILY : index + 1;
}

/* Adds the name unless `family`, from known_family(), has it already. */
static etmax_code add_family(etmax_instance *instance, const char *name, int32_t *family,
                             etmax_error *error) {
    etmax_code code = make_table(instance, error);
    if (code || !name || *family != ETMAX_NO_FAMILY) {
        return code;
    }
    if (!*name) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "the name of a family is empty");
    }
    if (!etmax_is_utf8(etmax_text_of(name))) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "the name of a family is not UTF-8: '%s'",
                          name);
    }
    return etmax_intern_family(instance->changeovers, name, family) ? ETMAX_OK
                                                                    : etmax_fail_memory(error);
}

typedef struct machine_range {
    int32_t first;
    int32_t last;
} machine_range;

static etmax_code find_machines(const etmax_instance *instance, size_t machine,
                                machine_range *range, etmax_error *error) {
    if (!instance) {
        return etmax_fail_null(error, "instance");
    }
    if (machine == ETMAX_ALL_MACHINES) {
        *range = (machine_range){0, instance->machines - 1};
    } else if (machine < (size_t)instance->machines) {
        *range = (machine_range){(int32_t)machine, (int32_t)machine};
    } else {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT,
                          "the machine index is %zu; indices must be below %d", machine,
                          instance->machines);
    }
    return ETMAX_OK;
}

etmax_code etmax_instance_set_family(etmax_instance *instance, size_t job, const char *family,
                                     etmax_error *error) {
    etmax_code code = etmax_check_job(instance, job, error);
    if (code) {
        return code;
    }
    int32_t number = known_family(instance, family);
    code = add_family(instance, family, &number, error);
    if (!code) {
        instance->family[job] = number;
    }
    return code;
}

etmax_code etmax_instance_set_changeover(etmax_instance *instance, size_t machine, const char *from,
                                         const char *to, int64_t time, etmax_error *error) {
    machine_range range;
    etmax_code code = find_machines(instance, machine, &range, error);
    if (code) {
        return code;
    }
    if (!from || !to) {
        return etmax_fail_null(error, from ? "to" : "from");
    }
    if (time < 0) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT,
                          "the changeover from '%s' to '%s' is negative, %" PRId64, from, to, time);
    }
    etmax_extent extent = instance->extent;
    extent.longest_changeover = etmax_max(extent.longest_changeover, time);
    int32_t before = known_family(instance, from);
    int32_t after = known_family(instance, to);
    code =
        etmax_check_extent(extent, instance->earliness_weight, instance->tardiness_weight, error);
    code = code ? code : add_family(instance, from, &before, error);
    code = code ? code : add_family(instance, to, &after, error);
    if (!code && !etmax_list_changeover(instance->changeovers, before, after, range.first,
                                        range.last, time)) {
        code = etmax_fail_memory(error);
    }
    instance->extent = code ? instance->extent : extent;
    return code;
}

etmax_code etmax_instance_set_common_changeover(etmax_instance *instance, int64_t time,
                                                etmax_error *error) {
    if (!instance) {
        return etmax_fail_null(error, "instance");
    }
    if (time < 0) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "the changeover is negative, %" PRId64,
                          time);
    }
    etmax_extent extent = instance->extent;
    extent.longest_changeover = time;
    etmax_code code = make_table(instance, error);
    code = code ? code : etmax_adopt_extent(instance, extent, error);
    if (!code) {
        etmax_reset_changeovers(instance->changeovers, time);
    }
    return code;
}

etmax_code etmax_instance_set_present_family(etmax_instance *instance, size_t machine,
                                             const char *family, etmax_error *error) {
    machine_range range;
    etmax_code code = find_machines(instance, machine, &range, error);
    if (code) {
        return code;
    }
    int32_t number = known_family(instance, family);
    code = add_family(instance, family, &number, error);
    if (!code) {
        etmax_set_up_machines(instance->changeovers, number, range.first, range.last);
    }
    return code;
}

static const char *name_of(const etmax_instance *instance, int32_t family) {
    return family == ETMAX_NO_FAMILY
               ? NULL
               : etmax_names_get(&instance->changeovers->families, family - 1);
}

const char *etmax_instance_family(const etmax_instance *instance, size_t job) {
    bool valid = job < etmax_instance_jobs(instance) && instance->changeovers;
    return valid ? name_of(instance, instance->family[job]) : NULL;
}

const char *etmax_instance_present_family(const etmax_instance *instance, size_t machine) {
    bool valid = machine < etmax_instance_machines(instance) && instance->changeovers;
    return valid ? name_of(instance, instance->changeovers->present[machine]) : NULL;
}

int64_t etmax_instance_changeover(const etmax_instance *instance, size_t machine, const char *from,
                                  const char *to) {
    if (machine >= etmax_instance_machines(instance) || !instance->changeovers || !from || !to) {
        return 0;
    }
    int32_t before = known_family(instance, from);
    int32_t after = known_family(instance, to);
    if (before == ETMAX_NO_FAMILY || after == ETMAX_NO_FAMILY) { /* not named so far */
        return strcmp(from, to) == 0 ? 0 : etmax_common_changeover(instance->changeovers);
    }
    return etmax_changeover_row(instance->changeovers, before, after)[machine];
}
