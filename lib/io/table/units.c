#include "io/table/units.h"

#include "io/table/places.h"
#include "io/table/words.h"
#include "support/alloc.h"

const char *etmax_take_unit(etmax_text *text) {
    etmax_text suffix = {text->end, text->end};
    while (suffix.at > text->at && (suffix.at[-1] | 0x20) >= 'a' && (suffix.at[-1] | 0x20) <= 'z') {
        suffix.at--;
    }
    etmax_text number = etmax_trim((etmax_text){text->at, suffix.at});
    etmax_word word;
    bool found =
        suffix.at < suffix.end && etmax_take_word(&suffix, &word) && suffix.at == suffix.end;
    const char *unit = found && etmax_is_number(number) ? etmax_unit_of(&word, true) : NULL;
    *text = unit ? number : *text;
    return unit;
}

/* `record` is NULL for the unit of the column's heading. */
static etmax_code add_unit(etmax_units *units, const etmax_record *record, size_t column,
                           const char *unit) {
    const etmax_table *table = units->table;
    if (unit && units->unit && unit != units->unit) {
        etmax_phrase place =
            record ? etmax_place_of(table, record, column) : etmax_place_of_heading(table, column);
        return etmax_refuse(table->reading, ETMAX_REMEDY_NONE,
                            "%s: this is in %s, but column %s has %s; give all times in one unit",
                            place.text, unit, etmax_title_of(table, units->source).text,
                            units->unit);
    }
    if (unit && !units->unit) {
        units->unit = unit;
        units->source = column;
    }
    return ETMAX_OK;
}

etmax_code etmax_units_init(etmax_units *units, const etmax_roles *roles) {
    const etmax_table *table = roles->table;
    *units = (etmax_units){.table = table,
                           .columns = etmax_alloc_zeroed(table->width, sizeof *units->columns)};
    etmax_code code = units->columns ? ETMAX_OK : etmax_fail_memory(table->reading->error);
    for (size_t i = 0; !code && i < table->width; i++) {
        if (etmax_traits_at(roles, i)->numeric && !etmax_traits_at(roles, i)->weight) {
            code = add_unit(units, NULL, i, table->columns[i].heading.unit);
        }
    }
    return code;
}

void etmax_units_release(etmax_units *units) {
    free(units->columns);
}

etmax_code etmax_add_cell_unit(etmax_units *units, const etmax_record *record, size_t column,
                               const char *unit) {
    etmax_column_units *seen = &units->columns[column];
    seen->suffixed |= unit != NULL;
    seen->bare |= unit == NULL;
    if (seen->suffixed && seen->bare && !units->table->columns[column].heading.unit) {
        return etmax_fail_cell(
            units->table, record, column, ETMAX_ERROR_FORMAT,
            "is in a column where only some numbers have a unit; give all times in "
            "one unit");
    }
    return add_unit(units, record, column, unit);
}
