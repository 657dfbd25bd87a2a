/* A reader's settings and notes. */
#include "io/read/reader.h"

#include <stdarg.h>
#include <string.h>

#include "io/read/lines.h"
#include "model/calendar.h"
#include "support/alloc.h"

etmax_code etmax_reader_create(etmax_reader **reader, etmax_error *error) {
    if (!reader) {
        return etmax_fail_null(error, "reader");
    }
    *reader = etmax_alloc_zeroed(1, sizeof **reader);
    return *reader ? ETMAX_OK : etmax_fail_memory(error);
}

void etmax_reader_free(etmax_reader *reader) {
    if (reader) {
        for (size_t role = 0; role < ETMAX_ROLES; role++) {
            free(reader->columns[role].names);
        }
        etmax_calendar_free(reader->calendar);
        free(reader);
    }
}

/* Fails for no reader, or with the complaint for a setting that is not valid. */
static etmax_code check_setting(const etmax_reader *reader, bool valid, const char *complaint,
                                etmax_error *error) {
    if (!reader) {
        return etmax_fail_null(error, "reader");
    }
    return valid ? ETMAX_OK : etmax_fail(error, ETMAX_ERROR_ARGUMENT, "%s", complaint);
}

etmax_code etmax_reader_set_layout(etmax_reader *reader, etmax_layout layout, etmax_error *error) {
    etmax_code code = check_setting(reader, (unsigned)layout <= ETMAX_LAYOUT_DD_TAILLARD,
                                    "there is no such layout", error);
    if (!code) {
        reader->layout = layout;
    }
    return code;
}

etmax_code etmax_reader_set_index(etmax_reader *reader, size_t index, etmax_error *error) {
    etmax_code code = check_setting(reader, index < ETMAX_MAX_INPUT_BYTES,
                                    "no input holds that many instances", error);
    if (!code) {
        reader->index = index;
    }
    return code;
}

etmax_code etmax_reader_set_decimal_mark(etmax_reader *reader, char mark, etmax_error *error) {
    etmax_code code = check_setting(reader, mark == '\0' || mark == '.' || mark == ',',
                                    "the decimal mark is a point or a comma", error);
    if (!code) {
        reader->decimal_mark = mark;
    }
    return code;
}

etmax_code etmax_reader_set_calendar(etmax_reader *reader, const etmax_calendar *calendar,
                                     etmax_error *error) {
    if (!reader) {
        return etmax_fail_null(error, "reader");
    }
    etmax_calendar *copy = calendar ? etmax_calendar_copy(calendar) : NULL;
    if (calendar && !copy) {
        return etmax_fail_memory(error);
    }
    etmax_calendar_free(reader->calendar);
    reader->calendar = copy;
    return ETMAX_OK;
}

etmax_code etmax_reader_set_date_order(etmax_reader *reader, etmax_date_order order,
                                       etmax_error *error) {
    etmax_code code = check_setting(reader, (unsigned)order <= ETMAX_DATE_ORDER_MDY,
                                    "there is no such order of a date", error);
    if (!code) {
        reader->date_order = order;
    }
    return code;
}

etmax_code etmax_reader_set_unit(etmax_reader *reader, etmax_unit unit, etmax_error *error) {
    etmax_code code =
        check_setting(reader, (unsigned)unit <= ETMAX_UNIT_HOURS, "there is no such unit", error);
    if (!code) {
        reader->unit = unit;
    }
    return code;
}

etmax_code etmax_reader_set_min_decimals(etmax_reader *reader, int decimals, etmax_error *error) {
    etmax_code code = check_setting(reader, decimals >= 0 && decimals <= ETMAX_MAX_DECIMALS,
                                    "0 to 9 decimal places are possible", error);
    if (!code) {
        reader->min_decimals = decimals;
    }
    return code;
}

etmax_code etmax_reader_set_skip_due(etmax_reader *reader, bool skip, etmax_error *error) {
    if (!reader) {
        return etmax_fail_null(error, "reader");
    }
    reader->skip_due = skip;
    return ETMAX_OK;
}

etmax_code etmax_reader_set_columns(etmax_reader *reader, etmax_column_role role,
                                    const char *const *names, size_t count, etmax_error *error) {
    bool several =
        role == ETMAX_COLUMN_MACHINE || role == ETMAX_COLUMN_SETUP || role == ETMAX_COLUMN_IGNORED;
    etmax_code code =
        check_setting(reader, (unsigned)role < ETMAX_ROLES, "there is no such role", error);
    code = code ? code
                : check_setting(reader, count <= (several ? ETMAX_MAX_MACHINES : 1),
                                "too many columns for this role", error);
    size_t size = count * sizeof *names;
    for (size_t i = 0; !code && i < count; i++) {
        code = check_setting(reader, names && names[i] && *names[i], "a column has no name", error);
        size += code ? 0 : strlen(names[i]) + 1;
    }
    if (code) {
        return code;
    }
    char **copies = etmax_alloc(size / sizeof *copies + 1, sizeof *copies);
    if (!copies) {
        return etmax_fail_memory(error);
    }
    char *text = (char *)(copies + count);
    for (size_t i = 0; i < count; i++) {
        size_t length = strlen(names[i]) + 1;
        copies[i] = memcpy(text, names[i], length);
        text += length;
    }
    free(reader->columns[role].names);
    reader->columns[role] = (etmax_column_names){copies, count};
    return ETMAX_OK;
}

void etmax_note(etmax_reader *reader, const char *format, ...) {
    if (reader->note_count < ETMAX_MOST_NOTES) {
        reader->note_remedies[reader->note_count] = ETMAX_REMEDY_NONE;
        va_list arguments;
        va_start(arguments, format);
        (void)vsnprintf(reader->notes[reader->note_count++], ETMAX_NOTE_SIZE, format, arguments);
        va_end(arguments);
    }
}

void etmax_suggest(etmax_reader *reader, etmax_remedy remedy) {
    reader->note_remedies[reader->note_count - 1] = remedy;
}

bool etmax_reader_found_table(const etmax_reader *reader) {
    return reader && reader->found_table;
}

etmax_remedy etmax_reader_note_remedy(const etmax_reader *reader, size_t note) {
    return reader && note < reader->note_count ? reader->note_remedies[note] : ETMAX_REMEDY_NONE;
}

const char *etmax_reader_note(const etmax_reader *reader, size_t note) {
    return reader && note < reader->note_count ? reader->notes[note] : NULL;
}

etmax_remedy etmax_reader_remedy(const etmax_reader *reader) {
    return reader ? reader->remedy : ETMAX_REMEDY_NONE;
}

size_t etmax_line_of(const etmax_reading *reading, const char *place) {
    etmax_text rest = reading->text;
    size_t line = 1;
    while (etmax_take_line(&rest).end < place) {
        line++;
    }
    return line;
}
