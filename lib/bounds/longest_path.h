/* An upper bound on completion times that holds for every order, and so bounds earliness.
 *
 * A completion time is the length of a path that crosses a run of machines in each job, and turns
 * from each machine to the next once. Give each turn a price, pay all the prices in advance, and
 * let each job pick for itself the run that is longest net of its turns. Any prices are safe. */
#ifndef ETMAX_BOUNDS_LONGEST_PATH_H
#define ETMAX_BOUNDS_LONGEST_PATH_H

#include <stdint.h>

/* Lowers the bound on the makespan in `rounds` passes over `time`, a row for each job. price_to[k]
 * becomes the price of all the turns from machine 0 to k, at most the sum of the times. `scratch`
 * has room for 2 * machines. */
void etmax_price_turns(const int64_t *time, int32_t jobs, int32_t machines, int32_t rounds,
                       int64_t *scratch, int64_t *price_to);

/* gain[k] becomes the job's best run among machines k and later. A path that enters some jobs on
 * machine k and leaves them on l is no longer than price_to[l] - price_to[k] plus their gain[k]. A
 * run begins with a changeover, at most `changeover`, which may be NULL. */
void etmax_find_gains(const int64_t *time, const int64_t *changeover, int32_t machines,
                      const int64_t *price_to, int64_t *gain);

#endif
