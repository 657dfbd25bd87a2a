#include "io/system/files.h"

#ifndef _WIN32
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

#include "io/system/path.h"

enum { MOST_LINKS = 40, LONGEST_LINK = 4096 };

int etmax_open(const char *path, int flags, int permissions, int *descriptor) {
    do {
        *descriptor = open(path, flags | O_CLOEXEC | O_NOCTTY, permissions);
    } while (*descriptor < 0 && errno == EINTR);
    return *descriptor < 0 ? errno : 0;
}

static bool is_same_file(const struct stat *one, const char *path) {
    struct stat other;
    return stat(path, &other) == 0 && one->st_dev == other.st_dev && one->st_ino == other.st_ino;
}

/* Opening such a path again would give a position of its own in the file, and what the process
 * writes next would overwrite ours. For another process's descriptor, appending is the nearest
 * there is. */
static int open_if_descriptor(const char *path, int *descriptor) {
    const char *name = etmax_file_name(path);
    if (!*name || name[strspn(name, "0123456789")] != '\0' || strlen(name) > 9) {
        return 0;
    }
    char *folder = etmax_path_beside(path, ".");
    if (!folder) {
        return ENOMEM;
    }
    struct stat status;
    struct stat own;
    bool found = stat(folder, &status) == 0;
    free(folder);
    if (found && (is_same_file(&status, "/dev/fd") || is_same_file(&status, "/proc/self/fd") ||
                  is_same_file(&status, "/proc/thread-self/fd"))) {
        *descriptor = fcntl((int)strtol(name, NULL, 10), F_DUPFD_CLOEXEC, 0);
        return *descriptor < 0 ? errno : 0;
    }
    bool of_a_process = found && stat("/proc/self/fd", &own) == 0 && own.st_dev == status.st_dev;
    return of_a_process ? etmax_open(path, O_WRONLY | O_APPEND, 0, descriptor) : 0;
}

int etmax_follow_links(char **path, int *descriptor) {
    for (int links = 0; links < MOST_LINKS; links++) {
        char name[LONGEST_LINK + 1] = "";
        int failure = open_if_descriptor(*path, descriptor);
        if (failure || *descriptor >= 0 || readlink(*path, name, LONGEST_LINK) < 0) {
            return failure;
        }
        char *next = etmax_path_beside(*path, name);
        if (!next) {
            return ENOMEM;
        }
        free(*path);
        *path = next;
    }
    return ELOOP;
}

bool etmax_is_plain_file(int descriptor) {
    struct stat status;
    return fstat(descriptor, &status) == 0 && S_ISREG(status.st_mode);
}

/* Such as an access control list. The system gives a new file its security label itself. */
static bool has_attributes(int descriptor) {
#ifdef __linux__
    char names[sizeof "security.selinux"] = "";
    ssize_t length = flistxattr(descriptor, names, sizeof names);
    return length < 0 ? errno == ERANGE : length > 0 && strcmp(names, "security.selinux") != 0;
#else
    (void)descriptor;
    return false;
#endif
}

bool etmax_make_alike(int fresh, int old, const char *old_path) {
    (void)old_path;
    struct stat status;
    return fstat(old, &status) == 0 && status.st_nlink <= 1 && !has_attributes(old) &&
           !has_attributes(fresh) && fchown(fresh, status.st_uid, status.st_gid) == 0 &&
           fchmod(fresh, status.st_mode & 0777) == 0;
}

bool etmax_may_write(uint64_t length) {
    struct rlimit limit;
    return getrlimit(RLIMIT_FSIZE, &limit) != 0 || limit.rlim_cur == RLIM_INFINITY ||
           length <= limit.rlim_cur;
}

int etmax_truncate(int descriptor, uint64_t length) {
    int result = 0;
    do {
        result = ftruncate(descriptor, (off_t)length);
    } while (result != 0 && errno == EINTR);
    return result == 0 ? 0 : errno;
}

int etmax_sync(int descriptor) {
    int result = 0;
    do {
        result = fsync(descriptor);
    } while (result != 0 && errno == EINTR);
    return result == 0 || errno == EINVAL ? 0 : errno; /* some file systems cannot */
}

int etmax_rename(const char *from, const char *to) {
    if (rename(from, to) != 0) {
        return errno;
    }
    /* Without this a crash could bring the old file back, whole. So a failure here is none. */
    char *folder = etmax_path_beside(to, ".");
    int descriptor = ETMAX_NO_DESCRIPTOR;
    if (folder && etmax_open(folder, O_RDONLY, 0, &descriptor) == 0) {
        (void)etmax_sync(descriptor);
        (void)close(descriptor);
    }
    free(folder);
    return 0;
}

void etmax_remove(const char *path) {
    (void)unlink(path);
}

#endif
