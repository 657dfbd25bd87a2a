#include "sheets.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "../workbook/workbook.h"
#include "reader.h"

typedef struct choice {
    const cli_option *options;
    const cli_option *option; /* that names the sheet */
    const file *input;
    workbook *book;
    char mark; /* the decimal mark */
} choice;

typedef struct phrase {
    char text[512];
} phrase;

/* What came of reading one sheet. */
typedef struct attempt {
    size_t sheet;
    etmax_reader *reader;
    etmax_instance *instance;
    etmax_error error;
} attempt;

static choice open_choice(const cli_option *options, int option, const file *input) {
    workbook_error error;
    choice self = {options, &options[option], input,
                   workbook_open(input->bytes, input->length, &error),
                   decimal_mark(options) == ',' ? ',' : '.'};
    if (!self.book) {
        cli_fail("%s: %s", input->name, error.message);
    }
    return self;
}

static void list_sheet(phrase *list, const choice *self, size_t sheet) {
    size_t used = strlen(list->text);
    (void)snprintf(list->text + used, sizeof list->text - used, "%s'%s'", used ? ", " : "",
                   workbook_sheet_name(self->book, sheet));
}

/* The sheet that the option names, or SIZE_MAX if it was not given. A name goes before a number. */
static size_t named_sheet(const choice *self) {
    const char *name = self->option->value;
    size_t count = workbook_sheets(self->book);
    phrase all = {""};
    if (!name) {
        return SIZE_MAX;
    }
    for (size_t sheet = 0; sheet < count; sheet++) {
        if (strcasecmp(name, workbook_sheet_name(self->book, sheet)) == 0) {
            return sheet;
        }
        list_sheet(&all, self, sheet);
    }
    char *end = NULL;
    unsigned long long number = strtoull(name, &end, 10);
    if (*end || number < 1 || number > count) {
        cli_fail("%s: no sheet is named '%s' among %s", self->input->name, name, all.text);
    }
    return (size_t)number - 1;
}

static phrase source_of(const choice *self, size_t sheet) {
    phrase source;
    (void)snprintf(source.text, sizeof source.text, "%.300s, sheet '%s'", self->input->name,
                   workbook_sheet_name(self->book, sheet));
    return source;
}

/* Reads jobs or, if the attempt has an instance, changeovers. */
static void read_sheet(const choice *self, attempt *read) {
    workbook_error failure;
    size_t length = 0;
    char *csv = workbook_sheet_as_csv(self->book, read->sheet, self->mark, &length, &failure);
    if (!csv) {
        cli_fail("%s: %s", source_of(self, read->sheet).text, failure.message);
    }
    cli_check(etmax_reader_set_decimal_mark(read->reader, self->mark, &read->error), NULL,
              &read->error);
    (void)(read->instance
               ? etmax_read_changeovers_memory(read->reader, csv, length, read->instance,
                                               &read->error)
               : etmax_read_memory(read->reader, csv, length, &read->instance, &read->error));
    free(csv);
}

static void report(const choice *self, const attempt *read) {
    phrase source = source_of(self, read->sheet);
    size_t hidden = workbook_hidden_rows(self->book, read->sheet);
    if (hidden > 0) {
        cli_say("%s: note: %zu row%s hidden or filtered out, but read like the others", source.text,
                hidden, hidden == 1 ? " is" : "s are");
    }
    report_read(read->reader, source.text, &read->error);
}

/* The one sheet that is in view and holds a table. If none does, the largest is to say why. */
static size_t choose(const choice *self, size_t excluded,
                     bool (*holds_table)(const choice *, size_t, void *), void *context) {
    size_t found = SIZE_MAX;
    size_t largest = SIZE_MAX;
    size_t count = 0;
    phrase tables = {""};
    for (size_t sheet = 0; sheet < workbook_sheets(self->book); sheet++) {
        if (sheet == excluded || workbook_sheet_is_hidden(self->book, sheet)) {
            continue;
        }
        if (holds_table(self, sheet, context)) {
            found = sheet;
            count++;
            list_sheet(&tables, self, sheet);
        }
        largest = largest == SIZE_MAX ||
                          workbook_cells(self->book, sheet) > workbook_cells(self->book, largest)
                      ? sheet
                      : largest;
    }
    if (count > 1) {
        cli_fail("%s: the sheets %s each hold a table; choose one with %s", self->input->name,
                 tables.text, self->option->name);
    }
    if (largest == SIZE_MAX) {
        cli_fail("%s: the workbook has no %ssheet in view (%s names a hidden one)",
                 self->input->name, excluded == SIZE_MAX ? "" : "other ", self->option->name);
    }
    return count > 0 ? found : largest;
}

static void release(attempt *read) {
    etmax_reader_free(read->reader);
    etmax_instance_free(read->instance);
}

static attempt try_jobs(const choice *self, size_t sheet) {
    attempt read = {sheet, make_reader(self->options), NULL, ETMAX_ERROR_INIT};
    read_sheet(self, &read);
    return read;
}

/* Keeps the attempt in the context, so that a large sheet is read once. A blank form is no table.
 */
static bool holds_jobs(const choice *self, size_t sheet, void *context) {
    attempt read = try_jobs(self, sheet);
    bool holds = read.instance ? etmax_instance_jobs(read.instance) > 0
                               : etmax_reader_found_table(read.reader);
    release(holds ? context : &read);
    if (holds) {
        *(attempt *)context = read;
    }
    return holds;
}

void read_job_sheet(const cli_option *options, const file *input, job_input *jobs) {
    choice self = open_choice(options, OPTION_SHEET, input);
    attempt read = {.reader = NULL};
    size_t sheet = named_sheet(&self);
    sheet = sheet == SIZE_MAX ? choose(&self, SIZE_MAX, holds_jobs, &read) : sheet;
    read = read.reader ? read : try_jobs(&self, sheet);
    report(&self, &read);
    if (!self.option->value && workbook_sheets(self.book) > 1) {
        cli_say("%s: note: took the jobs from sheet '%s'", input->name,
                workbook_sheet_name(self.book, sheet));
    }
    etmax_reader_free(jobs->reader);
    *jobs = (job_input){read.reader, read.instance, jobs->path, sheet};
    workbook_free(self.book);
}

static bool holds_changeovers(const choice *self, size_t sheet, void *context) {
    const job_input *jobs = context;
    attempt read = {sheet, jobs->reader, NULL, ETMAX_ERROR_INIT};
    cli_check(etmax_instance_copy(jobs->instance, &read.instance, &read.error), NULL, &read.error);
    read_sheet(self, &read);
    etmax_instance_free(read.instance);
    return read.error.code == ETMAX_OK;
}

void read_changeover_sheet(const cli_option *options, const file *input, job_input *jobs) {
    choice self = open_choice(options, OPTION_CHANGEOVER_SHEET, input);
    size_t excluded =
        strcmp(jobs->path, options[OPTION_CHANGEOVERS].value) == 0 ? jobs->sheet : SIZE_MAX;
    size_t sheet = named_sheet(&self);
    sheet = sheet == SIZE_MAX ? choose(&self, excluded, holds_changeovers, jobs) : sheet;
    attempt read = {sheet, jobs->reader, jobs->instance, ETMAX_ERROR_INIT};
    read_sheet(&self, &read);
    report(&self, &read);
    if (!self.option->value && workbook_sheets(self.book) > 1) {
        cli_say("%s: note: took the changeovers from sheet '%s'", input->name,
                workbook_sheet_name(self.book, sheet));
    }
    workbook_free(self.book);
}
