#include "workbook/pack.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <zip.h>

typedef struct part {
    const char *name;
    const char *pieces[4];
} part;

static void require(bool condition) {
    if (!condition) {
        abort();
    }
}

static void add_part(zip_t *archive, const part *added) {
    size_t length = 0;
    char *text = NULL;
    for (size_t i = 0; i < sizeof added->pieces / sizeof *added->pieces; i++) {
        const char *piece = added->pieces[i] ? added->pieces[i] : "";
        char *longer = realloc(text, length + strlen(piece) + 1);
        require(longer != NULL);
        text = longer;
        memcpy(text + length, piece, strlen(piece) + 1);
        length += strlen(piece);
    }
    zip_int64_t index =
        zip_file_add(archive, added->name, zip_source_buffer(archive, text, length, 1), 0);
    require(index >= 0 &&
            zip_set_file_compression(archive, (zip_uint64_t)index, ZIP_CM_STORE, 0) == 0);
}

static packed pack(const part *parts, size_t count) {
    zip_source_t *memory = zip_source_buffer_create(NULL, 0, 0, NULL);
    zip_t *archive = zip_open_from_source(memory, ZIP_TRUNCATE, NULL);
    zip_source_keep(memory);
    for (size_t i = 0; i < count; i++) {
        add_part(archive, &parts[i]);
    }
    zip_stat_t status;
    require(zip_close(archive) == 0 && zip_source_stat(memory, &status) == 0 &&
            zip_source_open(memory) == 0);
    packed made = {malloc((size_t)status.size), (size_t)status.size};
    require(made.bytes &&
            zip_source_read(memory, made.bytes, made.length) == (zip_int64_t)made.length);
    zip_source_free(memory);
    return made;
}

packed pack_xlsx(xlsx_parts parts) {
    const part all[] = {
        {"xl/one.xml", {parts.prolog, "<x:worksheet>", parts.sheet, "</x:worksheet>"}},
        {"_rels/.rels", {"<r><Relationship Type='a/officeDocument' Target='xl/book.xml'/></r>"}},
        {"xl/book.xml", {"<workbook><sheet name='Jobs' r:id='c'/>", parts.settings, "</workbook>"}},
        {"xl/_rels/book.xml.rels",
         {"<r><Relationship Id='a' Type='a/sharedStrings' Target='strings.xml'/>"
          "<Relationship Id='b' Type='a/styles' Target='/xl/styles.xml'/>"
          "<Relationship Id='c' Type='a/worksheet' Target='one.xml'/></r>"}},
        {"xl/strings.xml", {"<sst>", parts.strings, "</sst>"}},
        {"xl/styles.xml", {"<styleSheet>", parts.styles, "</styleSheet>"}},
    };
    return pack(all, sizeof all / sizeof *all);
}

packed pack_ods(const char *tables) {
    return pack(&(part){"content.xml", {"<office:spreadsheet>", tables, "</office:spreadsheet>"}},
                1);
}
