/* One order or heuristic, called on its own. */
#include <etmax/heuristics.h>

#include "heuristics/interchange.h"
#include "heuristics/proportional.h"
#include "model/orders.h"
#include "model/presolve.h"
#include "model/schedule.h"
#include "support/alloc.h"
#include "support/error.h"

/* NULL when out of memory. */
static int32_t *sorted_sequence(const etmax_instance *instance, etmax_heuristic heuristic) {
    static const etmax_order orders[] = {
        [ETMAX_HEURISTIC_EDD] = ETMAX_ORDER_EDD,
        [ETMAX_HEURISTIC_MST] = ETMAX_ORDER_MST,
        [ETMAX_HEURISTIC_MST2] = ETMAX_ORDER_MST2,
        [ETMAX_HEURISTIC_JOHNSON] = ETMAX_ORDER_JOHNSON,
        [ETMAX_HEURISTIC_REVERSE_JOHNSON] = ETMAX_ORDER_REVERSE_JOHNSON,
        [ETMAX_HEURISTIC_H1] = ETMAX_ORDER_EDD,
        [ETMAX_HEURISTIC_H2] = ETMAX_ORDER_MST,
    };
    int32_t *sequence = etmax_ordered_sequence(instance, orders[heuristic]);
    bool improves = heuristic == ETMAX_HEURISTIC_H1 || heuristic == ETMAX_HEURISTIC_H2;
    if (sequence && improves && etmax_interchange(instance, sequence, NULL) < 0) {
        free(sequence);
        return NULL;
    }
    return sequence;
}

static etmax_code check_proportional(const etmax_instance *instance, etmax_error *error) {
    etmax_code code = etmax_check_published_shop(instance, "a proportional order", error);
    if (!code && etmax_classify_shop(instance) == ETMAX_SHOP_GENERAL) {
        return etmax_fail(error, ETMAX_ERROR_UNSUPPORTED,
                          "the shop is not proportional: the machines' ranges of times overlap, "
                          "or machine 2 is the faster but starts behind");
    }
    return code;
}

etmax_code etmax_run_heuristic(const etmax_instance *instance, etmax_heuristic heuristic,
                               etmax_schedule **schedule, etmax_error *error) {
    if (!schedule) {
        return etmax_fail_null(error, "schedule");
    }
    *schedule = NULL;
    if (!instance) {
        return etmax_fail_null(error, "instance");
    }
    int32_t *sequence = NULL;
    bool tardiness = heuristic == ETMAX_HEURISTIC_PROPORTIONAL_TARDINESS;
    if (tardiness || heuristic == ETMAX_HEURISTIC_PROPORTIONAL_EARLINESS) {
        etmax_instance presolved = etmax_presolved(instance);
        etmax_code code = check_proportional(&presolved, error);
        if (code) {
            return code;
        }
        sequence = etmax_proportional_sequence(&presolved, etmax_classify_shop(&presolved),
                                               tardiness ? ETMAX_TARDINESS : ETMAX_EARLINESS);
    } else if ((unsigned)heuristic <= ETMAX_HEURISTIC_H2) {
        sequence = sorted_sequence(instance, heuristic);
    } else {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT,
                          "the heuristic is no value of etmax_heuristic");
    }
    etmax_code code = sequence ? etmax_schedule_build(instance, sequence, schedule, error)
                               : etmax_fail_memory(error);
    free(sequence);
    return code;
}
