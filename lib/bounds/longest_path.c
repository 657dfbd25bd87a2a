#include "bounds/longest_path.h"

#include <string.h>

#include "support/arith.h"

void etmax_find_gains(const int64_t *time, const int64_t *changeover, int32_t machines,
                      const int64_t *price_to, int64_t *gain) {
    int64_t run = 0;
    int64_t best = 0;
    for (int32_t machine = machines - 1; machine >= 0; machine--) {
        int64_t turn = machine + 1 < machines ? price_to[machine + 1] - price_to[machine] : 0;
        run = time[machine] + etmax_max(0, run - turn);
        gain[machine] = best = etmax_max(run + (changeover ? changeover[machine] : 0), best);
    }
}

/* Returns a job's best run, and counts its turns in `takers`. price[k] is for the turn into k. */
static int64_t take_best_run(const int64_t *time, int32_t machines, const int64_t *price,
                             int64_t *takers) {
    int64_t best = time[0];
    int64_t run = time[0];
    int32_t run_first = 0;
    int32_t first = 0;
    int32_t last = 0;
    for (int32_t machine = 1; machine < machines; machine++) {
        run_first = run > price[machine] ? run_first : machine;
        run = time[machine] + etmax_max(0, run - price[machine]);
        if (run > best) {
            best = run;
            first = run_first;
            last = machine;
        }
    }
    for (int32_t machine = first + 1; machine <= last; machine++) {
        takers[machine]++;
    }
    return best;
}

/* A subgradient method: a turn that no job takes gets cheaper, one that several take dearer. The
 * step shrinks from the mean time. price_to holds the best prices until the end. */
void etmax_price_turns(const int64_t *time, int32_t jobs, int32_t machines, int32_t rounds,
                       int64_t *scratch, int64_t *price_to) {
    size_t row = (size_t)machines * sizeof *price_to;
    int64_t *price = scratch;
    int64_t *takers = scratch + machines;
    int64_t total = 0;
    for (size_t cell = 0; cell < (size_t)jobs * (size_t)machines; cell++) {
        total += time[cell];
    }
    int64_t mean = total / jobs / machines;
    for (int32_t machine = 0; machine < machines; machine++) {
        price_to[machine] = price[machine] = machine > 0 ? mean : 0;
    }
    int64_t least = total; /* so prices that are kept add up to no more */
    int64_t step = mean;
    for (int32_t round = 0; round < rounds; round++) {
        memset(takers, 0, row);
        int64_t bound = 0;
        for (int32_t job = 0; job < jobs; job++) {
            bound += take_best_run(time + (size_t)job * (size_t)machines, machines, price, takers);
        }
        for (int32_t machine = 1; machine < machines; machine++) {
            bound = etmax_saturating_add(bound, price[machine]);
        }
        if (bound < least) {
            least = bound;
            memcpy(price_to, price, row);
        }
        step = etmax_max(1, step - step / 8 - 1);
        for (int32_t machine = 1; machine < machines; machine++) {
            int64_t change = etmax_min(takers[machine] - 1, 1) * step;
            price[machine] = etmax_min(etmax_max(0, price[machine] + change), total);
        }
    }
    for (int32_t machine = 1; machine < machines; machine++) {
        price_to[machine] += price_to[machine - 1];
    }
}
