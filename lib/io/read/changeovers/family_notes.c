#include "io/read/changeovers/family_notes.h"

#include <string.h>

#include "io/read/table/places.h"

static bool add(etmax_names *names, const char *name) {
    return !name || etmax_names_add(names, name, strlen(name)) != ETMAX_NO_NAME;
}

static void note_difference(etmax_reader *reader, const etmax_names *these,
                            const etmax_names *those, const char *lead) {
    etmax_phrase list = {""};
    for (int32_t i = 0; i < these->count; i++) {
        const char *name = etmax_names_get(these, i);
        if (etmax_names_find(those, name, strlen(name)) == ETMAX_NO_NAME) {
            etmax_list_name(&list, name);
        }
    }
    if (list.text[0]) {
        etmax_note(reader, "%s: %s", lead, list.text);
    }
}

etmax_code etmax_note_families(const etmax_reading *reading, const etmax_names *listed,
                               const etmax_instance *instance) {
    etmax_names used = {0};
    bool added = true;
    for (size_t job = 0; added && job < (size_t)instance->jobs; job++) {
        added = add(&used, etmax_instance_family(instance, job));
    }
    bool of_jobs = used.count > 0;
    for (size_t machine = 0; added && machine < (size_t)instance->machines; machine++) {
        added = add(&used, etmax_instance_present_family(instance, machine));
    }
    if (added && !of_jobs) {
        etmax_note(reading->reader, "no job has a family, so the changeovers have no effect");
        etmax_suggest(reading->reader, ETMAX_REMEDY_FAMILY_COLUMN);
    } else if (added) {
        note_difference(reading->reader, listed, &used, "families that no job has");
        /* A table of exceptions to other changeovers need not list every family. */
        if (!etmax_has_changeovers(instance)) {
            note_difference(reading->reader, &used, listed,
                            "families that are not listed, and so need no changeover");
        }
    }
    etmax_names_clear(&used);
    return added ? ETMAX_OK : etmax_fail_memory(reading->error);
}
