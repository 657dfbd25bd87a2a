/* Finding the parts of an .xlsx workbook, by the relationships between them. */
#include "xlsx.h"

#include <stdio.h>
#include <stdlib.h>

#include "formats.h"

enum { MOST_RELATIONSHIPS = 1 << 13 };

typedef struct path {
    char text[256];
} path;

typedef struct identifier {
    char text[64];
} identifier;

typedef struct relationship {
    identifier id;
    identifier type; /* the last word of its address */
    path target;
} relationship;

typedef struct relationships {
    workbook *book;
    const char *source; /* the part that has them */
    list all;
} relationships;

static identifier identifier_of(const char *text) {
    identifier made;
    (void)snprintf(made.text, sizeof made.text, "%s", text);
    return made;
}

static const char *after_last_slash(const char *text) {
    const char *slash = strrchr(text, '/');
    return slash ? slash + 1 : text;
}

/* A target is a name in the archive, from its root or from the source's folder. */
static void open_in_relationships(void *state, const char *name, const char **attributes) {
    relationships *self = state;
    bool wanted = is(name, "Relationship") && self->all.count < MOST_RELATIONSHIPS;
    relationship *added = wanted ? book_extend(self->book, &self->all, 1, sizeof *added) : NULL;
    if (added) {
        const char *target = xml_attribute(attributes, "Target");
        int folder = *target == '/' ? 0 : (int)(after_last_slash(self->source) - self->source);
        added->id = identifier_of(xml_attribute(attributes, "Id"));
        added->type = identifier_of(after_last_slash(xml_attribute(attributes, "Type")));
        (void)snprintf(added->target.text, sizeof added->target.text, "%.*s%s", folder,
                       self->source, target + (*target == '/'));
    }
}

static relationships read_relationships(package *parts, const char *source) {
    static const xml_handler handler = {open_in_relationships, NULL, NULL};
    relationships found = {parts->book, source, {NULL, 0, 0}};
    const char *name = after_last_slash(source);
    char part[sizeof(path) + 16];
    (void)snprintf(part, sizeof part, "%.*s_rels/%s.rels", (int)(name - source), source, name);
    package_parse(parts, part, &handler, &found);
    return found;
}

/* The part of this type, and with this id unless that is NULL; or NULL. */
static const char *find_part(const relationships *among, const char *type, const char *id) {
    const relationship *all = among->all.items;
    for (size_t i = 0; i < among->all.count; i++) {
        if (is(all[i].type.text, type) && (!id || is(all[i].id.text, id))) {
            return all[i].target.text;
        }
    }
    return NULL;
}

typedef struct contents {
    xlsx *file;
    list ids; /* of each sheet */
} contents;

static void open_in_workbook(void *state, const char *name, const char **attributes) {
    contents *self = state;
    workbook *book = self->file->book;
    if (is(name, "workbookPr")) {
        self->file->from_1904 |= xml_is_true(attributes, "date1904");
    } else if (is(name, "calcPr")) {
        self->file->uncalculated = xml_is_true(attributes, "fullCalcOnLoad");
    } else if (is(name, "sheet")) {
        sheet *added = book_add_sheet(book, xml_attribute(attributes, "name"));
        identifier *id = book_extend(book, &self->ids, 1, sizeof *id);
        if (added && id) {
            const char *visibility = xml_attribute(attributes, "state");
            added->hidden = *visibility && !is(visibility, "visible");
            *id = identifier_of(xml_attribute(attributes, "id"));
        }
    }
}

/* A sheet that is only a chart stays empty. */
static void read_workbook(package *parts, const char *part) {
    static const xml_handler handler = {open_in_workbook, NULL, NULL};
    xlsx file = {.parts = parts, .book = parts->book};
    contents sheets = {.file = &file};
    package_parse(parts, part, &handler, &sheets);
    if (sheets.ids.count == 0) {
        return;
    }
    relationships related = read_relationships(parts, part);
    const char *strings = find_part(&related, "sharedStrings", NULL);
    const char *styles = find_part(&related, "styles", NULL);
    if (strings && package_has(parts, strings)) {
        read_xlsx_strings(&file, strings);
    }
    if (styles) {
        read_xlsx_styles(&file, styles);
    }
    for (size_t index = 0; index < sheets.ids.count && !file.book->failed; index++) {
        const char *cells =
            find_part(&related, "worksheet", ((const identifier *)sheets.ids.items)[index].text);
        if (cells) {
            read_xlsx_sheet(&file, cells, book_sheet(file.book, index));
        }
    }
    free(related.all.items);
    free(sheets.ids.items);
    free(file.strings.items);
    free(file.formats.items);
}

void read_xlsx(package *parts) {
    relationships root = read_relationships(parts, "");
    const char *part = find_part(&root, "officeDocument", NULL);
    if (part && strstr(part, ".bin")) {
        book_fail(parts->book,
                  "this is a binary workbook (.xlsb); save it as .xlsx, or the sheet as CSV");
    } else if (part) {
        read_workbook(parts, part);
    }
    free(root.all.items);
}
