/* Getting the bytes, and passing them to the reader of their layout. */
#include <errno.h>
#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include "io/read/benchmark/benchmark.h"
#include "io/read/changeovers/read_changeovers.h"
#include "io/read/decode.h"
#include "io/read/read_table.h"
#include "io/system/failure.h"
#include "io/system/files.h"
#include "support/alloc.h"

enum { FIRST_BLOCK = 1 << 16 };

static etmax_code begin(etmax_reader *reader, bool has_source, const char *source,
                        bool has_instance, etmax_error *error) {
    if (!reader || !has_instance) {
        return etmax_fail_null(error, reader ? "instance" : "reader");
    }
    reader->note_count = 0;
    reader->remedy = ETMAX_REMEDY_NONE;
    return has_source ? ETMAX_OK : etmax_fail_null(error, source);
}

static etmax_code begin_jobs(etmax_reader *reader, bool has_source, const char *source,
                             etmax_instance **instance, etmax_error *error) {
    if (instance) {
        *instance = NULL;
    }
    if (reader) {
        reader->found_table = false;
    }
    return begin(reader, has_source, source, instance != NULL, error);
}

static etmax_code check_length(uint64_t length, etmax_error *error) {
    if (length > ETMAX_MAX_INPUT_BYTES) {
        return etmax_fail(error, ETMAX_ERROR_OVERFLOW, "the input is past the limit of %d bytes",
                          ETMAX_MAX_INPUT_BYTES);
    }
    return ETMAX_OK;
}

static etmax_code read_text(const etmax_reading *reading, etmax_instance **instance) {
    etmax_layout layout = reading->reader->layout;
    if (layout == ETMAX_LAYOUT_AUTO) {
        layout = etmax_detect_benchmark(reading);
    }
    bool several = layout == ETMAX_LAYOUT_TAILLARD ||
                   (layout == ETMAX_LAYOUT_DD_TAILLARD && etmax_is_or_library(reading->text));
    if (!several && reading->reader->index > 0) {
        return etmax_refuse(reading, ETMAX_REMEDY_NONE,
                            "there is no instance %zu: this layout holds only one",
                            reading->reader->index + 1);
    }
    return layout >= ETMAX_LAYOUT_VALLADA ? etmax_read_benchmark(reading, layout, instance)
                                          : etmax_read_table(reading, instance);
}

/* Gives the reading its text. `*copy` is for free(), also when the call fails. */
static etmax_code decode(etmax_reading *reading, const void *bytes, size_t length, char **copy) {
    etmax_code code = check_length(length, reading->error);
    if (code) {
        return code;
    }
    const char *start = bytes ? bytes : "";
    reading->text = (etmax_text){start, start + length};
    return etmax_decode(reading, copy);
}

etmax_code etmax_read_memory(etmax_reader *reader, const void *bytes, size_t length,
                             etmax_instance **instance, etmax_error *error) {
    etmax_reading reading = {.reader = reader, .error = error};
    char *copy = NULL;
    etmax_code code = begin_jobs(reader, bytes || length == 0, "bytes", instance, error);
    code = code ? code : decode(&reading, bytes, length, &copy);
    code = code ? code : read_text(&reading, instance);
    free(copy);
    return code;
}

etmax_code etmax_read_changeovers_memory(etmax_reader *reader, const void *bytes, size_t length,
                                         etmax_instance *instance, etmax_error *error) {
    etmax_reading reading = {.reader = reader, .error = error};
    char *copy = NULL;
    etmax_code code = begin(reader, bytes || length == 0, "bytes", instance != NULL, error);
    code = code ? code : decode(&reading, bytes, length, &copy);
    code = code ? code : etmax_read_changeovers(&reading, instance);
    free(copy);
    return code;
}

/* Like fread(), but a signal does not cut it short. */
static size_t read_block(FILE *stream, char *block, size_t size) {
    for (size_t length = 0;; clearerr(stream)) {
        errno = 0;
        length += fread(block + length, 1, size - length, stream);
        if (length == size || !ferror(stream) || errno != EINTR) {
            return length;
        }
    }
}

/* Reads to the end. `*bytes` is for free(), also when the call fails. */
static etmax_code load(FILE *stream, char **bytes, size_t *length, etmax_error *error) {
    struct stat status;
    if (fstat(fileno(stream), &status) == 0 && S_ISREG(status.st_mode) &&
        check_length((uint64_t)status.st_size, error)) {
        return ETMAX_ERROR_OVERFLOW;
    }
    for (size_t capacity = FIRST_BLOCK;; capacity *= 2) {
        capacity = capacity > ETMAX_MAX_INPUT_BYTES ? ETMAX_MAX_INPUT_BYTES + 1 : capacity;
        char *grown = etmax_resize(*bytes, capacity, 1);
        if (!grown) {
            return etmax_fail_memory(error);
        }
        *bytes = grown;
        *length += read_block(stream, grown + *length, capacity - *length);
        if (*length < capacity) {
            return ferror(stream) ? etmax_fail_system(error, "read", errno ? errno : EIO)
                                  : ETMAX_OK;
        }
        etmax_code code = etmax_check_signature((etmax_text){grown, grown + *length}, error);
        code = code ? code : check_length(*length, error);
        if (code) {
            return code;
        }
    }
}

etmax_code etmax_read_stream(etmax_reader *reader, FILE *stream, etmax_instance **instance,
                             etmax_error *error) {
    char *bytes = NULL;
    size_t length = 0;
    etmax_code code = begin_jobs(reader, stream != NULL, "stream", instance, error);
    code = code ? code : load(stream, &bytes, &length, error);
    code = code ? code : etmax_read_memory(reader, bytes, length, instance, error);
    free(bytes);
    return code;
}

static etmax_code load_file(const char *path, char **bytes, size_t *length, etmax_error *error) {
    int descriptor = ETMAX_NO_DESCRIPTOR;
    int failure = etmax_open(path, O_RDONLY, 0, &descriptor);
    if (failure) {
        return etmax_fail_system(error, "open", failure);
    }
    FILE *stream = fdopen(descriptor, "rb");
    if (!stream) {
        (void)close(descriptor);
        return etmax_fail_memory(error);
    }
    etmax_code code = load(stream, bytes, length, error);
    (void)fclose(stream);
    return code;
}

etmax_code etmax_read_file(etmax_reader *reader, const char *path, etmax_instance **instance,
                           etmax_error *error) {
    char *bytes = NULL;
    size_t length = 0;
    etmax_code code = begin_jobs(reader, path != NULL, "path", instance, error);
    code = code ? code : load_file(path, &bytes, &length, error);
    code = code ? code : etmax_read_memory(reader, bytes, length, instance, error);
    free(bytes);
    return code;
}

etmax_code etmax_read_changeovers_file(etmax_reader *reader, const char *path,
                                       etmax_instance *instance, etmax_error *error) {
    char *bytes = NULL;
    size_t length = 0;
    etmax_code code = begin(reader, path != NULL, "path", instance != NULL, error);
    code = code ? code : load_file(path, &bytes, &length, error);
    code = code ? code : etmax_read_changeovers_memory(reader, bytes, length, instance, error);
    free(bytes);
    return code;
}
