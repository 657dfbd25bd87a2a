/* What a person at a terminal sees and does during a solve: the progress line and Ctrl-C. */
#ifndef EXAMPLES_SOLVE_TERMINAL_H
#define EXAMPLES_SOLVE_TERMINAL_H

#include <etmax/etmax.h>

/* Lets Ctrl-C cancel the solver, and shows its progress if standard error is a terminal. */
void watch_solver(etmax_solver *solver, const etmax_instance *instance);

/* Wipes the progress line. From here on Ctrl-C ends the program, unless it ended the solve: some
 * tools send the signal twice, and the second must not cut the result short. */
void stop_watching(void);

#endif
