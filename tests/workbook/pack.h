/* Making workbooks in memory, for tests and the fuzzer. */
#ifndef TESTS_WORKBOOK_PACK_H
#define TESTS_WORKBOOK_PACK_H

#include <stdbool.h>
#include <stddef.h>

typedef struct packed {
    char *bytes; /* for free() */
    size_t length;
} packed;

/* What stands inside the root element of each part. */
typedef struct xlsx_parts {
    const char *sheet;
    const char *strings;
    const char *styles;
    const char *settings; /* in the workbook, beside its one sheet */
    const char *prolog;   /* before the sheet's root */
} xlsx_parts;

/* A part that is NULL is empty. */
packed pack_xlsx(xlsx_parts parts);

/* `tables` stands inside the spreadsheet. */
packed pack_ods(const char *tables);

#endif
