/* The timings of one order when waiting is allowed, under any rules. For a limit on earliness, the
 * allowance, the last machine holds each job until it is at most that early. Any further delay only
 * makes jobs later. `free_at` is scratch for one time a machine. */
#ifndef ETMAX_MODEL_WAITING_H
#define ETMAX_MODEL_WAITING_H

#include "model/window.h"

typedef struct etmax_timing {
    etmax_point point;
    bool overruns; /* a hold makes some job miss its deadline, or miss it by more */

    /* The tardiest job, its end, and the job whose hold sets that end. The last is ETMAX_NO_JOB if
     * no greater allowance lowers the tardiness. */
    int32_t tardiest;
    int64_t tardiest_end;
    int32_t held;
} etmax_timing;

etmax_timing etmax_time_with_waiting(const etmax_instance *instance, const int32_t *sequence,
                                     int64_t allowance, int64_t *free_at);

/* The point of the cheapest timing that does not overrun. It tries a few allowances for each bit of
 * the earliness, unless two weights' roundings meet on a stretch of equal cost. */
etmax_point etmax_cheapest_timing(const etmax_instance *instance, const int32_t *sequence,
                                  int64_t *free_at);

#endif
