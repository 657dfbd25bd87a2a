#include "io/system/files.h"

#ifdef _WIN32
#include <errno.h>
#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include "support/alloc.h"
#include "support/unicode.h"

/* Returns the length with the closing zero; 0 if it does not fit. With no room, it only counts. A
 * path that is not UTF-8 is in the system's code page. */
static int widen_into(const char *path, wchar_t *wide, int room) {
    UINT page = etmax_is_utf8(etmax_text_of(path)) ? CP_UTF8 : CP_ACP;
    return MultiByteToWideChar(page, 0, path, -1, wide, room);
}

/* For free(); NULL when out of memory. */
static wchar_t *widen(const char *path) {
    int length = widen_into(path, NULL, 0);
    wchar_t *wide = etmax_alloc_zeroed((size_t)length + 1, sizeof *wide);
    if (wide) {
        (void)widen_into(path, wide, length);
    }
    return wide;
}

static HANDLE handle_of(int descriptor) {
    return (HANDLE)_get_osfhandle(descriptor); /* NOLINT(performance-no-int-to-ptr) */
}

int etmax_open(const char *path, int flags, int permissions, int *descriptor) {
    wchar_t *wide = widen(path);
    if (!wide) {
        *descriptor = ETMAX_NO_DESCRIPTOR;
        return ENOMEM;
    }
    *descriptor = _wopen(wide, flags | O_BINARY | O_NOINHERIT, permissions & 0600);
    int failure = *descriptor < 0 ? errno : 0;
    free(wide);
    return failure;
}

/* A link is written through instead: see etmax_make_alike(). */
int etmax_follow_links(char **path, int *descriptor) {
    (void)path;
    *descriptor = ETMAX_NO_DESCRIPTOR;
    return 0;
}

bool etmax_is_plain_file(int descriptor) {
    return GetFileType(handle_of(descriptor)) == FILE_TYPE_DISK;
}

/* ReplaceFileW() carries the permissions over. */
bool etmax_make_alike(int fresh, int old, const char *old_path) {
    (void)fresh;
    BY_HANDLE_FILE_INFORMATION about;
    wchar_t *wide = widen(old_path);
    bool linked = !wide || (GetFileAttributesW(wide) & FILE_ATTRIBUTE_REPARSE_POINT);
    free(wide);
    return !linked && GetFileInformationByHandle(handle_of(old), &about) &&
           about.nNumberOfLinks <= 1;
}

bool etmax_may_write(uint64_t length) {
    (void)length;
    return true;
}

int etmax_truncate(int descriptor, uint64_t length) {
    bool done = _lseeki64(descriptor, (int64_t)length, SEEK_SET) >= 0 &&
                SetEndOfFile(handle_of(descriptor));
    return done ? 0 : EIO;
}

int etmax_sync(int descriptor) {
    return FlushFileBuffers(handle_of(descriptor)) ? 0 : EIO;
}

int etmax_rename(const char *from, const char *to) {
    wchar_t *source = widen(from);
    wchar_t *target = widen(to);
    int failure = source && target ? 0 : ENOMEM;
    if (!failure && !ReplaceFileW(target, source, NULL, 0, NULL, NULL) &&
        !MoveFileExW(source, target, MOVEFILE_WRITE_THROUGH)) {
        failure = EACCES;
    }
    free(source);
    free(target);
    return failure;
}

/* This cleans up after a failed allocation too, so a path of the usual length needs none. */
void etmax_remove(const char *path) {
    wchar_t usual[MAX_PATH];
    bool fits = widen_into(path, usual, MAX_PATH) > 0;
    wchar_t *longer = fits ? NULL : widen(path);
    if (fits || longer) {
        (void)DeleteFileW(fits ? usual : longer);
    }
    free(longer);
}

#endif
