/* Reading .xlsx and .ods, with libzip and Expat. A sheet comes out as CSV in which a line is a row
 * and every cell has its value: a date in ISO form, a duration with colons, a formula's result. */
#ifndef EXAMPLES_WORKBOOK_WORKBOOK_H
#define EXAMPLES_WORKBOOK_WORKBOOK_H

#include <stdbool.h>
#include <stddef.h>

/* The limit on the unpacked parts of a workbook together, and on a sheet as text. */
#define WORKBOOK_MOST_MIB 512

typedef struct workbook workbook;

typedef struct workbook_error {
    char message[256];
} workbook_error;

/* NULL on failure. The bytes are not needed afterwards. */
workbook *workbook_open(const void *bytes, size_t length, workbook_error *error);
void workbook_free(workbook *book);

size_t workbook_sheets(const workbook *book);

/* Short, and without control characters. */
const char *workbook_sheet_name(const workbook *book, size_t index);

bool workbook_sheet_is_hidden(const workbook *book, size_t index);

/* Of those that are not empty. */
size_t workbook_cells(const workbook *book, size_t index);
size_t workbook_hidden_rows(const workbook *book, size_t index);

/* For free(); NULL on failure. Numbers get this decimal mark. */
char *workbook_sheet_as_csv(const workbook *book, size_t index, char mark, size_t *length,
                            workbook_error *error);

#endif
