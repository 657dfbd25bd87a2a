#ifndef ETMAX_SUPPORT_PREFETCH_H
#define ETMAX_SUPPORT_PREFETCH_H

/* Starts fetching what will be read soon, where the compiler can. */
static inline void etmax_prefetch(const void *address) {
#ifdef __GNUC__
    __builtin_prefetch(address);
#else
    (void)address;
#endif
}

#endif
