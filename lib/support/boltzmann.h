/* The Boltzmann weight, by arithmetic that gives the same result on every platform. */
#ifndef ETMAX_SUPPORT_BOLTZMANN_H
#define ETMAX_SUPPORT_BOLTZMANN_H

enum { ETMAX_COLDEST = 24 }; /* a state this many temperatures worse is never drawn */

/* Close to exp(-excess). */
static inline double etmax_boltzmann(double excess) {
    double root = excess < ETMAX_COLDEST ? 1 - excess / 32 : 0;
    for (int i = 0; i < 5; i++) {
        root *= root;
    }
    return root;
}

#endif
