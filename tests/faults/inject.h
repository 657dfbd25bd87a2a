/* Faults on demand. The linker sends allocations and new threads through inject.c. */
#ifndef TESTS_FAULTS_INJECT_H
#define TESTS_FAULTS_INJECT_H

#include <etmax/solver.h>

/* Allocations and threads count from 1, so a zeroed struct only watches. */
typedef struct fault {
    long allocation;       /* this one fails */
    bool lasting;          /* and so do all later ones */
    etmax_solver *cancels; /* if set, that allocation works, but cancels this solver */
    long thread;           /* this one and all later ones do not start */
} fault;

typedef struct tally {
    bool struck; /* whether the fault was reached */
    long allocations;
    long threads; /* that started */
    long peak_bytes;
} tally;

/* Call both while only one thread runs. */
void inject_begin(fault planned);
tally inject_end(void);

/* Blocks allocated and not yet freed, since the program began. */
long live_blocks(void);

#endif
