/* Families and changeovers. A failed call may leave a family's name behind, which nothing shows. */
#include <inttypes.h>
#include <string.h>

#include "model/unused_families.h"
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

/* Adds the name unless `family`, from etmax_family_named(), has it already. Look all names up
 * before adding any: one that the instance has handed out may then move. */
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

static etmax_code find_machines(const etmax_instance *instance, size_t machine,
                                etmax_machine_range *range, etmax_error *error) {
    if (!instance) {
        return etmax_fail_null(error, "instance");
    }
    if (machine == ETMAX_ALL_MACHINES) {
        *range = (etmax_machine_range){0, instance->machines - 1};
    } else if (machine < (size_t)instance->machines) {
        *range = (etmax_machine_range){(int32_t)machine, (int32_t)machine};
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
    int32_t number = etmax_family_named(instance->changeovers, family);
    code = add_family(instance, family, &number, error);
    if (!code) {
        etmax_count_family_job(instance->changeovers, instance->family[job], -1);
        etmax_count_family_job(instance->changeovers, number, 1);
        instance->family[job] = number;
        etmax_tidy_families(instance);
    }
    return code;
}

etmax_code etmax_instance_set_changeover(etmax_instance *instance, size_t machine, const char *from,
                                         const char *to, int64_t time, etmax_error *error) {
    etmax_machine_range range;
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
    etmax_family_pair pair = {etmax_family_named(instance->changeovers, from),
                              etmax_family_named(instance->changeovers, to)};
    etmax_extent before = instance->extent;
    code = etmax_extend(instance, (etmax_extent){.longest_changeover = time}, error);
    code = code ? code : add_family(instance, from, &pair.from, error);
    code = code ? code : add_family(instance, to, &pair.to, error);
    if (!code && !etmax_list_changeover(instance->changeovers, pair, range, time)) {
        code = etmax_fail_memory(error);
    }
    if (code) {
        instance->extent = before;
        return code;
    }
    instance->extent.longest_changeover *= instance->changeovers->positive > 0;
    etmax_tidy_families(instance);
    return ETMAX_OK;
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
    etmax_code code = make_table(instance, error);
    code = code ? code : etmax_extend(instance, (etmax_extent){.longest_changeover = time}, error);
    if (!code) {
        instance->extent.longest_changeover = time;
        etmax_reset_changeovers(instance->changeovers, time);
    }
    return code;
}

/* Only the families with jobs matter, so this goes through the shorter of the two lists. */
static void set_up_machines(etmax_instance *instance, int32_t family, etmax_machine_range range) {
    etmax_changeovers *table = instance->changeovers;
    for (int32_t machine = range.first; machine <= range.last; machine++) {
        table->present[machine] = family;
    }
    bool by_job = instance->jobs < table->families.count;
    for (int32_t i = 0; i < etmax_min(instance->jobs, table->families.count); i++) {
        etmax_update_first_changeover(table, by_job ? instance->family[i] : i + 1, range);
    }
}

etmax_code etmax_instance_set_present_family(etmax_instance *instance, size_t machine,
                                             const char *family, etmax_error *error) {
    etmax_machine_range range;
    etmax_code code = find_machines(instance, machine, &range, error);
    if (code) {
        return code;
    }
    int32_t number = etmax_family_named(instance->changeovers, family);
    code = add_family(instance, family, &number, error);
    if (!code) {
        set_up_machines(instance, number, range);
        etmax_tidy_families(instance);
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
    int32_t before = etmax_family_named(instance->changeovers, from);
    int32_t after = etmax_family_named(instance->changeovers, to);
    if (before == ETMAX_NO_FAMILY || after == ETMAX_NO_FAMILY) { /* not named so far */
        return strcmp(from, to) == 0 ? 0 : etmax_common_changeover(instance->changeovers);
    }
    return etmax_changeover_on(etmax_changeover_of(instance->changeovers, before, after),
                               (int32_t)machine);
}
