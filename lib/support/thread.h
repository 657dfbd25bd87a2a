/* POSIX threads, or stand-ins that start none when the library is built without them. */
#ifndef ETMAX_SUPPORT_THREAD_H
#define ETMAX_SUPPORT_THREAD_H

#include <stdbool.h>
#include <stddef.h>

#if ETMAX_THREADS
#include <pthread.h>

typedef pthread_t etmax_thread;
typedef pthread_mutex_t etmax_mutex;
#define ETMAX_MUTEX_INIT ((etmax_mutex)PTHREAD_MUTEX_INITIALIZER)
#else
typedef int etmax_thread;
typedef int etmax_mutex;
#define ETMAX_MUTEX_INIT 0
#endif

/* False if the thread did not start. The host's signal handlers do not run on it. */
bool etmax_thread_start(etmax_thread *thread, void *(*run)(void *), void *argument);
void etmax_thread_join(etmax_thread thread);

void etmax_lock(etmax_mutex *mutex);
void etmax_unlock(etmax_mutex *mutex);
void etmax_mutex_destroy(etmax_mutex *mutex);

#endif
