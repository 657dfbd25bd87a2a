#include "io/read/benchmark/setups.h"

/* The labels count from 0 or from 1, as the first one shows. */
static etmax_code take_label(etmax_parser *file, size_t machine, int64_t *first) {
    etmax_code code =
        etmax_expect_line(file, 1, "the label above the changeovers of machine", machine + 1);
    if (code) {
        return code;
    }
    int64_t number = 0;
    bool valid = etmax_begins_with(file->line, "m") &&
                 etmax_parse_digits((etmax_text){file->line.at + 1, file->line.end}, &number);
    *first = machine == 0 ? number : *first;
    if (!valid || *first > 1 || number != *first + (int64_t)machine) {
        return etmax_fail_token(file, ETMAX_ERROR_FORMAT, file->line,
                                "is out of turn: the changeovers stand below M0, M1 and so on");
    }
    return ETMAX_OK;
}

etmax_code etmax_take_setups(etmax_parser *file) {
    etmax_series *times = &file->builder.changeovers;
    int64_t first_label = 0;
    bool diagonal = false;
    etmax_code code = etmax_expect_line(file, 1, "the caption 'SSD'", 0);
    for (size_t machine = 0; !code && machine < file->machines; machine++) {
        code = take_label(file, machine, &first_label);
        for (size_t job = 0; !code && job < file->jobs; job++) {
            code = etmax_take_values(file, times, file->jobs, "the changeovers after job", job + 1);
            diagonal |= !code && times->values[times->count - file->jobs + job] != 0;
        }
    }
    if (code) {
        return code;
    }
    etmax_note(file->reading->reader,
               "took each job as a family of its own; CSV output will have these families, but not "
               "the changeovers after 'SSD'");
    if (diagonal) {
        etmax_note(file->reading->reader, "ignored the changeovers from a job to itself");
    }
    return ETMAX_OK;
}
