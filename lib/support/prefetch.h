#ifndef ETMAX_SUPPORT_PREFETCH_H
#define ETMAX_SUPPORT_PREFETCH_H

/* How many positions ahead to fetch, where an order leaps about the jobs of a long list. */
enum { ETMAX_AHEAD = 24 };

/* Starts fetching what will be read soon, where the compiler can. */
static inline void etmax_prefetch(const void *address) {
#ifdef __GNUC__
    __builtin_prefetch(address);
#else
    (void)address;
#endif
}

#endif
