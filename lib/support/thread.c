#include "support/thread.h"

#include "support/signals.h"

#if ETMAX_THREADS

bool etmax_thread_start(etmax_thread *thread, void *(*run)(void *), void *argument) {
    etmax_signals before = etmax_block_all_signals();
    bool started = pthread_create(thread, NULL, run, argument) == 0;
    etmax_restore_signals(&before);
    return started;
}

void etmax_thread_join(etmax_thread thread) {
    pthread_join(thread, NULL);
}

void etmax_lock(etmax_mutex *mutex) {
    pthread_mutex_lock(mutex);
}

void etmax_unlock(etmax_mutex *mutex) {
    pthread_mutex_unlock(mutex);
}

void etmax_mutex_destroy(etmax_mutex *mutex) {
    pthread_mutex_destroy(mutex);
}

#else

bool etmax_thread_start(etmax_thread *thread, void *(*run)(void *), void *argument) {
    (void)thread;
    (void)run;
    (void)argument;
    return false;
}

void etmax_thread_join(etmax_thread thread) {
    (void)thread;
}

void etmax_lock(etmax_mutex *mutex) {
    (void)mutex;
}

void etmax_unlock(etmax_mutex *mutex) {
    (void)mutex;
}

void etmax_mutex_destroy(etmax_mutex *mutex) {
    (void)mutex;
}

#endif
