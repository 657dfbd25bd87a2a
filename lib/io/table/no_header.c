#include "io/table/no_header.h"

#include "io/lines.h"
#include "io/table/heading.h"

etmax_code etmax_refuse_headless(const etmax_reading *reading, const etmax_outline *data,
                                 char separator) {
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
    char delimiter[] = {separator, '\0'};
    const char *joint = etmax_is_aligned(*delimiter) ? " " : delimiter;
    joint = *delimiter == '\t' ? "<tab>" : joint;
    bool named = !etmax_is_number(data->label.text);
    size_t machines = data->numbers - (data->numbers > 1 && !reading->reader->skip_due);
    char header[160];
    int used = snprintf(header, sizeof header, "%s%sp1", named ? "job" : "", named ? joint : "");
    for (size_t machine = 2; machine <= machines; machine++) {
        if (machine <= 10 || machine == machines) {
            used += snprintf(header + used, sizeof header - (size_t)used, "%s%sp%zu", joint,
                             machine > 11 ? "... " : "", machine);
        }
    }
    bool dated = machines < data->numbers;
    return etmax_refuse(reading, ETMAX_REMEDY_COLUMNS,
                        "line %zu: the table has no header; add a line above it that names the "
                        "columns, such as %s%s%s",
                        etmax_line_of(reading, data->start), header, dated ? joint : "",
                        dated ? "due" : "");
}
