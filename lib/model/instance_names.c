/* Naming the jobs and the machines. */
#include <string.h>

#include "model/instance.h"
#include "support/error.h"
#include "support/unicode.h"

etmax_code etmax_add_name(etmax_names *names, const char *noun, const char *name,
                          etmax_error *error) {
    int32_t next = names->count;
    if (!name || !*name) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT,
                          "%s %d has no name; name all the %ss or none", noun, next + 1, noun);
    }
    if (!etmax_is_utf8(etmax_text_of(name))) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "the name of %s %d is not UTF-8: '%s'", noun,
                          next + 1, name);
    }
    int32_t index = etmax_names_add(names, name, strlen(name));
    if (index == ETMAX_NO_NAME) {
        return etmax_fail_memory(error);
    }
    if (index != next) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "%ss %d and %d are both named '%s'", noun,
                          index + 1, next + 1, name);
    }
    return ETMAX_OK;
}

static etmax_code replace_names(etmax_names *kept, const char *noun, int32_t wanted,
                                const char *const *names, size_t count, etmax_error *error) {
    if (count > 0 && !names) {
        return etmax_fail_null(error, "names");
    }
    if (count > 0 && count != (size_t)wanted) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "%zu names given for %d %ss", count, wanted,
                          noun);
    }
    etmax_names list = {0};
    for (size_t i = 0; i < count; i++) {
        etmax_code code = etmax_add_name(&list, noun, names[i], error);
        if (code) {
            etmax_names_clear(&list);
            return code;
        }
    }
    etmax_names_clear(kept);
    *kept = list;
    return ETMAX_OK;
}

etmax_code etmax_instance_set_names(etmax_instance *instance, const char *const *names,
                                    size_t count, etmax_error *error) {
    return instance ? replace_names(&instance->names, "job", instance->jobs, names, count, error)
                    : etmax_fail_null(error, "instance");
}

etmax_code etmax_instance_set_machine_names(etmax_instance *instance, const char *const *names,
                                            size_t count, etmax_error *error) {
    return instance ? replace_names(&instance->machine_names, "machine", instance->machines, names,
                                    count, error)
                    : etmax_fail_null(error, "instance");
}

const char *etmax_instance_machine_name(const etmax_instance *instance, size_t machine) {
    return instance && machine < (size_t)instance->machine_names.count
               ? etmax_names_get(&instance->machine_names, (int32_t)machine)
               : NULL;
}
