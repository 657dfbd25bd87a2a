#include "file.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#endif
#if ETMAX_ICONV
#include <iconv.h>
#endif

#include "../common/system.h"

enum { FIRST_BLOCK = 1 << 16 };

static void check_length(const file *input, uint64_t length) {
    if (length > ETMAX_MAX_INPUT_BYTES) {
        cli_fail("%s: the input is past the limit of %d bytes", input->name, ETMAX_MAX_INPUT_BYTES);
    }
}

/* Makes room for more than there is, and returns the capacity. */
static size_t grow(file *input, size_t capacity) {
    check_length(input, input->length);
    capacity = capacity > ETMAX_MAX_INPUT_BYTES / 2 ? ETMAX_MAX_INPUT_BYTES + 8
                                                    : 2 * capacity + FIRST_BLOCK;
    char *grown = realloc(input->bytes, capacity);
    if (!grown) {
        cli_fail("out of memory");
    }
    input->bytes = grown;
    return capacity;
}

file load_file(const char *path) {
    bool piped = strcmp(path, "-") == 0;
    file input = {.name = piped ? "standard input" : path};
#ifdef _WIN32
    (void)_setmode(_fileno(stdin), _O_BINARY);
#endif
    FILE *stream = piped ? stdin : system_open(path, false);
    if (!stream) {
        cli_fail("%s: cannot open: %s", path, strerror(errno));
    }
    struct stat status;
    if (fstat(fileno(stream), &status) == 0 && S_ISREG(status.st_mode)) {
        check_length(&input, (uint64_t)status.st_size);
    }
    for (size_t capacity = 0; input.length == capacity;) {
        capacity = grow(&input, capacity);
        input.length += fread(input.bytes + input.length, 1, capacity - input.length, stream);
    }
    if (ferror(stream)) {
        cli_fail("%s: cannot read: %s", input.name, strerror(errno));
    }
    if (!piped) {
        (void)fclose(stream);
    }
    return input;
}

#if ETMAX_ICONV
static size_t lines_in(const file *text) {
    size_t lines = 1;
    for (size_t i = 0; i < text->length; i++) {
        lines += text->bytes[i] == '\n';
    }
    return lines;
}

static void convert(file *input, const cli_option *encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding->value);
    if ((intptr_t)converter == -1) {
        cli_fail_usage("%s: '%s' is unknown; 'iconv -l' lists the names", encoding->name,
                       encoding->value);
    }
    file text = {.name = input->name};
    char *from = input->bytes;
    size_t left = input->length;
    for (size_t capacity = 0, done = 0; !done;) {
        capacity = grow(&text, capacity);
        char *to = text.bytes + text.length;
        size_t room = capacity - text.length;
        /* Some encodings hold a letter back until they know that no accent follows. */
        done = iconv(converter, &from, &left, &to, &room) != (size_t)-1 &&
               iconv(converter, NULL, NULL, &to, &room) != (size_t)-1;
        text.length = capacity - room;
        if (!done && errno != E2BIG) {
            cli_fail("%s: line %zu is not in the encoding %s", input->name, lines_in(&text),
                     encoding->value);
        }
        check_length(&text, done ? 0 : (uint64_t)capacity);
    }
    (void)iconv_close(converter);
    free(input->bytes);
    *input = text;
}
#else
static void convert(file *input, const cli_option *encoding) {
    cli_fail("%s: this build has no iconv for %s; save the file as UTF-8", input->name,
             encoding->name);
}
#endif

/* A byte-order mark knows better than an option that serves two files. */
void decode_file(file *input, const cli_option *encoding) {
    bool marked = input->length >= 3 && (memcmp(input->bytes, "\xEF\xBB\xBF", 3) == 0 ||
                                         memcmp(input->bytes, "\xFF\xFE", 2) == 0 ||
                                         memcmp(input->bytes, "\xFE\xFF", 2) == 0);
    if (encoding->value && !marked) {
        convert(input, encoding);
    }
}
