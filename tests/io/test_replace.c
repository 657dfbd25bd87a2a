/* Replacing a file under POSIX: only its contents change. The linker sends two calls through here.
 */
#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/xattr.h>
#endif

#include "support/folder.h"
#include "support/refusal.h"

enum { NOBODY = 65534 };

int real_sync(int descriptor) __asm__("__real_fsync");
int real_rename(const char *from, const char *to) __asm__("__real_rename");
int noted_sync(int descriptor) __asm__("__wrap_fsync");
int noted_rename(const char *from, const char *to) __asm__("__wrap_rename");

static char calls[64];
static int sync_failure;
static int rename_failure;

static bool fails(const char *call, int failure) {
    size_t used = strlen(calls);
    (void)snprintf(calls + used, sizeof calls - used, "%s ", call);
    errno = failure;
    return failure != 0;
}

int noted_sync(int descriptor) {
    return fails("sync", sync_failure) ? -1 : real_sync(descriptor);
}

int noted_rename(const char *from, const char *to) {
    return fails("rename", rename_failure) ? -1 : real_rename(from, to);
}

static void write_to(const test_folder *given, etmax_output output, const char *path) {
    assert_ok(etmax_write_file(&given->report, output, path, NULL));
}

static void the_text_is_on_the_disk_before_the_old_file_goes(void **state) {
    const test_folder *given = *state;
    calls[0] = '\0';
    write_to(given, ETMAX_OUTPUT_LP, given->file);
    assert_string_equal(calls, "sync rename sync ");
    rename_failure = EBUSY; /* as for a file that is mounted into a container */
    write_to(given, ETMAX_OUTPUT_CSV, given->file);
    rename_failure = 0;
    assert_file_holds(given->file, FOLDER_JOBS);
}

static void a_file_keeps_its_owner_permissions_and_links(void **state) {
    const test_folder *given = *state;
    write_to(given, ETMAX_OUTPUT_LP, given->file);
    uid_t owner = geteuid() == 0 ? NOBODY : geteuid();
    gid_t group = geteuid() == 0 ? NOBODY - 1 : getegid();
    assert_true(chown(given->file, owner, group) == 0 && chmod(given->file, 0640) == 0);
    assert_int_equal(symlink("file", given->link), 0);
    write_to(given, ETMAX_OUTPUT_CSV, given->link);
    assert_file_holds(given->file, FOLDER_JOBS);
    struct stat status;
    assert_true(lstat(given->link, &status) == 0 && S_ISLNK(status.st_mode));
    assert_true(stat(given->file, &status) == 0 && (status.st_mode & 0777) == 0640);
    assert_true(status.st_uid == owner && status.st_gid == group);
#ifdef __linux__
    ssize_t length = setxattr(given->file, "user.shop", "7", 1, 0) == 0 ? 1 : -1;
    write_to(given, ETMAX_OUTPUT_LP, given->file);
    assert_int_equal(getxattr(given->file, "user.shop", NULL, 0), length);
#endif
}

/* Root may write anywhere, so it becomes someone else meanwhile. */
static etmax_code write_as_a_user(const test_folder *given, mode_t folder, mode_t file) {
    bool root = geteuid() == 0;
    assert_true(chmod(given->file, file) == 0 && chmod(given->path, folder) == 0);
    assert_true(!root || seteuid(NOBODY) == 0);
    etmax_code code = etmax_write_file(&given->report, ETMAX_OUTPUT_CSV, given->file, NULL);
    assert_true(!root || seteuid(0) == 0);
    assert_true(chmod(given->file, 0644) == 0 && chmod(given->path, 0755) == 0);
    return code;
}

static void the_files_permissions_decide_and_not_the_folders(void **state) {
    const test_folder *given = *state;
    for (mode_t folder = 0555; folder <= 0777; folder += 0222) {
        write_to(given, ETMAX_OUTPUT_LP, given->file);
        assert_int_equal(write_as_a_user(given, folder, 0444), ETMAX_ERROR_IO);
        assert_ok(write_as_a_user(given, folder, 0666));
        assert_file_holds(given->file, FOLDER_JOBS);
        struct stat status;
        assert_true(stat(given->file, &status) == 0 && status.st_uid == geteuid());
    }
}

/* SIGXFSZ would end this program. With a second name the file has to be overwritten. */
static void a_failed_write_leaves_the_old_file(void **state) {
    const test_folder *given = *state;
    write_to(given, ETMAX_OUTPUT_CSV, given->file);
    for (int names = 1; names <= 2; names++) {
        assert_true(names == 1 || link(given->file, given->link) == 0);
        struct rlimit usual;
        etmax_error limited = ETMAX_ERROR_INIT;
        etmax_error full = ETMAX_ERROR_INIT;
        assert_int_equal(getrlimit(RLIMIT_FSIZE, &usual), 0);
        assert_int_equal(setrlimit(RLIMIT_FSIZE, &(struct rlimit){100, usual.rlim_max}), 0);
        (void)etmax_write_file(&given->report, ETMAX_OUTPUT_LP, given->file, &limited);
        assert_int_equal(setrlimit(RLIMIT_FSIZE, &usual), 0);
        sync_failure = ENOSPC;
        (void)etmax_write_file(&given->report, ETMAX_OUTPUT_LP, given->file, &full);
        sync_failure = 0;
        assert_string_equal(limited.message, "cannot write: File too large");
        assert_string_equal(full.message, "cannot write: No space left on device");
        assert_file_holds(given->file, FOLDER_JOBS);
    }
    assert_true(remove(given->link) == 0 && symlink("link", given->link) == 0);
    assert_fails(ETMAX_ERROR_IO, "symbolic links", etmax_write_file, &given->report,
                 ETMAX_OUTPUT_CSV, given->link);
}

static void a_path_to_a_descriptor_writes_where_that_stands(void **state) {
    const test_folder *given = *state;
    static const char *const folders[] = {
        "/dev/fd",
#ifdef __linux__
        "/proc/self/fd",
        "/proc/thread-self/fd",
        "/dev/../dev//fd",
#endif
    };
    for (size_t i = 0; i < COUNT_OF(folders); i++) {
        int log = open(given->file, O_WRONLY | O_CREAT | O_TRUNC, 0600);
        char path[64];
        (void)snprintf(path, sizeof path, "%s/%d", folders[i], log);
        assert_int_equal(symlink(path, given->link), 0);
        assert_int_equal(write(log, "before\n", 7), 7);
        write_to(given, ETMAX_OUTPUT_CSV, path);
        write_to(given, ETMAX_OUTPUT_CSV, given->link);
        assert_int_equal(write(log, "after\n", 6), 6);
        assert_true(close(log) == 0 && remove(given->link) == 0);
        assert_file_holds(given->file, "before\n" FOLDER_JOBS FOLDER_JOBS "after\n");
    }
}

int main(void) {
    const struct CMUnitTest tests[] = {
        folder_test(the_text_is_on_the_disk_before_the_old_file_goes),
        folder_test(a_file_keeps_its_owner_permissions_and_links),
        folder_test(the_files_permissions_decide_and_not_the_folders),
        folder_test(a_failed_write_leaves_the_old_file),
        folder_test(a_path_to_a_descriptor_writes_where_that_stands),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
