/* Naming cells and columns in messages. */
#ifndef ETMAX_IO_READ_TABLE_PLACES_H
#define ETMAX_IO_READ_TABLE_PLACES_H

#include "io/read/table/table.h"

typedef struct etmax_phrase {
    char text[256];
} etmax_phrase;

/* A column's heading, or its number if it has none. */
etmax_excerpt etmax_title_of(const etmax_table *table, size_t column);

/* "line 5, column p2", for a cell or for a heading. */
etmax_phrase etmax_place_of(const etmax_table *table, const etmax_record *record, size_t column);
etmax_phrase etmax_place_of_heading(const etmax_table *table, size_t column);

size_t etmax_line_of_header(const etmax_table *table);

/* Add a name or a title to a list, which ends in "..." once it is full. */
void etmax_list_name(etmax_phrase *list, const char *name);
void etmax_list_column(etmax_phrase *list, const etmax_table *table, size_t column);

etmax_phrase etmax_all_titles(const etmax_table *table);

/* Like etmax_fail_cell() below, for bad input that a setting could mend. */
etmax_code etmax_refuse_cell(const etmax_table *table, const etmax_record *record, size_t column,
                             etmax_remedy remedy, const char *why);

/* Fail with the place, the text in quotes, and `why`. */
etmax_code etmax_refuse_row(const etmax_table *table, etmax_text text, const char *why);
etmax_code etmax_fail_cell(const etmax_table *table, const etmax_record *record, size_t column,
                           etmax_code code, const char *why);

#endif
