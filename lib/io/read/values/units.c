#include "io/read/values/units.h"

#include "io/read/table/places.h"
#include "model/civil.h"

static const etmax_table *table_of(const etmax_units *units) {
    return units->values->roles->table;
}

static int64_t seconds_of(const etmax_units *units, etmax_time_word unit) {
    return etmax_seconds_of(unit, table_of(units)->reading->reader->calendar);
}

static etmax_code check_convertible(const etmax_units *units, size_t column, etmax_time_word unit) {
    const etmax_table *table = table_of(units);
    if (seconds_of(units, unit) > 0) {
        return ETMAX_OK;
    }
    bool hours_would_tell = unit == ETMAX_DAYS && !table->reading->reader->calendar;
    return etmax_refuse(table->reading,
                        hours_would_tell ? ETMAX_REMEDY_CALENDAR : ETMAX_REMEDY_NONE,
                        "%s: this is in %s, which cannot be converted for the other times or the "
                        "calendar%s; give it in hours, minutes or seconds",
                        etmax_place_of_heading(table, column).text, etmax_unit_name(unit),
                        unit == ETMAX_DAYS ? ", unless all working days are equally long" : "");
}

/* The times so far are in the first unit that was stated, or they are all 0. */
static etmax_code begin_converting(etmax_units *units) {
    etmax_builder *builder = units->values->builder;
    etmax_time_word stated = units->seen.stated;
    if (builder->unit) {
        return ETMAX_OK;
    }
    etmax_code code = stated ? check_convertible(units, units->source, stated) : ETMAX_OK;
    if (code) {
        return code;
    }
    builder->unit = stated ? seconds_of(units, stated) : ETMAX_MINUTE;
    etmax_number zero = {0, 0};
    return etmax_builder_convert(builder, &zero, 1)
               ? ETMAX_OK
               : etmax_fail(table_of(units)->reading->error, ETMAX_ERROR_OVERFLOW,
                            "converting the times %s", etmax_too_large(builder, zero));
}

static etmax_code add_unit(etmax_units *units, size_t column, etmax_time_word unit) {
    units->has_days |= unit == ETMAX_DAYS;
    if (!units->seen.stated) {
        units->seen.stated = unit;
        units->source = column;
    }
    units->seen.mixed |= unit != units->seen.stated;
    if (!units->seen.mixed && !units->values->builder->unit) {
        return ETMAX_OK;
    }
    etmax_code code = check_convertible(units, column, unit);
    return code ? code : begin_converting(units);
}

etmax_code etmax_units_init(etmax_units *units, const etmax_values *values) {
    const etmax_roles *roles = values->roles;
    *units = (etmax_units){.values = values, .plain_source = ETMAX_NO_COLUMN};
    etmax_code code = ETMAX_OK;
    /* The finest goes first, and so becomes the result's. */
    for (int unit = ETMAX_SECONDS; unit <= ETMAX_MILLISECONDS; unit++) {
        for (size_t i = 0; !code && i < roles->table->width; i++) {
            if (etmax_traits_at(roles, i)->numeric && !etmax_traits_at(roles, i)->factor &&
                etmax_unit_above(&roles->table->columns[i]) == (etmax_time_word)unit) {
                code = add_unit(units, i, (etmax_time_word)unit);
            }
        }
    }
    return code;
}

static etmax_code check_plain_numbers(const etmax_units *units) {
    if (units->plain_source == ETMAX_NO_COLUMN || etmax_covers_plain_numbers(units->seen)) {
        return ETMAX_OK;
    }
    return etmax_refuse(
        table_of(units)->reading, ETMAX_REMEDY_UNIT,
        "%s: these numbers need a unit, as the table has %s; put it in the heading, such as (min)",
        etmax_place_of_heading(table_of(units), units->plain_source).text,
        units->seen.mixed ? "several" : "dates or times such as 1:30");
}

etmax_code etmax_apply_unit(etmax_units *units, const etmax_record *record, size_t column,
                            etmax_amount *amount) {
    etmax_builder *builder = units->values->builder;
    etmax_time_word unit = amount->unit;
    if (!unit && amount->number.digits == 0) {
        return ETMAX_OK;
    }
    unit = unit ? unit : (etmax_time_word)table_of(units)->reading->reader->unit;
    etmax_code code = ETMAX_OK;
    if (amount->clocked) {
        units->seen.clocked = true;
        code = begin_converting(units);
    } else if (unit) {
        code = add_unit(units, column, unit);
    } else {
        units->plain_source = units->plain_source == ETMAX_NO_COLUMN ? column : units->plain_source;
        unit = units->seen.stated;
    }
    code = code ? code : check_plain_numbers(units);
    if (code || !builder->unit ||
        etmax_builder_convert(builder, &amount->number, seconds_of(units, unit))) {
        return code;
    }
    return etmax_refuse_too_large(units->values, record, column, amount->number);
}

etmax_code etmax_units_finish(etmax_units *units) {
    etmax_reader *reader = table_of(units)->reading->reader;
    bool known = units->seen.stated || units->seen.clocked;
    if (!known && reader->unit) {
        units->seen.stated = (etmax_time_word)reader->unit;
    }
    bool wanted = reader->calendar ? known || reader->unit
                                   : reader->unit && units->seen.stated <= ETMAX_HOURS;
    etmax_code code = wanted ? begin_converting(units) : ETMAX_OK;
    if (!code && units->has_days && units->values->builder->unit) {
        int64_t minutes = seconds_of(units, ETMAX_DAYS) / ETMAX_MINUTE;
        etmax_note(reader, "took a day as a working day, of %d:%02d hours", (int)(minutes / 60),
                   (int)(minutes % 60));
    }
    return code;
}
