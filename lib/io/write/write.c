/* Sending a report to a stream, a file or memory. */
#include "io/system/failure.h"
#include "io/system/replace.h"
#include "io/write/check_report.h"
#include "io/write/report.h"
#include "support/signals.h"

typedef struct writing {
    etmax_report report;
    etmax_output output;
    etmax_error *error;
    etmax_code code;
} writing;

static bool send_report(void *context, etmax_outlet *outlet) {
    writing *self = context;
    const etmax_report *report = &self->report;
    etmax_sink sink = {.outlet = outlet,
                       .decimals = report->instance->decimals,
                       .weight_decimals = report->instance->weight_decimals};
    switch (self->output) {
    case ETMAX_OUTPUT_TABLE:
        self->code = etmax_write_table(&sink, report, self->error);
        break;
    case ETMAX_OUTPUT_JSON:
        self->code = etmax_write_json(&sink, report, self->error);
        break;
    case ETMAX_OUTPUT_CSV:
        etmax_write_csv(&sink, report);
        break;
    case ETMAX_OUTPUT_SVG:
        etmax_write_svg(&sink, report);
        break;
    case ETMAX_OUTPUT_LP:
        self->code = etmax_write_lp(&sink, report->instance, self->error);
        break;
    }
    etmax_sink_flush(&sink);
    return self->code == ETMAX_OK;
}

static writing begin(const etmax_report *report, etmax_output output, etmax_error *error) {
    writing self = {.output = output, .error = error};
    self.code = etmax_check_report(report, output, &self.report, error);
    return self;
}

static etmax_code finish(const writing *self, const etmax_signals *before, int failure) {
    etmax_end_writing(before, failure);
    return !self->code && failure ? etmax_fail_system(self->error, "write", failure) : self->code;
}

etmax_code etmax_write_stream(const etmax_report *report, etmax_output output, FILE *stream,
                              etmax_error *error) {
    if (!stream) {
        return etmax_fail_null(error, "stream");
    }
    writing self = begin(report, output, error);
    if (self.code) {
        return self.code;
    }
    etmax_signals before = etmax_begin_writing();
    etmax_outlet outlet = etmax_stream_outlet(stream);
    (void)send_report(&self, &outlet);
    etmax_flush_stream(&outlet);
    return finish(&self, &before, outlet.failure);
}

etmax_code etmax_write_file(const etmax_report *report, etmax_output output, const char *path,
                            etmax_error *error) {
    if (!path) {
        return etmax_fail_null(error, "path");
    }
    writing self = begin(report, output, error);
    if (self.code) {
        return self.code;
    }
    etmax_signals before = etmax_begin_writing();
    int failure = etmax_replace_file(path, (etmax_source){send_report, &self});
    return finish(&self, &before, failure);
}

etmax_code etmax_write_memory(const etmax_report *report, etmax_output output, char *buffer,
                              size_t capacity, size_t *length, etmax_error *error) {
    if (!length || (!buffer && capacity > 0)) {
        return etmax_fail_null(error, length ? "buffer" : "length");
    }
    etmax_outlet outlet = {
        .descriptor = ETMAX_NO_DESCRIPTOR, .memory = buffer, .capacity = capacity};
    writing self = begin(report, output, error);
    *length = 0;
    if (!self.code && send_report(&self, &outlet)) {
        *length = outlet.length < SIZE_MAX ? (size_t)outlet.length : SIZE_MAX;
    }
    if (capacity > 0) {
        buffer[*length < capacity ? *length : capacity - 1] = '\0';
    }
    return self.code;
}
