/* A folder of its own for a test that writes files, with an instance to write. */
#ifndef TESTS_SUPPORT_FOLDER_H
#define TESTS_SUPPORT_FOLDER_H

#include "support/reading.h"

#define FOLDER_JOBS "job,p1,due\nA,7,20\nB,2,15\n"

typedef struct test_folder {
    etmax_report report; /* of FOLDER_JOBS, without a schedule */
    char path[48];
    char file[64]; /* two names in it, which are free */
    char link[64];
} test_folder;

/* Makes an empty folder in the working directory. */
void make_folder(char path[48]);

/* The teardown fails if anything but those two is left, such as a temporary file. */
int set_up_folder(void **state);
int tear_down_folder(void **state);
#define folder_test(test) cmocka_unit_test_setup_teardown(test, set_up_folder, tear_down_folder)

void assert_file_holds(const char *path, const char *text);

#endif
