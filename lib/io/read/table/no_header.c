#include "io/read/table/no_header.h"

#include "io/read/lines.h"
#include "io/read/table/heading.h"

static size_t count_rows(const etmax_reading *reading, const char *start) {
    size_t rows = 0;
    for (etmax_text rest = {start, reading->text.end}; rest.at < rest.end;) {
        rows += !etmax_text_is_empty(etmax_trim(etmax_take_line(&rest)));
    }
    return rows;
}

etmax_code etmax_refuse_headless(const etmax_reading *reading, const etmax_outline *data) {
    etmax_text rest = etmax_trim(reading->text);
    etmax_cursor cursor = {etmax_take_line(&rest), ',', false};
    etmax_cell first = etmax_take_cell(&cursor);
    if (data->numbers == 0 && first.quoted && cursor.line_ended &&
        etmax_classify_heading(first.text).kind == ETMAX_HEADING_DUE) {
        return etmax_refuse(reading, ETMAX_REMEDY_NONE,
                            "line %zu: the whole header is one quoted cell; split the text into "
                            "columns in the spreadsheet, or remove the quotes around each line",
                            etmax_line_of(reading, first.text.at));
    }
    if (data->numbers == 0) {
        return etmax_refuse(reading, ETMAX_REMEDY_NONE,
                            "%s; a table starts with a header such as job,p1,p2,due, and has "
                            "commas, semicolons, tabs or spaces between its cells",
                            etmax_text_is_empty(etmax_trim(reading->text)) ? "the input is empty"
                                                                           : "no table was found");
    }
    return etmax_refuse(
        reading, ETMAX_REMEDY_COLUMNS,
        "line %zu: the table has no header, so nothing says what its %zu by %zu cells mean; "
        "%s "
        "that says what each holds ('job' for names, 'p1' and so on for the machines, 'due' for "
        "due dates), or name them by number",
        etmax_line_of(reading, data->start), count_rows(reading, data->start), data->cells,
        reading->reader->layout == ETMAX_LAYOUT_TRANSPOSED ? "begin the rows with a heading"
                                                           : "add a line above the columns");
}
