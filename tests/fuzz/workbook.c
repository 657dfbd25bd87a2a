/* A libFuzzer target for workbooks. An input is tried as an archive, as the tables of an .ods file,
 * and line by line as the parts of an .xlsx file. It is refused with a clean message, or else each
 * sheet gives CSV. tests/fuzz/run builds and runs it. */
#include "../../examples/workbook/workbook.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "../workbook/pack.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void require(bool condition) {
    if (!condition) {
        abort();
    }
}

static void require_printable(const char *text) {
    for (; *text; text++) {
        require((unsigned char)*text >= ' ');
    }
}

static void check(const void *bytes, size_t length) {
    workbook_error error = {""};
    workbook *book = workbook_open(bytes, length, &error);
    require(book || *error.message);
    for (size_t sheet = 0; book && sheet < workbook_sheets(book); sheet++) {
        size_t size = 0;
        char *csv = workbook_sheet_as_csv(book, sheet, length % 2 ? '.' : ',', &size, &error);
        require(csv ? strlen(csv) == size : *error.message != '\0');
        require_printable(workbook_sheet_name(book, sheet));
        free(csv);
    }
    require_printable(error.message);
    if (book) {
        workbook_free(book);
    }
}

/* Also with one byte of the archive changed. */
static void check_packed(packed file, size_t choice) {
    check(file.bytes, file.length);
    file.bytes[choice % file.length] = (char)(choice >> 16);
    check(file.bytes, file.length);
    free(file.bytes);
}

static const char *take_line(char **rest) {
    char *line = *rest;
    *rest += strcspn(line, "\n");
    if (**rest) {
        *(*rest)++ = '\0';
    }
    return line;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    char *text = calloc(size + 1, 1);
    size_t choice = 0;
    for (size_t i = 0; i < size; i++) {
        text[i] = (char)data[i];
        choice = (31 * choice + data[i]) % 16777213;
    }
    check(data, size);
    check_packed(pack_ods(text), choice);
    char *rest = text;
    xlsx_parts parts = {.sheet = take_line(&rest)};
    parts.strings = take_line(&rest);
    parts.styles = take_line(&rest);
    parts.settings = take_line(&rest);
    parts.prolog = rest;
    check_packed(pack_xlsx(parts), choice);
    free(text);
    return 0;
}
