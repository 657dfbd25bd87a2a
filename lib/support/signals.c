#include "support/signals.h"

#include <errno.h>
#include <stddef.h>

#ifdef _WIN32

etmax_signals etmax_block_all_signals(void) {
    return (etmax_signals){0};
}

void etmax_restore_signals(const etmax_signals *before) {
    (void)before;
}

etmax_signals etmax_begin_writing(void) {
    return (etmax_signals){0};
}

void etmax_end_writing(const etmax_signals *before, int failure) {
    (void)before;
    (void)failure;
}

#else

static void change_mask(int how, const sigset_t *set, sigset_t *before) {
#if ETMAX_THREADS
    (void)pthread_sigmask(how, set, before);
#else
    (void)sigprocmask(how, set, before);
#endif
}

static etmax_signals block(const sigset_t *set) {
    etmax_signals before;
    change_mask(SIG_BLOCK, set, &before.mask);
    (void)sigpending(&before.pending);
    return before;
}

etmax_signals etmax_block_all_signals(void) {
    static const int crashes[] = {SIGABRT, SIGBUS, SIGFPE, SIGILL, SIGSEGV, SIGSYS, SIGTRAP};
    sigset_t set;
    (void)sigfillset(&set);
    for (size_t i = 0; i < sizeof crashes / sizeof *crashes; i++) {
        (void)sigdelset(&set, crashes[i]);
    }
    return block(&set);
}

void etmax_restore_signals(const etmax_signals *before) {
    change_mask(SIG_SETMASK, &before->mask, NULL);
}

etmax_signals etmax_begin_writing(void) {
    sigset_t set;
    (void)sigemptyset(&set);
    (void)sigaddset(&set, SIGPIPE);
    (void)sigaddset(&set, SIGXFSZ);
    return block(&set);
}

void etmax_end_writing(const etmax_signals *before, int failure) {
    int raised = failure == EPIPE ? SIGPIPE : SIGXFSZ;
    sigset_t set;
    if ((failure == EPIPE || failure == EFBIG) && !sigismember(&before->pending, raised) &&
        sigpending(&set) == 0 && sigismember(&set, raised)) {
        (void)sigemptyset(&set);
        (void)sigaddset(&set, raised);
        (void)sigwait(&set, &raised);
    }
    etmax_restore_signals(before);
}

#endif
