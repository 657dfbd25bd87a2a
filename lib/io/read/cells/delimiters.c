#include "io/read/cells/delimiters.h"

#include <string.h>

#include "io/read/cells/cell.h"
#include "io/read/lines.h"

etmax_delimiters etmax_take_delimiters(etmax_text *text) {
    etmax_text rest = *text;
    etmax_text first = etmax_take_line(&rest);
    first.at += first.at < first.end && *first.at == '"';
    if (etmax_text_length(first) < 5 ||
        !etmax_equal_ignoring_case((etmax_text){first.at, first.at + 4}, etmax_text_of("sep=")) ||
        !strchr(",;\t|:^~! ", first.at[4])) {
        return (etmax_delimiters){{',', ';', '\t', '|', ETMAX_WIDE_SPACES, ETMAX_SPACES}};
    }
    *text = rest;
    return (etmax_delimiters){{first.at[4]}};
}
