#include "io/read/table/places.h"

#include <string.h>

etmax_excerpt etmax_title_of(const etmax_table *table, size_t column) {
    etmax_excerpt title = etmax_excerpt_of(table->columns[column].title);
    if (!title.text[0]) {
        (void)snprintf(title.text, sizeof title.text, "%zu", column + 1);
    }
    return title;
}

etmax_phrase etmax_place_of(const etmax_table *table, const etmax_record *record, size_t column) {
    etmax_phrase place;
    etmax_excerpt title = etmax_title_of(table, column);
    if (table->grid.transposed) {
        /* A cell that is missing has its place at the start of the next line. */
        etmax_text cell = etmax_cell_at(record, column).text;
        const char *on_line = table->grid.headless ? cell.at - etmax_text_is_empty(cell)
                                                   : table->columns[column].title.at;
        (void)snprintf(place.text, sizeof place.text, "line %zu (%s), column %zu",
                       etmax_line_of(table->reading, on_line), title.text, record->number);
    } else {
        (void)snprintf(place.text, sizeof place.text, "line %zu, column %s",
                       etmax_line_of(table->reading, etmax_cell_at(record, column).text.at),
                       title.text);
    }
    return place;
}

etmax_phrase etmax_place_of_heading(const etmax_table *table, size_t column) {
    etmax_phrase place;
    (void)snprintf(place.text, sizeof place.text, "line %zu, %s %s",
                   etmax_line_of(table->reading, table->columns[column].title.at),
                   table->grid.transposed ? "row" : "column", etmax_title_of(table, column).text);
    return place;
}

size_t etmax_line_of_header(const etmax_table *table) {
    return table->width > 0 ? etmax_line_of(table->reading, table->columns[0].title.at) : 1;
}

static void list_item(etmax_phrase *list, etmax_excerpt item, const char *quote) {
    size_t used = strlen(list->text);
    if (used > 0 && list->text[used - 1] == '.') {
        return;
    }
    size_t room = sizeof list->text - used;
    if (strlen(item.text) + sizeof ", '', ..." > room) {
        (void)snprintf(list->text + used, room, ", ...");
    } else {
        (void)snprintf(list->text + used, room, "%s%s%s%s", used ? ", " : "", quote, item.text,
                       quote);
    }
}

void etmax_list_name(etmax_phrase *list, const char *name) {
    list_item(list, etmax_excerpt_of(etmax_text_of(name)), "'");
}

void etmax_list_column(etmax_phrase *list, const etmax_table *table, size_t column) {
    list_item(list, etmax_title_of(table, column),
              etmax_text_is_empty(table->columns[column].title) ? "" : "'");
}

etmax_phrase etmax_all_titles(const etmax_table *table) {
    etmax_phrase list = {""};
    for (size_t i = 0; i < table->width; i++) {
        if (table->grid.headless || !etmax_text_is_empty(table->columns[i].title)) {
            etmax_list_column(&list, table, i);
        }
    }
    return list;
}

etmax_code etmax_refuse_row(const etmax_table *table, etmax_text text, const char *why) {
    return etmax_refuse(table->reading, ETMAX_REMEDY_NONE, "line %zu: '%s' %s",
                        etmax_line_of(table->reading, text.at), etmax_excerpt_of(text).text, why);
}

etmax_code etmax_fail_cell(const etmax_table *table, const etmax_record *record, size_t column,
                           etmax_code code, const char *why) {
    return etmax_fail(table->reading->error, code, "%s: '%s' %s",
                      etmax_place_of(table, record, column).text,
                      etmax_excerpt_of(etmax_cell_at(record, column).text).text, why);
}

etmax_code etmax_refuse_cell(const etmax_table *table, const etmax_record *record, size_t column,
                             etmax_remedy remedy, const char *why) {
    table->reading->reader->remedy = remedy;
    return etmax_fail_cell(table, record, column, ETMAX_ERROR_FORMAT, why);
}
