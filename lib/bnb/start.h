/* The order that a solve starts from. */
#ifndef ETMAX_BNB_START_H
#define ETMAX_BNB_START_H

#include "bnb/call.h"

/* Fails if a whole warm start does not fit the instance. */
etmax_code etmax_check_start(const etmax_solver *solver, const etmax_instance *instance,
                             etmax_error *error);

/* A new sequence of all jobs, with the fixed prefix first. NULL when out of memory. */
int32_t *etmax_starting_sequence(etmax_call *call, const etmax_instance *instance);

#endif
