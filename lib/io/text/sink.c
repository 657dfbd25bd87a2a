#include "io/text/sink.h"

#include <etmax/rules.h>
#include <stdarg.h>
#include <string.h>

void etmax_sink_flush(etmax_sink *sink) {
    etmax_send(sink->outlet, sink->pending, sink->used);
    sink->used = 0;
}

void etmax_put(etmax_sink *sink, const char *text) {
    for (; *text; text++) {
        etmax_put_byte(sink, *text);
    }
}

void etmax_put_spaces(etmax_sink *sink, size_t count) {
    for (size_t i = 0; i < count; i++) {
        etmax_put_byte(sink, ' ');
    }
}

void etmax_put_right(etmax_sink *sink, const char *text, size_t width) {
    size_t length = strlen(text);
    etmax_put_spaces(sink, width > length ? width - length : 0);
    etmax_put(sink, text);
}

void etmax_put_character(etmax_sink *sink, uint32_t character) {
    char bytes[5] = "";
    (void)etmax_encode_character(character == ETMAX_NOT_UTF8 ? ETMAX_REPLACEMENT : character,
                                 bytes);
    etmax_put(sink, bytes);
}

void etmax_put_time(etmax_sink *sink, int64_t time) {
    etmax_put(sink, etmax_numeral_of(time, sink->decimals).text);
}

void etmax_put_format(etmax_sink *sink, const char *format, ...) {
    char text[1024];
    va_list arguments;
    va_start(arguments, format);
    (void)vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    etmax_put(sink, text);
}

etmax_numeral etmax_numeral_of(int64_t units, int decimals) {
    uint64_t rest = units < 0 ? 0 - (uint64_t)units : (uint64_t)units;
    for (; decimals > 0 && rest % 10 == 0; decimals--) {
        rest /= 10;
    }
    char reversed[ETMAX_TIME_TEXT_SIZE];
    int count = 0;
    do {
        reversed[count++] = (char)('0' + rest % 10);
        rest /= 10;
        if (count == decimals) {
            reversed[count++] = '.';
        }
    } while (rest > 0 || count <= decimals + (decimals > 0));
    etmax_numeral numeral = {"-"};
    for (char *to = numeral.text + (units < 0); count > 0; to++) {
        *to = reversed[--count];
    }
    return numeral;
}

etmax_numeral etmax_cost_numeral(const etmax_sink *sink, int64_t cost) {
    return etmax_numeral_of(cost, sink->decimals + sink->weight_decimals);
}

void etmax_put_cost(etmax_sink *sink, int64_t cost) {
    etmax_put(sink, etmax_cost_numeral(sink, cost).text);
}

const char *etmax_cost_to_text(const etmax_instance *instance, int64_t cost,
                               char text[ETMAX_TIME_TEXT_SIZE]) {
    if (!instance || !text) {
        return NULL;
    }
    int decimals = etmax_instance_decimals(instance) + etmax_instance_weight_decimals(instance);
    return memcpy(text, etmax_numeral_of(cost, decimals).text, ETMAX_TIME_TEXT_SIZE);
}

const char *etmax_time_to_text(int64_t time, int decimals, char text[ETMAX_TIME_TEXT_SIZE]) {
    if (!text || decimals < 0 || decimals > ETMAX_MAX_DECIMALS) {
        return NULL;
    }
    return memcpy(text, etmax_numeral_of(time, decimals).text, ETMAX_TIME_TEXT_SIZE);
}
