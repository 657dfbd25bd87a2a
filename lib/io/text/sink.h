/* Buffered output. A failure is remembered and reported at the end. */
#ifndef ETMAX_IO_TEXT_SINK_H
#define ETMAX_IO_TEXT_SINK_H

#include <etmax/write.h>

#include "io/system/outlet.h"
#include "support/error.h"
#include "support/unicode.h"

typedef struct etmax_sink {
    etmax_outlet *outlet;
    int decimals; /* of times */
    int weight_decimals;
    size_t used;
    char pending[4096];
} etmax_sink;

void etmax_sink_flush(etmax_sink *sink);

static inline void etmax_put_byte(etmax_sink *sink, char byte) {
    if (sink->used == sizeof sink->pending) {
        etmax_sink_flush(sink);
    }
    sink->pending[sink->used++] = byte;
}

void etmax_put(etmax_sink *sink, const char *text);
void etmax_put_spaces(etmax_sink *sink, size_t count);
void etmax_put_right(etmax_sink *sink, const char *text, size_t width);
void etmax_put_character(etmax_sink *sink, uint32_t character);
void etmax_put_time(etmax_sink *sink, int64_t time);

/* For pieces of under 1 KiB, so not for names; and without floating-point conversions. */
void etmax_put_format(etmax_sink *sink, const char *format, ...) ETMAX_PRINTF(2, 3);

/* A number as text that lasts to the end of the expression, for use as a `%s`. */
typedef struct etmax_numeral {
    char text[ETMAX_TIME_TEXT_SIZE];
} etmax_numeral;

etmax_numeral etmax_numeral_of(int64_t units, int decimals);

/* A weighted time: E, T, a total of them, an objective or a bound. */
etmax_numeral etmax_cost_numeral(const etmax_sink *sink, int64_t cost);
void etmax_put_cost(etmax_sink *sink, int64_t cost);

#endif
