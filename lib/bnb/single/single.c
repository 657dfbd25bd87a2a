/* One machine with windows of equal width, and the proportional shops that reduce to it. */
#include "bnb/single/single.h"

#include "bnb/methods.h"
#include "support/alloc.h"

void etmax_edd_list_solve(etmax_worker *worker) {
    etmax_edd_list list = etmax_edd_build(worker->instance);
    if (!list.ranked) {
        etmax_give_up(worker);
    } else if (worker->instance->waiting) {
        etmax_edd_solve_with_waiting(worker, &list);
    } else {
        etmax_edd_solve_without_waiting(worker, &list);
    }
    free(list.ranked);
}
