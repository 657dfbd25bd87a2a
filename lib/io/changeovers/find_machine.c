#include "io/changeovers/find_machine.h"

#include "io/number.h"
#include "io/table/places.h"

/* "Saw" for "Saw (min)". */
static etmax_text without_brackets(etmax_text title) {
    const char *end = title.at;
    while (end < title.end && *end != '(' && *end != '[') {
        end++;
    }
    return etmax_trim((etmax_text){title.at, end});
}

/* Counts the headings that are the name, as they stand or else without what they have in brackets.
 */
static size_t match_headings(etmax_column_names titles, etmax_text name, size_t *machine) {
    size_t matches = 0;
    for (int loosely = 0; loosely < 2 && matches == 0; loosely++) {
        for (size_t i = 0; i < titles.count; i++) {
            etmax_text title = etmax_text_of(titles.names[i]);
            if (etmax_equal_ignoring_case(loosely ? without_brackets(title) : title, name)) {
                *machine = i;
                matches++;
            }
        }
    }
    return matches;
}

/* The number in "2", "2.0" or "M2", or 0. The last will not do if the machines' own headings count
 * in another way. */
static int64_t number_in(etmax_text name, etmax_column_names titles) {
    etmax_number number;
    if (etmax_parse_number(name, '.', &number) == ETMAX_NUMBER_EXACT) {
        return number.places == 0 ? number.digits : 0;
    }
    etmax_heading heading = etmax_classify_heading(name);
    if (heading.kind != ETMAX_HEADING_NUMBERED) {
        return 0;
    }
    if (heading.number >= 1 && (uint64_t)heading.number <= titles.count) {
        int64_t own =
            etmax_classify_heading(etmax_text_of(titles.names[heading.number - 1])).number;
        return own < 0 || own == heading.number ? heading.number : 0;
    }
    return heading.number;
}

static etmax_code refuse_unknown(const etmax_table *table, const etmax_record *record,
                                 size_t column, etmax_column_names titles, size_t machines) {
    etmax_phrase list = {""};
    for (size_t i = 0; i < titles.count; i++) {
        if (titles.names[i][0]) {
            etmax_list_name(&list, titles.names[i]);
        }
    }
    return etmax_refuse(table->reading, ETMAX_REMEDY_NONE,
                        "%s: '%s' is no machine; give a number from 1 to %zu%s%s",
                        etmax_place_of(table, record, column).text,
                        etmax_excerpt_of(etmax_cell_at(record, column).text).text, machines,
                        list.text[0] ? ", or one of " : "", list.text);
}

etmax_code etmax_find_machine(const etmax_table *table, const etmax_record *record, size_t column,
                              size_t machines, size_t *machine) {
    etmax_text name = etmax_cell_at(record, column).text;
    if (etmax_text_is_empty(name)) {
        return etmax_refuse(table->reading, ETMAX_REMEDY_NONE,
                            "%s: the cell is empty; name the machine in every row, or leave the "
                            "column out for all machines",
                            etmax_place_of(table, record, column).text);
    }
    etmax_column_names titles = table->reading->reader->shop.machines;
    titles.count = titles.count == machines ? machines : 0; /* or they are another shop's */
    size_t matches = match_headings(titles, name, machine);
    if (matches > 1) {
        return etmax_fail_cell(table, record, column, ETMAX_ERROR_FORMAT,
                               "is the heading of several machines; give a number from 1");
    }
    if (matches == 0) {
        int64_t number = number_in(name, titles);
        if (number < 1 || (uint64_t)number > machines) {
            return refuse_unknown(table, record, column, titles, machines);
        }
        *machine = (size_t)number - 1;
    }
    return ETMAX_OK;
}
