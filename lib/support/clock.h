#ifndef ETMAX_SUPPORT_CLOCK_H
#define ETMAX_SUPPORT_CLOCK_H

/* Seconds on a clock that never goes back, from an arbitrary origin. */
double etmax_now(void);

#endif
