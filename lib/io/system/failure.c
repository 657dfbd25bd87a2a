/* The words are the usual ones, but not from strerror_r(): that has two signatures, and answers in
 * the locale's language and encoding. */
#include "io/system/failure.h"

#include <errno.h>

static const struct {
    int number;
    const char *meaning;
} meanings[] = {
    {EACCES, "Permission denied"},
    {EAGAIN, "Resource temporarily unavailable"},
    {EBADF, "Bad file descriptor"},
    {EBUSY, "Device or resource busy"},
    {ECONNRESET, "Connection reset by peer"},
    {EEXIST, "File exists"},
    {EFBIG, "File too large"},
    {EINTR, "Interrupted system call"},
    {EINVAL, "Invalid argument"},
    {EIO, "Input/output error"},
    {EISDIR, "Is a directory"},
    {ELOOP, "Too many levels of symbolic links"},
    {EMFILE, "Too many open files"},
    {ENAMETOOLONG, "File name too long"},
    {ENFILE, "Too many open files in system"},
    {ENODEV, "No such device"},
    {ENOENT, "No such file or directory"},
    {ENOSPC, "No space left on device"},
    {ENOTDIR, "Not a directory"},
    {ENXIO, "No such device or address"},
    {EOVERFLOW, "Value too large for defined data type"},
    {EPERM, "Operation not permitted"},
    {EPIPE, "Broken pipe"},
    {EROFS, "Read-only file system"},
    {ETIMEDOUT, "Connection timed out"},
    {ETXTBSY, "Text file busy"},
#ifndef _WIN32
    {EDQUOT, "Disk quota exceeded"},
    {ESTALE, "Stale file handle"},
#endif
};

static etmax_code describe(etmax_error *error, const char *action, int number) {
    for (size_t i = 0; i < sizeof meanings / sizeof *meanings; i++) {
        if (meanings[i].number == number) {
            return etmax_fail(error, ETMAX_ERROR_IO, "cannot %s: %s", action, meanings[i].meaning);
        }
    }
    return etmax_fail(error, ETMAX_ERROR_IO, "cannot %s: system error %d", action, number);
}

etmax_code etmax_fail_system(etmax_error *error, const char *action, int number) {
    etmax_code code = number == ENOMEM ? etmax_fail_memory(error) : describe(error, action, number);
    errno = number;
    return code;
}
