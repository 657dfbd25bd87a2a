#include "io/read/roles/machine_names.h"

#include <string.h>

#include "io/text/csv_name.h"

/* "Saw" for "Saw (min)", but "Saw (old)" stays. */
static etmax_text without_unit(etmax_text title) {
    const char *bracket = title.at;
    for (etmax_text rest = title; rest.at < rest.end; bracket = rest.at) {
        uint32_t character = etmax_fold_width(etmax_take_character(&rest));
        if (character == '(' || character == '[') {
            break;
        }
    }
    etmax_heading inside = etmax_classify_heading((etmax_text){bracket, title.end});
    return inside.unit || inside.clock ? etmax_trim((etmax_text){title.at, bracket}) : title;
}

/* A single letter may be a machine, unless it stands for the time in "p_saw" or "saw_h". */
static bool speaks_of_time(const etmax_word *word, bool joined) {
    etmax_sense sense = etmax_sense_of(word);
    bool timely = sense == ETMAX_SENSE_TIME || sense == ETMAX_SENSE_PROCESSING ||
                  etmax_unit_of(word, true) ||
                  etmax_is_listed(word, " on at in of for per cycle unit piece ");
    return timely && (word->text[1] || joined);
}

etmax_text etmax_machine_in(etmax_text title) {
    etmax_text whole = without_unit(title);
    etmax_text name = {whole.end, whole.end};
    etmax_text rest = whole;
    etmax_word word;
    for (const char *from = rest.at; etmax_take_word(&rest, &word); from = rest.at) {
        bool joined = *from == '_' || (rest.at < rest.end && *rest.at == '_');
        if (!speaks_of_time(&word, joined)) {
            while (from > whole.at && strchr(" _-:,/.", *from)) {
                from++;
            }
            name.at = name.at == whole.end ? from : name.at;
            name.end = rest.at;
            while (name.end < rest.end && strchr(")]>\"", *name.end)) {
                name.end++;
            }
        }
    }
    return name;
}

bool etmax_only_numbers_machine(etmax_text name, size_t machine) {
    bool numbered = false;
    for (etmax_word word; etmax_take_word(&name, &word);) {
        if (word.number < 0 ? !etmax_is_listed(&word, " p t m mc mach machine i j ")
                            : word.number != (int64_t)machine + 1) {
            return false;
        }
        numbered |= word.number >= 0;
    }
    return numbered;
}

etmax_code etmax_name_machines(const etmax_roles *roles, etmax_names *names) {
    bool telling = false;
    bool distinct = true;
    for (size_t machine = 0; distinct && machine < roles->machine_count; machine++) {
        const etmax_column *column = &roles->table->columns[roles->machines[machine]];
        etmax_cell name = {etmax_machine_in(column->title), column->quoted};
        bool alone = roles->machine_count == 1;
        name.text = etmax_text_is_empty(name.text) && !alone ? column->title : name.text;
        if (etmax_text_length(name.text) <= (size_t)alone) {
            distinct = false;
            break;
        }
        int32_t index = etmax_add_csv_name(names, name.text, name.quoted);
        if (index == ETMAX_NO_NAME) {
            return etmax_fail_memory(roles->table->reading->error);
        }
        distinct = (size_t)index == machine;
        telling |= !etmax_only_numbers_machine(name.text, machine);
    }
    if (!telling || !distinct) {
        etmax_names_clear(names);
    }
    return ETMAX_OK;
}
