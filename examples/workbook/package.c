#include "package.h"

#include <expat.h>
#include <stdio.h>
#include <stdlib.h>

enum { BLOCK = 1 << 16, DEEPEST = 256 };

static void refuse_size(workbook *book) {
    book_fail(book, "the workbook unpacks to more than the limit of %d MiB; save the sheet as CSV",
              WORKBOOK_MOST_MIB);
}

static void refuse_damage(workbook *book, const char *cause) {
    book_fail(book, "this is a damaged workbook (%s); open it in a spreadsheet and save it again",
              cause);
}

static bool is_too_large(zip_t *archive) {
    uint64_t total = 0;
    for (zip_int64_t index = 0; index < zip_get_num_entries(archive, 0) && total <= MOST_BYTES;
         index++) {
        zip_stat_t status;
        if (zip_stat_index(archive, (zip_uint64_t)index, 0, &status) == 0 &&
            strstr(status.name, ".xml")) {
            total += status.size <= MOST_BYTES ? status.size : MOST_BYTES + 1;
        }
    }
    return total > MOST_BYTES;
}

bool package_open(package *parts, workbook *book, const void *bytes, size_t length) {
    zip_error_t error;
    zip_error_init(&error);
    zip_source_t *source = zip_source_buffer_create(bytes, length, 0, &error);
    *parts = (package){book, source ? zip_open_from_source(source, ZIP_RDONLY, &error) : NULL, 0};
    if (!parts->archive) {
        zip_source_free(source);
        refuse_damage(book, zip_error_strerror(&error));
    } else if (is_too_large(parts->archive)) {
        package_close(parts);
        refuse_size(book);
    }
    zip_error_fini(&error);
    return !book->failed;
}

void package_close(package *parts) {
    zip_discard(parts->archive);
}

bool package_has(const package *parts, const char *name) {
    return zip_name_locate(parts->archive, name, ZIP_FL_NOCASE) >= 0;
}

typedef struct parsing {
    workbook *book;
    const xml_handler *handler;
    void *state;
    XML_Parser parser;
    int depth;
} parsing;

/* Most names have one letter, for which strchr() is slower. */
static const char *without_prefix(const char *name) {
    const char *at = name;
    while (*at && *at != ':') {
        at++;
    }
    return *at ? at + 1 : name;
}

static void on_open(void *data, const char *name, const char **attributes) {
    parsing *self = data;
    if (++self->depth > DEEPEST) {
        refuse_damage(self->book, "its XML is nested too deeply");
    }
    if (!self->book->failed) {
        self->handler->open(self->state, without_prefix(name), attributes);
    }
}

static void on_close(void *data, const char *name) {
    parsing *self = data;
    self->depth--;
    if (self->handler->close && !self->book->failed) {
        self->handler->close(self->state, without_prefix(name));
    }
}

static void on_text(void *data, const char *text, int length) {
    parsing *self = data;
    if (self->handler->text && !self->book->failed) {
        self->handler->text(self->state, text, (size_t)length);
    }
}

static void on_document_type(void *data, const char *name, const char *system, const char *public,
                             int has_subset) {
    (void)name, (void)system, (void)public, (void)has_subset;
    parsing *self = data;
    book_fail(self->book, "the workbook declares a document type, as no spreadsheet does; its "
                          "entities are not expanded");
    (void)XML_StopParser(self->parser, XML_FALSE);
}

/* The sizes in the archive's directory may be false, so this counts too. Expat scans an unfinished
 * token again with each block, so the blocks grow while it gets no further. */
static void feed(package *parts, parsing *self, zip_file_t *part, const char *name) {
    uint64_t fed = 0;
    for (zip_int64_t got = 1; got > 0 && !self->book->failed;) {
        XML_Index parsed = XML_GetCurrentByteIndex(self->parser);
        uint64_t block = BLOCK + fed - (uint64_t)(parsed > 0 ? parsed : 0);
        void *buffer = XML_GetBuffer(self->parser, (int)block);
        got = buffer ? zip_fread(part, buffer, block) : 0;
        fed += (uint64_t)(got > 0 ? got : 0);
        if (!buffer) {
            book_fail(self->book, "out of memory");
        } else if (got < 0) {
            refuse_damage(self->book, zip_file_strerror(part));
        } else if (parts->unpacked + fed > MOST_BYTES) {
            refuse_size(self->book);
        } else if (XML_ParseBuffer(self->parser, (int)got, got == 0) != XML_STATUS_OK) {
            char cause[160];
            (void)snprintf(cause, sizeof cause, "%.80s: %s", name,
                           XML_ErrorString(XML_GetErrorCode(self->parser)));
            refuse_damage(self->book, cause);
        }
    }
    parts->unpacked += fed;
}

void package_parse(package *parts, const char *name, const xml_handler *handler, void *state) {
    workbook *book = parts->book;
    zip_file_t *part = book->failed ? NULL : zip_fopen(parts->archive, name, ZIP_FL_NOCASE);
    if (!part) {
        char cause[160];
        (void)snprintf(cause, sizeof cause, "%.80s: %s", name, zip_strerror(parts->archive));
        refuse_damage(book, cause);
        return;
    }
    parsing self = {book, handler, state, XML_ParserCreate(NULL), 0};
    if (self.parser) {
        XML_SetUserData(self.parser, &self);
        XML_SetElementHandler(self.parser, on_open, on_close);
        XML_SetCharacterDataHandler(self.parser, on_text);
        XML_SetStartDoctypeDeclHandler(self.parser, on_document_type);
        feed(parts, &self, part, name);
        XML_ParserFree(self.parser);
    } else {
        book_fail(book, "out of memory");
    }
    (void)zip_fclose(part);
}

const char *xml_attribute(const char **attributes, const char *name) {
    for (; *attributes; attributes += 2) {
        if (is(without_prefix(*attributes), name)) {
            return attributes[1];
        }
    }
    return "";
}

uint64_t xml_number(const char **attributes, const char *name, uint64_t fallback) {
    const char *text = xml_attribute(attributes, name);
    if (*text < '0' || *text > '9') {
        return fallback;
    }
    uint64_t number = strtoull(text, NULL, 10);
    return number < UINT32_MAX ? number : UINT32_MAX;
}

bool xml_is_true(const char **attributes, const char *name) {
    const char *text = xml_attribute(attributes, name);
    return is(text, "1") || is(text, "true");
}
