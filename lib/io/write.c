/* Checking a report, and sending it to a stream, a file or memory. */
#include <errno.h>

#include "io/replace.h"
#include "io/report.h"
#include "model/front.h"

static etmax_code check_report(const etmax_report *report, etmax_output output,
                               etmax_error *error) {
    if (!report) {
        return etmax_fail_null(error, "report");
    }
    if (report->size < sizeof *report) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "start the report from ETMAX_REPORT_INIT");
    }
    if ((unsigned)output > ETMAX_OUTPUT_LP) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "%d is no kind of output", (int)output);
    }
    const etmax_instance *instance = report->instance;
    const etmax_schedule *schedule = report->schedule;
    if (!instance || (!schedule && output != ETMAX_OUTPUT_CSV && output != ETMAX_OUTPUT_LP)) {
        return etmax_fail_null(error, instance ? "report->schedule" : "report->instance");
    }
    if (schedule && (schedule->jobs != (size_t)instance->jobs ||
                     schedule->machines != (size_t)instance->machines)) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "the schedule is of another instance");
    }
    if (report->front && report->front->instance->jobs != instance->jobs) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "the front is of another instance");
    }
    size_t count = 0;
    const size_t *conflict = etmax_solver_conflict(report->solver, &count);
    for (size_t i = 0; i < count; i++) {
        if (conflict[i] >= (size_t)instance->jobs) {
            return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "the solve was of another instance");
        }
    }
    return ETMAX_OK;
}

static etmax_code write_report(etmax_sink *sink, const etmax_report *report, etmax_output output,
                               etmax_error *error) {
    etmax_code code = ETMAX_OK;
    sink->decimals = report->instance->decimals;
    sink->weight_decimals = report->instance->weight_decimals;
    switch (output) {
    case ETMAX_OUTPUT_TABLE:
        code = etmax_write_table(sink, report, error);
        break;
    case ETMAX_OUTPUT_JSON:
        code = etmax_write_json(sink, report, error);
        break;
    case ETMAX_OUTPUT_CSV:
        etmax_write_csv(sink, report);
        break;
    case ETMAX_OUTPUT_SVG:
        etmax_write_svg(sink, report);
        break;
    case ETMAX_OUTPUT_LP:
        code = etmax_write_lp(sink, report->instance, error);
        break;
    }
    etmax_sink_flush(sink);
    return code;
}

etmax_code etmax_write_stream(const etmax_report *report, etmax_output output, FILE *stream,
                              etmax_error *error) {
    etmax_code code =
        stream ? check_report(report, output, error) : etmax_fail_null(error, "stream");
    if (code) {
        return code;
    }
    etmax_sink sink = {.stream = stream};
    code = write_report(&sink, report, output, error);
    if (fflush(stream) != 0 && !sink.failure) {
        sink.failure = errno ? errno : EIO;
    }
    return !code && sink.failure ? etmax_fail_system(error, "write", sink.failure) : code;
}

etmax_code etmax_write_file(const etmax_report *report, etmax_output output, const char *path,
                            etmax_error *error) {
    etmax_replacement file;
    etmax_code code = path ? check_report(report, output, error) : etmax_fail_null(error, "path");
    code = code ? code : etmax_replacement_open(&file, path, error);
    if (code) {
        return code;
    }
    code = etmax_write_stream(report, output, file.stream, error);
    if (code) {
        etmax_replacement_discard(&file);
        return code;
    }
    return etmax_replacement_commit(&file, error);
}

etmax_code etmax_write_memory(const etmax_report *report, etmax_output output, char *buffer,
                              size_t capacity, size_t *length, etmax_error *error) {
    if (!length || (!buffer && capacity > 0)) {
        return etmax_fail_null(error, length ? "buffer" : "length");
    }
    etmax_sink sink = {.memory = buffer, .capacity = capacity};
    etmax_code code = check_report(report, output, error);
    code = code ? code : write_report(&sink, report, output, error);
    *length = code ? 0 : sink.length;
    if (capacity > 0) {
        buffer[*length < capacity ? *length : capacity - 1] = '\0';
    }
    return code;
}
