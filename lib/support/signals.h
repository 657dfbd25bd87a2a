/* Keeping signals away from the host. Only the calling thread's mask changes, and only for a while.
 */
#ifndef ETMAX_SUPPORT_SIGNALS_H
#define ETMAX_SUPPORT_SIGNALS_H

#include <signal.h>

typedef struct etmax_signals {
#ifdef _WIN32
    int unused;
#else
    sigset_t mask;    /* to go back to */
    sigset_t pending; /* already, and so the host's own */
#endif
} etmax_signals;

/* Blocks all but those that report a crash. A thread that starts meanwhile inherits that. */
etmax_signals etmax_block_all_signals(void);
void etmax_restore_signals(const etmax_signals *before);

/* A closed pipe or the limit on a file's size then only makes a write fail. Pass the errno of the
 * failure, or 0, so that its signal is dropped. */
etmax_signals etmax_begin_writing(void);
void etmax_end_writing(const etmax_signals *before, int failure);

#endif
