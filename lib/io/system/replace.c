/* A fresh file takes the old one's place once it is whole and on the disk. Where it could not be
 * the same in all but its contents, or the folder admits none, the old one is overwritten with
 * care. */
#include "io/system/replace.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <unistd.h>

#include "io/system/path.h"
#include "support/alloc.h"

enum { MOST_ATTEMPTS = 1000, MUST_OVERWRITE = -1 };

static int send_to(etmax_outlet *outlet, etmax_source source) {
    bool sent = source.send(source.context, outlet);
    return sent || outlet->failure ? outlet->failure : ECANCELED;
}

static int write_to(int descriptor, etmax_source source) {
    return send_to(&(etmax_outlet){.descriptor = descriptor}, source);
}

/* Returns the earlier failure, if there was one. */
static int close_after(int descriptor, int failure) {
    bool failed = descriptor != ETMAX_NO_DESCRIPTOR && close(descriptor) != 0 && errno != EINTR;
    return failed && !failure ? errno : failure;
}

/* Takes the room on the disk, or else gives it back. */
static int lengthen(int descriptor, uint64_t length) {
    off_t old_length = lseek(descriptor, 0, SEEK_END);
    if (old_length < 0) {
        return errno;
    }
    char blanks[512];
    memset(blanks, ' ', sizeof blanks);
    etmax_outlet end = {.descriptor = descriptor, .length = (uint64_t)old_length};
    while (end.length < length && !end.failure) {
        etmax_send(&end, blanks,
                   length - end.length < sizeof blanks ? (size_t)(length - end.length)
                                                       : sizeof blanks);
    }
    int failure = end.failure ? end.failure : etmax_sync(descriptor);
    if (failure) {
        (void)etmax_truncate(descriptor, (uint64_t)old_length);
    }
    return failure;
}

/* A dry run finds the length, and any failure of the source, before a byte is lost. */
static int overwrite(const char *path, etmax_source source) {
    etmax_outlet dry = {.descriptor = ETMAX_NO_DESCRIPTOR};
    int descriptor = ETMAX_NO_DESCRIPTOR;
    int failure = send_to(&dry, source);
    if (!failure && !etmax_may_write(dry.length)) {
        failure = EFBIG;
    }
    failure = failure ? failure : etmax_open(path, O_WRONLY, 0, &descriptor);
    failure = failure ? failure : lengthen(descriptor, dry.length);
    if (!failure && lseek(descriptor, 0, SEEK_SET) != 0) {
        failure = errno;
    }
    failure = failure ? failure : write_to(descriptor, source);
    failure = failure ? failure : etmax_truncate(descriptor, dry.length);
    failure = failure ? failure : etmax_sync(descriptor);
    return close_after(descriptor, failure);
}

/* `*temporary` is for free(), and NULL after a failure. */
static int create_beside(const char *path, int permissions, char **temporary, int *descriptor) {
    int failure = EEXIST;
    for (int attempt = 0; failure == EEXIST && attempt < MOST_ATTEMPTS; attempt++) {
        char name[64];
        (void)snprintf(name, sizeof name, ".etmax-%ld-%d.tmp", (long)getpid(), attempt);
        *temporary = etmax_path_beside(path, name);
        failure = *temporary
                      ? etmax_open(*temporary, O_WRONLY | O_CREAT | O_EXCL, permissions, descriptor)
                      : ENOMEM;
        if (failure) {
            free(*temporary);
            *temporary = NULL;
        }
    }
    return failure;
}

/* Whether the folder, and not the disk, is at fault. A file that is mounted on its own gives EBUSY.
 */
static bool is_refusal(int failure) {
    return failure == EACCES || failure == EPERM || failure == EROFS || failure == EBUSY;
}

/* Closes the old file, if there is one: Windows replaces none that is open. May give
 * MUST_OVERWRITE. */
static int put_in_place(const char *path, int old, etmax_source source) {
    bool exists = old != ETMAX_NO_DESCRIPTOR;
    char *temporary = NULL;
    int fresh = ETMAX_NO_DESCRIPTOR;
    int failure = create_beside(path, exists ? 0600 : 0666, &temporary, &fresh);
    if (!failure && exists && !etmax_make_alike(fresh, old, path)) {
        failure = MUST_OVERWRITE;
    }
    (void)close_after(old, 0);
    failure = failure ? failure : write_to(fresh, source);
    failure = failure ? failure : etmax_sync(fresh);
    failure = close_after(fresh, failure);
    failure = failure ? failure : etmax_rename(temporary, path);
    if (failure && temporary) {
        etmax_remove(temporary);
    }
    free(temporary);
    return exists && is_refusal(failure) ? MUST_OVERWRITE : failure;
}

static int replace_target(const char *path, etmax_source source) {
    int old = ETMAX_NO_DESCRIPTOR;
    int failure = etmax_open(path, O_WRONLY, 0, &old);
    if (failure && failure != ENOENT) {
        return failure;
    }
    if (!failure && !etmax_is_plain_file(old)) {
        return close_after(old, write_to(old, source));
    }
    failure = put_in_place(path, old, source);
    return failure == MUST_OVERWRITE ? overwrite(path, source) : failure;
}

int etmax_replace_file(const char *path, etmax_source source) {
    char *target = etmax_duplicate(path, strlen(path) + 1, 1);
    int descriptor = ETMAX_NO_DESCRIPTOR;
    int failure = target ? etmax_follow_links(&target, &descriptor) : ENOMEM;
    if (!failure) {
        failure = descriptor == ETMAX_NO_DESCRIPTOR
                      ? replace_target(target, source)
                      : close_after(descriptor, write_to(descriptor, source));
    }
    free(target);
    return failure;
}
