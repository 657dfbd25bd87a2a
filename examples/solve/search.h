/* The solve and the polish, which share the time limit. */
#ifndef EXAMPLES_SOLVE_SEARCH_H
#define EXAMPLES_SOLVE_SEARCH_H

#include <etmax/etmax.h>

#include "options.h"

typedef struct result {
    etmax_schedule *schedule;
    etmax_front *front; /* NULL without --pareto */
    bool contradicted;  /* an internal error has been reported, and has left only the schedule */
} result;

/* Exits if an option of the search is wrong in itself. */
void configure_solver(etmax_solver *solver, const cli_option *options);

/* Exits if the solve fails. */
result search(etmax_solver *solver, const etmax_instance *instance, const cli_option *options);

#endif
