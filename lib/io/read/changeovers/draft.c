#include "io/read/changeovers/draft.h"

#include "io/read/added_time.h"
#include "io/read/table/places.h"
#include "io/read/values/row_shape.h"
#include "io/text/csv_name.h"
#include "io/text/words.h"
#include "support/alloc.h"

void etmax_draft_release(etmax_draft *draft) {
    etmax_values_release(&draft->values);
    etmax_builder_release(&draft->numbers);
    free(draft->offsets.values);
    etmax_names_clear(&draft->pairs);
    etmax_names_clear(&draft->families);
    etmax_instance_free(draft->instance);
    etmax_roles_release(&draft->roles);
}

static bool has_time(const etmax_roles *roles, const etmax_record *record) {
    bool found = false;
    for (size_t i = 0; !found && i < roles->machine_count; i++) {
        found = etmax_starts_numeric(etmax_cell_at(record, roles->machines[i]).text);
    }
    return found;
}

static bool is_comment(const etmax_roles *roles, const etmax_record *record) {
    return etmax_is_plain_comment(record->label) ||
           (etmax_starts_comment(record->label) && !has_time(roles, record));
}

/* A footnote, the header again, or a row of totals. */
static bool is_remark(const etmax_draft *draft, const etmax_record *record) {
    const etmax_roles *roles = &draft->roles;
    etmax_text label = record->label.text;
    bool footnote =
        record->filled == 1 && !has_time(roles, record) &&
        etmax_names_find(&draft->families, label.at, etmax_text_length(label)) == ETMAX_NO_NAME;
    return footnote || etmax_repeats_header(roles->table, record) ||
           (etmax_summary_of(label) == ETMAX_SUMMARY_TOTAL && !etmax_is_guarded(label));
}

etmax_code etmax_draft_rows(etmax_draft *draft, etmax_row_reader read_row, void *context) {
    const etmax_roles *roles = &draft->roles;
    etmax_records rows = {0};
    const etmax_record *record = &rows.current;
    etmax_code code = etmax_values_init(&draft->values, roles, &draft->numbers);
    code = code ? code : etmax_start_rows(roles->table, &rows);
    while (!code && etmax_take_filled_record(&rows)) {
        if (is_comment(roles, record)) {
            continue;
        }
        if (is_remark(draft, record)) {
            etmax_skip_row(&draft->skipped, record->label.text);
        } else {
            code = etmax_check_row_shape(roles, record);
            code = code ? code : read_row(draft, record, context);
        }
    }
    etmax_records_release(&rows);
    return code;
}

etmax_code etmax_draft_family(etmax_draft *draft, const etmax_record *record, size_t column,
                              int32_t *family) {
    const etmax_table *table = draft->roles.table;
    etmax_cell cell = etmax_cell_at(record, column);
    if (etmax_is_no_family(cell.text)) {
        return etmax_refuse(table->reading, ETMAX_REMEDY_NONE,
                            "%s: the family is missing; a changeover is between two",
                            etmax_place_of(table, record, column).text);
    }
    *family = etmax_add_csv_name(&draft->families, cell.text, cell.quoted);
    return *family == ETMAX_NO_NAME ? etmax_fail_memory(table->reading->error) : ETMAX_OK;
}

static etmax_excerpt family_name(const etmax_draft *draft, int32_t family) {
    return etmax_excerpt_of(etmax_text_of(etmax_names_get(&draft->families, family)));
}

static etmax_code claim(etmax_draft *draft, etmax_pair pair, const etmax_record *record,
                        size_t column) {
    const etmax_table *table = draft->roles.table;
    const etmax_reading *reading = table->reading;
    char key[48];
    size_t machine = pair.machine == ETMAX_ALL_MACHINES ? 0 : pair.machine;
    int length = snprintf(key, sizeof key, "%zu %d %d", machine, pair.from, pair.to);
    int32_t index = etmax_names_add(&draft->pairs, key, (size_t)length);
    if (index != ETMAX_NO_NAME && (size_t)index < draft->offsets.count) {
        return etmax_refuse(
            reading, ETMAX_REMEDY_NONE,
            "%s: the changeover from '%s' to '%s' is given twice, first on line %zu",
            etmax_place_of(table, record, column).text, family_name(draft, pair.from).text,
            family_name(draft, pair.to).text,
            etmax_line_of(reading, reading->text.at + draft->offsets.values[index]));
    }
    if (index == ETMAX_NO_NAME ||
        !etmax_append(&draft->offsets, etmax_cell_at(record, column).text.at - reading->text.at)) {
        return etmax_fail_memory(reading->error);
    }
    return ETMAX_OK;
}

static etmax_code set_time(etmax_draft *draft, etmax_pair pair, etmax_amount amount,
                           etmax_error *cause) {
    etmax_instance *instance = draft->instance;
    int64_t time = 0;
    etmax_code code =
        etmax_fit_time(draft->roles.table->reading->reader, amount, instance, &time, cause);
    if (code) {
        return code;
    }
    return etmax_instance_set_changeover(instance, pair.machine,
                                         etmax_names_get(&draft->families, pair.from),
                                         etmax_names_get(&draft->families, pair.to), time, cause);
}

etmax_code etmax_draft_time(etmax_draft *draft, etmax_pair pair, const etmax_record *record,
                            size_t column) {
    const etmax_table *table = draft->roles.table;
    etmax_amount time;
    etmax_code code = etmax_parse_value(&draft->values, record, column, &time);
    code = code ? code : claim(draft, pair, record, column);
    if (code) {
        return code;
    }
    etmax_error cause = ETMAX_ERROR_INIT;
    code = set_time(draft, pair, time, &cause);
    if (code == ETMAX_ERROR_MEMORY) {
        return etmax_fail_memory(table->reading->error);
    }
    return code ? etmax_fail(table->reading->error, code, "%s: %s",
                             etmax_place_of(table, record, column).text, cause.message)
                : ETMAX_OK;
}
