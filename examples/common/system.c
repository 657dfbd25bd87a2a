#include "system.h"

#include <errno.h>
#include <signal.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

/* Of a file on a disk; all zero for anything else. */
typedef struct identity {
    uint64_t volume;
    uint64_t number;
} identity;

#ifdef _WIN32
#include <io.h>
#include <windows.h>

enum { LONGEST_PATH = 32768 };

static UINT former_code_page;

static char *narrow(const wchar_t *wide) {
    int size = WideCharToMultiByte(CP_UTF8, 0, wide, -1, NULL, 0, NULL, NULL);
    char *text = calloc((size_t)size + 1, 1);
    if (text) {
        (void)WideCharToMultiByte(CP_UTF8, 0, wide, -1, text, size, NULL, NULL);
    }
    return text;
}

/* Valid until the next call. */
static const wchar_t *widen(const char *path) {
    static wchar_t wide[LONGEST_PATH];
    return MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, LONGEST_PATH) ? wide : L"";
}

bool system_begin(int *argc, char ***argv) {
    former_code_page = GetConsoleOutputCP();
    (void)SetConsoleOutputCP(CP_UTF8);
    (void)atexit(system_end);
    wchar_t **wide = CommandLineToArgvW(GetCommandLineW(), argc);
    *argv = wide ? calloc((size_t)*argc + 1, sizeof **argv) : NULL;
    bool converted = *argv != NULL;
    for (int i = 0; converted && i < *argc; i++) {
        (*argv)[i] = narrow(wide[i]);
        converted = (*argv)[i] != NULL;
    }
    (void)LocalFree(wide);
    return converted;
}

void system_end(void) {
    (void)fflush(NULL);
    (void)SetConsoleOutputCP(former_code_page);
}

FILE *system_open(const char *path, bool writing) {
    return _wfopen(widen(path), writing ? L"wb" : L"rb");
}

static identity identity_of_handle(HANDLE file) {
    BY_HANDLE_FILE_INFORMATION about;
    if (GetFileType(file) != FILE_TYPE_DISK || !GetFileInformationByHandle(file, &about)) {
        return (identity){0, 0};
    }
    return (identity){about.dwVolumeSerialNumber,
                      (uint64_t)about.nFileIndexHigh << 32 | about.nFileIndexLow};
}

/* NOLINTBEGIN(performance-no-int-to-ptr): Windows keeps handles as numbers */
static identity identity_of(const char *path, FILE *stream) {
    if (!path) {
        return identity_of_handle((HANDLE)_get_osfhandle(_fileno(stream)));
    }
    if (strncmp(path, "\\\\.\\", 4) == 0) {
        return (identity){0, 0}; /* opening a named pipe would use it up */
    }
    HANDLE file =
        CreateFileW(widen(path), 0, FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE, NULL,
                    OPEN_EXISTING, 0, NULL);
    if (file == INVALID_HANDLE_VALUE) {
        return (identity){0, 0};
    }
    identity found = identity_of_handle(file);
    (void)CloseHandle(file);
    return found;
}
/* NOLINTEND(performance-no-int-to-ptr) */

void system_end_if_pipe_broke(void) {
}

#else
#include <sys/stat.h>

/* NOLINTNEXTLINE(readability-non-const-parameter): Windows writes to them */
bool system_begin(int *argc, char ***argv) {
    (void)argc;
    (void)argv;
    return true;
}

void system_end(void) {
    (void)fflush(NULL);
}

FILE *system_open(const char *path, bool writing) {
    return fopen(path, writing ? "wb" : "rb");
}

static identity identity_of(const char *path, FILE *stream) {
    struct stat status;
    bool found = (path ? stat(path, &status) : fstat(fileno(stream), &status)) == 0;
    return found && S_ISREG(status.st_mode) ? (identity){status.st_dev, status.st_ino}
                                            : (identity){0, 0};
}

void system_end_if_pipe_broke(void) {
    if (errno == EPIPE) {
        (void)raise(SIGPIPE);
    }
}

#endif

bool system_same_file(const char *path, FILE *stream, const char *other) {
    identity one = identity_of(strcmp(path, "-") == 0 ? NULL : path, stream);
    identity two = identity_of(other, NULL);
    return strcmp(other, "-") != 0 && (one.volume || one.number) && one.volume == two.volume &&
           one.number == two.number;
}
