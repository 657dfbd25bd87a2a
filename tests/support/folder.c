#include "support/folder.h"

#include <sys/stat.h>
#include <unistd.h>

void make_folder(char path[48]) {
    for (int attempt = 0; attempt < 1000; attempt++) {
        (void)snprintf(path, 48, "etmax-test-%ld-%d", (long)getpid(), attempt);
#ifdef _WIN32
        int result = mkdir(path);
#else
        int result = mkdir(path, 0755);
#endif
        if (result == 0) {
            return;
        }
    }
    fail_msg("cannot make %s", path);
}

int set_up_folder(void **state) {
    static test_folder made;
    made.report = (etmax_report){sizeof made.report, instance_from(FOLDER_JOBS), NULL, NULL, NULL};
    make_folder(made.path);
    (void)snprintf(made.file, sizeof made.file, "%s/file", made.path);
    (void)snprintf(made.link, sizeof made.link, "%s/link", made.path);
    *state = &made;
    return 0;
}

int tear_down_folder(void **state) {
    test_folder *made = *state;
    release_report(made->report);
    (void)remove(made->file);
    (void)remove(made->link);
    return rmdir(made->path);
}

void assert_file_holds(const char *path, const char *text) {
    char held[1024];
    FILE *stream = fopen(path, "rb");
    assert_non_null(stream);
    held[fread(held, 1, sizeof held - 1, stream)] = '\0';
    (void)fclose(stream);
    assert_string_equal(held, text);
}
