#include "io/replace.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "io/sink.h"
#include "support/alloc.h"

enum { MOST_LINKS = 40, MOST_ATTEMPTS = 1000, LONGEST_LINK = 4096 };

/* The length of a path up to and with its last slash. */
static size_t folder_length(const char *path) {
    size_t length = strlen(path);
    while (length > 0 && path[length - 1] != '/') {
#ifdef _WIN32
        if (path[length - 1] == '\\') {
            break;
        }
#endif
        length--;
    }
    return length;
}

/* A new path: `name` in the folder of `neighbour`, unless it is absolute. */
static char *path_beside(const char *neighbour, const char *name) {
    size_t folder = name[0] == '/' ? 0 : folder_length(neighbour);
    size_t size = strlen(name) + 1;
    char *path = etmax_alloc(folder + size, 1);
    if (path) {
        memcpy(path, neighbour, folder);
        memcpy(path + folder, name, size);
    }
    return path;
}

#ifdef _WIN32
#include <windows.h>

static int follow_links(etmax_replacement *file) {
    (void)file;
    return 0;
}

static int move_into_place(const etmax_replacement *file) {
    return MoveFileExA(file->temporary, file->target, MOVEFILE_REPLACE_EXISTING) ? 0 : EACCES;
}
#else
#define O_BINARY 0
#define O_NOINHERIT O_CLOEXEC

/* So that a link stays a link, and the file that it names is replaced. Returns an errno or 0. */
static int follow_links(etmax_replacement *file) {
    for (int links = 0; links < MOST_LINKS; links++) {
        char name[LONGEST_LINK + 1] = "";
        if (readlink(file->target, name, LONGEST_LINK) < 0) {
            return 0;
        }
        char *next = path_beside(file->target, name);
        if (!next) {
            return ENOMEM;
        }
        free(file->target);
        file->target = next;
    }
    return ELOOP;
}

static int move_into_place(const etmax_replacement *file) {
    return rename(file->temporary, file->target) == 0 ? 0 : errno;
}
#endif

/* Opens a new file beside the target, with the permissions of `old` if that is not NULL. Returns an
 * errno or 0. */
static int open_temporary(etmax_replacement *file, const struct stat *old) {
    int failure = EEXIST;
    for (int attempt = 0; failure == EEXIST && attempt < MOST_ATTEMPTS; attempt++) {
        char name[64];
        (void)snprintf(name, sizeof name, ".etmax-%ld-%d.tmp", (long)getpid(), attempt);
        char *path = path_beside(file->target, name);
        if (!path) {
            return ENOMEM;
        }
        int flags = O_WRONLY | O_CREAT | O_EXCL | O_BINARY | O_NOINHERIT;
        int descriptor = open(path, flags, old ? 0600 : 0666);
        if (descriptor < 0) {
            failure = errno;
            free(path);
            continue;
        }
        file->temporary = path;
        if (old) {
            (void)chmod(path, old->st_mode & 0777);
        }
        file->stream = fdopen(descriptor, "wb");
        failure = file->stream ? 0 : ENOMEM;
        if (failure) {
            (void)close(descriptor);
        }
    }
    return failure;
}

static int open_replacement(etmax_replacement *file, const char *path) {
    struct stat old;
    bool exists = stat(path, &old) == 0;
    bool descriptor = strncmp(path, "/dev/std", 8) == 0 || strncmp(path, "/dev/fd/", 8) == 0;
    if (exists && (descriptor || !S_ISREG(old.st_mode))) {
        file->stream = fopen(path, "ab");
        return file->stream ? 0 : errno;
    }
    if (exists && access(path, W_OK) != 0) {
        return errno;
    }
    file->target = path_beside("", path);
    int failure = file->target ? follow_links(file) : ENOMEM;
    return failure ? failure : open_temporary(file, exists ? &old : NULL);
}

etmax_code etmax_replacement_open(etmax_replacement *file, const char *path, etmax_error *error) {
    *file = (etmax_replacement){0};
    int failure = open_replacement(file, path);
    if (failure) {
        etmax_replacement_discard(file);
        return etmax_fail_system(error, "write", failure);
    }
    return ETMAX_OK;
}

etmax_code etmax_replacement_commit(etmax_replacement *file, etmax_error *error) {
    int failure = fclose(file->stream) == 0 ? 0 : errno;
    file->stream = NULL;
    if (!failure && file->temporary) {
        failure = move_into_place(file);
    }
    if (!failure) {
        free(file->temporary);
        file->temporary = NULL;
    }
    etmax_replacement_discard(file);
    return failure ? etmax_fail_system(error, "write", failure) : ETMAX_OK;
}

void etmax_replacement_discard(etmax_replacement *file) {
    if (file->stream) {
        (void)fclose(file->stream);
    }
    if (file->temporary) {
        (void)remove(file->temporary);
    }
    free(file->temporary);
    free(file->target);
}
