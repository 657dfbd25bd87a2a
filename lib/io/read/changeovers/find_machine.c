#include "io/read/changeovers/find_machine.h"

#include "io/read/roles/machine_names.h"
#include "io/read/table/places.h"
#include "io/text/number.h"

/* Counts the machines that have the name, as it stands or else without its words for time. */
static size_t match_names(const etmax_names *names, etmax_text name, size_t *machine) {
    size_t matches = 0;
    for (int loosely = 0; loosely < 2 && matches == 0; loosely++) {
        etmax_text wanted = loosely ? etmax_machine_in(name) : name;
        for (int32_t i = 0; i < names->count; i++) {
            if (etmax_equal_ignoring_case(etmax_text_of(etmax_names_get(names, i)), wanted)) {
                *machine = (size_t)i;
                matches++;
            }
        }
    }
    return matches;
}

/* The number in "2", "2.0" or "M2", or 0. The last will not do if the machines' own names count
 * in another way. */
static int64_t number_in(etmax_text name, const etmax_names *names) {
    etmax_number number;
    if (etmax_parse_number(name, '.', &number) == ETMAX_NUMBER_EXACT) {
        return number.places == 0 ? number.digits : 0;
    }
    etmax_heading heading = etmax_classify_heading(name);
    if (heading.kind != ETMAX_HEADING_NUMBERED) {
        return 0;
    }
    if (heading.number >= 1 && heading.number <= names->count) {
        int64_t own = etmax_classify_heading(
                          etmax_text_of(etmax_names_get(names, (int32_t)heading.number - 1)))
                          .number;
        return own < 0 || own == heading.number ? heading.number : 0;
    }
    return heading.number;
}

static etmax_code refuse_unknown(const etmax_table *table, const etmax_record *record,
                                 size_t column, const etmax_names *names, size_t machines) {
    etmax_phrase list = {""};
    for (int32_t i = 0; i < names->count; i++) {
        etmax_list_name(&list, etmax_names_get(names, i));
    }
    return etmax_refuse(table->reading, ETMAX_REMEDY_NONE,
                        "%s: '%s' is no machine; give a number from 1 to %zu%s%s",
                        etmax_place_of(table, record, column).text,
                        etmax_excerpt_of(etmax_cell_at(record, column).text).text, machines,
                        list.text[0] ? ", or one of " : "", list.text);
}

etmax_code etmax_find_machine(const etmax_table *table, const etmax_record *record, size_t column,
                              const etmax_instance *instance, size_t *machine) {
    etmax_text name = etmax_cell_at(record, column).text;
    if (etmax_text_is_empty(name)) {
        return etmax_refuse(table->reading, ETMAX_REMEDY_NONE,
                            "%s: the cell is empty; name the machine in every row, or leave the "
                            "column out for all machines",
                            etmax_place_of(table, record, column).text);
    }
    const etmax_names *names = &instance->machine_names;
    size_t machines = (size_t)instance->machines;
    size_t matches = match_names(names, name, machine);
    if (matches > 1) {
        return etmax_fail_cell(table, record, column, ETMAX_ERROR_FORMAT,
                               "is the name of several machines; give a number from 1");
    }
    if (matches == 0) {
        int64_t number = number_in(name, names);
        if (number < 1 || (uint64_t)number > machines) {
            return refuse_unknown(table, record, column, names, machines);
        }
        *machine = (size_t)number - 1;
    }
    return ETMAX_OK;
}
