/* section: the lattice on sections of a long list. Earliness often fails in one stretch of time,
 * where the due dates are sparse. The idle profile tells where to look. */
#ifndef ETMAX_BNB_GENERAL_SECTIONS_H
#define ETMAX_BNB_GENERAL_SECTIONS_H

#include "bnb/general/lattice.h"

/* Whether a section around this time refutes the question within about `budget` steps. */
bool etmax_section_refutes(etmax_lattice *lattice, int64_t time, uint64_t budget);

/* The same for the times of the tightest needs. `*conflict` is the time to try first, or negative,
 * and becomes the one that refutes. */
bool etmax_some_section_refutes(etmax_lattice *lattice, const etmax_profile *profile,
                                int64_t *conflict, uint64_t budget);

#endif
