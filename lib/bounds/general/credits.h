/* Choosing the credits of the idle profile. Any that are no less than the least ones are valid, so
 * this may use floating point.
 *
 * It is a subgradient method on a smoothed profile: each transfer counts with the Boltzmann weight
 * of its bound. A credit rises where a job is more often before a transfer than before the next
 * one. */
#ifndef ETMAX_BOUNDS_GENERAL_CREDITS_H
#define ETMAX_BOUNDS_GENERAL_CREDITS_H

#include "bounds/general/profile.h"

typedef struct etmax_credits {
    etmax_profile *profile;
    float *raise;    /* table: the credit less the least one, in mean times */
    float *momentum; /* table */
    double *weight;  /* of each period, on the machine at hand */
    double *share;   /* of each period's transfer in its cell */
    struct etmax_weighted_transfer *transfers;
} etmax_credits;

/* False when out of memory; close them in either case. */
bool etmax_credits_open(etmax_credits *credits, etmax_profile *profile);
void etmax_credits_close(etmax_credits *credits);

/* One step after a pass that has found a need and refuted nothing. The temperature is in mean
 * times. False if the meter says stop. */
bool etmax_improve_credits(etmax_credits *credits, double temperature, etmax_meter meter);

#endif
