/* Naming cells and columns in messages. */
#include <string.h>

#include "io/table/table.h"

etmax_excerpt etmax_title_of(const etmax_table *table, const etmax_column *column) {
    etmax_excerpt title = etmax_excerpt_of(column->title);
    if (!title.text[0]) {
        (void)snprintf(title.text, sizeof title.text, "%zu", (size_t)(column - table->columns) + 1);
    }
    return title;
}

etmax_phrase etmax_place_of(const etmax_table *table, size_t column) {
    etmax_phrase place;
    etmax_excerpt title = etmax_title_of(table, &table->columns[column]);
    if (table->transposed) {
        (void)snprintf(place.text, sizeof place.text, "line %zu (%s), column %zu",
                       etmax_line_of(table->reading, table->columns[column].title.at), title.text,
                       table->record.number);
    } else {
        (void)snprintf(place.text, sizeof place.text, "line %zu, column %s",
                       etmax_line_of(table->reading, etmax_cell_at(table, column).text.at),
                       title.text);
    }
    return place;
}

etmax_phrase etmax_place_of_heading(const etmax_table *table, const etmax_column *column) {
    etmax_phrase place;
    (void)snprintf(place.text, sizeof place.text, "line %zu, %s %s",
                   etmax_line_of(table->reading, column->title.at),
                   table->transposed ? "row" : "column", etmax_title_of(table, column).text);
    return place;
}

void etmax_list_column(etmax_phrase *list, const etmax_table *table, const etmax_column *column) {
    size_t used = strlen(list->text);
    if (used > 0 && list->text[used - 1] == '.') {
        return;
    }
    etmax_excerpt title = etmax_title_of(table, column);
    size_t room = sizeof list->text - used;
    if (strlen(title.text) + sizeof ", '', ..." > room) {
        (void)snprintf(list->text + used, room, ", ...");
    } else {
        const char *quote = etmax_text_is_empty(column->title) ? "" : "'";
        (void)snprintf(list->text + used, room, "%s%s%s%s", used ? ", " : "", quote, title.text,
                       quote);
    }
}
