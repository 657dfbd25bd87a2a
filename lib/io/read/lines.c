#include "io/read/lines.h"

void etmax_skip_line_end(etmax_text *text) {
    const char *at = text->at;
    for (int returns = 0; returns < 2 && at < text->end && *at == '\r'; returns++) {
        at++;
    }
    if (at < text->end && *at == '\n') {
        text->at = at + 1;
    } else if (at > text->at) {
        text->at++;
    }
}

etmax_text etmax_take_line(etmax_text *text) {
    etmax_text line = {text->at, text->at};
    while (line.end < text->end && *line.end != '\n' && *line.end != '\r') {
        line.end++;
    }
    text->at = line.end;
    etmax_skip_line_end(text);
    return line;
}
