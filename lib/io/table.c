/* Plain CSV with the header job,p1,...,pm,due and an optional release column. */
#include <string.h>

#include "io/builder.h"

static etmax_text take_cell(etmax_text *line) {
    const char *comma = memchr(line->at, ',', etmax_text_length(*line));
    etmax_text cell = {line->at, comma ? comma : line->end};
    line->at = comma ? comma + 1 : line->end;
    return cell;
}

etmax_code etmax_read_table(const etmax_reading *reading, etmax_instance **instance) {
    etmax_text rest = reading->text;
    etmax_text header = etmax_take_line(&rest);
    size_t machines = 0;
    bool release = false;
    while (header.at < header.end) {
        etmax_text cell = take_cell(&header);
        machines += *cell.at == 'p';
        release |= *cell.at == 'r';
    }
    etmax_builder builder = {.decimals = reading->reader->min_decimals};
    bool valid = machines > 0;
    while (valid && rest.at < rest.end) {
        etmax_text line = etmax_take_line(&rest);
        etmax_text name = take_cell(&line);
        int32_t job = builder.names.count;
        valid = etmax_names_add(&builder.names, name.at, etmax_text_length(name)) == job;
        for (size_t i = 0; valid && i <= machines + release; i++) {
            etmax_series *date = i == machines ? &builder.due : &builder.release;
            etmax_number number;
            valid = etmax_parse_number(take_cell(&line), '.', &number) == ETMAX_NUMBER_EXACT &&
                    (number.digits >= 0 || i == machines) &&
                    !etmax_builder_add(&builder, i < machines ? &builder.time : date, number);
        }
    }
    etmax_code code =
        valid ? etmax_builder_finish(&builder, reading, machines, instance)
              : (etmax_code)etmax_refuse(reading, ETMAX_REMEDY_NONE, "this is not plain CSV");
    etmax_builder_release(&builder);
    return code;
}
