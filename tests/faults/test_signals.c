/* The host's signals neither disturb the library nor come from it. */
#include <errno.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "support/reading.h"
#include "support/refusal.h"
#include "support/thread.h"

static bool is_blocked(int number) {
    sigset_t mask;
    return pthread_sigmask(SIG_BLOCK, NULL, &mask) == 0 && sigismember(&mask, number);
}

static etmax_report long_list(void) {
    etmax_generator generator = ETMAX_GENERATOR_INIT;
    generator.jobs = 20000; /* more than a pipe holds */
    etmax_instance *instance = NULL;
    assert_ok(etmax_generate(&generator, &instance, NULL));
    return (etmax_report){sizeof(etmax_report), instance, NULL, NULL, NULL};
}

/* SIGPIPE would end this program. */
static void a_pipe_without_a_reader_is_an_error(void **state) {
    (void)state;
    int ends[2] = {-1, -1};
    char path[32];
    etmax_report report = long_list();
    assert_true(signal(SIGPIPE, SIG_DFL) != SIG_ERR && pipe(ends) == 0 && close(ends[0]) == 0);
    (void)snprintf(path, sizeof path, "/dev/fd/%d", ends[1]);
    FILE *stream = fdopen(ends[1], "wb");
    assert_int_equal(etmax_write_stream(&report, ETMAX_OUTPUT_CSV, stream, NULL), ETMAX_ERROR_IO);
    assert_int_equal(errno, EPIPE);
    assert_fails(ETMAX_ERROR_IO, "Broken pipe", etmax_write_file, &report, ETMAX_OUTPUT_CSV, path);
    assert_false(is_blocked(SIGPIPE));

    /* One that was waiting for the host still is. */
    sigset_t pipe_only;
    sigset_t pending;
    int taken = 0;
    assert_true(sigemptyset(&pipe_only) == 0 && sigaddset(&pipe_only, SIGPIPE) == 0);
    assert_true(pthread_sigmask(SIG_BLOCK, &pipe_only, NULL) == 0 && raise(SIGPIPE) == 0);
    assert_fails(ETMAX_ERROR_IO, "Broken pipe", etmax_write_stream, &report, ETMAX_OUTPUT_CSV,
                 stream);
    assert_true(sigpending(&pending) == 0 && sigismember(&pending, SIGPIPE));
    assert_true(sigwait(&pipe_only, &taken) == 0 &&
                pthread_sigmask(SIG_UNBLOCK, &pipe_only, NULL) == 0);
    assert_int_equal(fclose(stream), 0);
    release_report(report);
}

static volatile sig_atomic_t interruptions;

static void count_interruption(int number) {
    (void)number;
    interruptions++;
}

/* The other end of a pipe. It keeps the test's thread waiting, and interrupts it meanwhile. */
typedef struct partner {
    pthread_t waiting;
    int end;
    bool writes;
    char *text;
    size_t size;
    size_t done;
} partner;

static void *dawdle(void *argument) {
    partner *self = argument;
    for (ssize_t moved = 1; moved > 0; self->done += (size_t)moved) {
        for (int i = 0; i < 2; i++) {
            (void)nanosleep(&(struct timespec){0, 1000000}, NULL);
            (void)pthread_kill(self->waiting, SIGUSR1);
        }
        size_t piece = self->size - self->done < 30000 ? self->size - self->done : 30000;
        char *at = self->text + self->done;
        moved = self->writes ? write(self->end, at, piece) : read(self->end, at, piece);
    }
    (void)close(self->end);
    return NULL;
}

static void a_signal_cuts_no_read_or_write_short(void **state) {
    (void)state;
    struct sigaction without_restart = {.sa_handler = count_interruption};
    assert_int_equal(sigaction(SIGUSR1, &without_restart, NULL), 0);
    etmax_report report = long_list();
    char *expected = written(&report, ETMAX_OUTPUT_CSV);
    size_t length = strlen(expected);
    char *text = test_calloc(length + 2, 1);
    int ends[2];
    pthread_t thread;

    assert_int_equal(pipe(ends), 0);
    partner other = {pthread_self(), ends[0], false, text, length + 1, 0};
    FILE *stream = fdopen(ends[1], "wb");
    assert_int_equal(pthread_create(&thread, NULL, dawdle, &other), 0);
    assert_ok(etmax_write_stream(&report, ETMAX_OUTPUT_CSV, stream, NULL));
    assert_true(fclose(stream) == 0 && pthread_join(thread, NULL) == 0);
    assert_int_equal(strcmp(text, expected), 0);

    assert_int_equal(pipe(ends), 0);
    other = (partner){pthread_self(), ends[1], true, text, length, 0};
    stream = fdopen(ends[0], "rb");
    etmax_reader *reader = new_reader();
    etmax_instance *copy = NULL;
    assert_int_equal(pthread_create(&thread, NULL, dawdle, &other), 0);
    assert_ok(etmax_read_stream(reader, stream, &copy, NULL));
    assert_true(fclose(stream) == 0 && pthread_join(thread, NULL) == 0);
    assert_int_equal(etmax_instance_jobs(copy), etmax_instance_jobs(report.instance));
    assert_true(interruptions > 0);

    etmax_instance_free(copy);
    etmax_reader_free(reader);
    test_free(text);
    free(expected);
    release_report(report);
}

static void *look_at_the_mask(void *fits) {
    *(bool *)fits = is_blocked(SIGINT) && is_blocked(SIGTERM) && is_blocked(SIGALRM) &&
                    is_blocked(SIGUSR1) && !is_blocked(SIGSEGV);
    return NULL;
}

static void the_librarys_threads_take_no_signals(void **state) {
    (void)state;
    bool fits = false;
    etmax_thread thread;
    if (etmax_thread_start(&thread, look_at_the_mask, &fits)) {
        etmax_thread_join(thread);
    }
    assert_int_equal(fits, ETMAX_THREADS);
    assert_false(is_blocked(SIGUSR1));
}

int main(void) {
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_pipe_without_a_reader_is_an_error),
        cmocka_unit_test(a_signal_cuts_no_read_or_write_short),
        cmocka_unit_test(the_librarys_threads_take_no_signals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
