/* The positions of the lowest and the highest set bit of a word that is not 0. */
#ifndef ETMAX_SUPPORT_BITS_H
#define ETMAX_SUPPORT_BITS_H

#include <stdint.h>

static inline int etmax_highest_bit(uint64_t word) {
#ifdef __GNUC__
    return 63 - __builtin_clzll(word);
#else
    int bit = 0;
    while (word >>= 1) {
        bit++;
    }
    return bit;
#endif
}

static inline int etmax_lowest_bit(uint64_t word) {
#ifdef __GNUC__
    return __builtin_ctzll(word);
#else
    return etmax_highest_bit(word & (0 - word));
#endif
}

#endif
