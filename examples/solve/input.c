#include "input.h"

#include <stdlib.h>
#include <string.h>

#include "file.h"
#include "reader.h"
#include "sheets.h"

static bool is_workbook(const file *input) {
    return ETMAX_WORKBOOKS && input->length >= 4 && memcmp(input->bytes, "PK\3\4", 4) == 0;
}

static void refuse_sheet(const cli_option *option, const file *input) {
    if (option->value) {
        cli_fail("%s: %s is given, but this is no workbook%s", input->name, option->name,
                 ETMAX_WORKBOOKS ? "" : " that this build can read");
    }
}

job_input read_jobs(const cli_option *options, const char *path) {
    job_input jobs = {.reader = make_reader(options), .path = path, .sheet = SIZE_MAX};
    file input = load_file(path);
    if (is_workbook(&input)) {
#if ETMAX_WORKBOOKS
        read_job_sheet(options, &input, &jobs);
#endif
    } else {
        etmax_error error = ETMAX_ERROR_INIT;
        refuse_sheet(&options[OPTION_SHEET], &input);
        decode_file(&input, &options[OPTION_ENCODING]);
        (void)etmax_read_memory(jobs.reader, input.bytes, input.length, &jobs.instance, &error);
        report_read(jobs.reader, input.name, &error);
    }
    free(input.bytes);
    return jobs;
}

void read_changeovers(const cli_option *options, job_input *jobs) {
    file input = load_file(options[OPTION_CHANGEOVERS].value);
    etmax_error error = ETMAX_ERROR_INIT;
    if (is_workbook(&input)) {
#if ETMAX_WORKBOOKS
        read_changeover_sheet(options, &input, jobs);
#endif
    } else {
        refuse_sheet(&options[OPTION_CHANGEOVER_SHEET], &input);
        decode_file(&input, &options[OPTION_ENCODING]);
        cli_check(etmax_reader_set_decimal_mark(jobs->reader, decimal_mark(options), &error), NULL,
                  &error);
        (void)etmax_read_changeovers_memory(jobs->reader, input.bytes, input.length, jobs->instance,
                                            &error);
        report_read(jobs->reader, input.name, &error);
    }
    free(input.bytes);
}
