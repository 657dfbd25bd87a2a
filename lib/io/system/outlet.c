#include "io/system/outlet.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

void etmax_flush_stream(etmax_outlet *outlet) {
    errno = 0;
    if (fflush(outlet->stream) != 0 && !outlet->failure) {
        outlet->failure = errno ? errno : EIO;
    }
}

/* A signal can interrupt a write to a pipe, a socket or a terminal. stdio then drops its buffer,
 * and does not say how much of it went out. */
etmax_outlet etmax_stream_outlet(FILE *stream) {
    etmax_outlet outlet = {.descriptor = ETMAX_NO_DESCRIPTOR, .stream = stream};
#ifndef _WIN32
    if (fileno(stream) >= 0 && !etmax_is_plain_file(fileno(stream))) {
        etmax_flush_stream(&outlet);
        outlet.descriptor = fileno(stream);
    }
#endif
    return outlet;
}

static int write_all(int descriptor, const char *bytes, size_t count) {
    while (count > 0) {
        ssize_t written = write(descriptor, bytes, (unsigned)count);
        if (written > 0) {
            bytes += written;
            count -= (size_t)written;
        } else if (written == 0 || errno != EINTR) {
            return written == 0 ? EIO : errno;
        }
    }
    return 0;
}

void etmax_send(etmax_outlet *outlet, const char *bytes, size_t count) {
    if (outlet->failure) {
        return;
    }
    if (outlet->descriptor != ETMAX_NO_DESCRIPTOR) {
        outlet->failure = write_all(outlet->descriptor, bytes, count);
    } else if (outlet->stream) {
        errno = 0;
        if (fwrite(bytes, 1, count, outlet->stream) != count) {
            outlet->failure = errno ? errno : EIO;
        }
    } else if (outlet->length < outlet->capacity) {
        size_t room = outlet->capacity - (size_t)outlet->length;
        memcpy(outlet->memory + outlet->length, bytes, count < room ? count : room);
    }
    outlet->length += count;
}
