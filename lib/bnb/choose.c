#include "bnb/choose.h"

#include "bnb/coverage.h"
#include "bnb/methods.h"
#include "bnb/slide.h"
#include "model/two_machines.h"
#include "model/waiting.h"

static bool suits(const etmax_instance *instance, etmax_method method) {
    switch (method) {
    case ETMAX_METHOD_EDD_LIST:
        return instance->machines == 1 || etmax_classify_shop(instance) != ETMAX_SHOP_GENERAL;
    case ETMAX_METHOD_CARLIER:
        return instance->machines == 1 &&
               (instance->waiting || !etmax_has(instance, ETMAX_WITH_RELEASES));
    case ETMAX_METHOD_TWO_MACHINE:
        return instance->machines == 2;
    default:
        return true;
    }
}

etmax_method etmax_choose_method(const etmax_instance *instance, etmax_method first) {
    etmax_method method = first;
    while (!etmax_is_covered(instance, etmax_method_list[method].covered) ||
           !suits(instance, method)) {
        method++;
    }
    return method;
}

/* With job weights or deadlines, each timing of an order is a point of its own. */
static void offer_only_order(etmax_worker *worker) {
    const etmax_instance *instance = worker->instance;
    etmax_engine *engine = worker->engine;
    if (engine->front && etmax_delay_trades_unevenly(instance)) {
        for (int64_t allowance = etmax_no_limit(instance); allowance >= 0;) {
            etmax_timing timing =
                etmax_time_with_waiting(instance, engine->incumbent, allowance, worker->free_at);
            if (timing.overruns) {
                break;
            }
            if (!etmax_visit(worker, instance->extent.operations)) {
                return;
            }
            etmax_offer_within(worker, engine->incumbent, timing.point);
            allowance = timing.point.earliness - 1;
        }
    }
    etmax_complete_front(worker);
}

static void run_strongest(etmax_worker *worker) {
    static void (*const solve[])(etmax_worker *) = {
        [ETMAX_METHOD_EDD_LIST] = etmax_edd_list_solve,
        [ETMAX_METHOD_CARLIER] = etmax_carlier_solve,
        [ETMAX_METHOD_TWO_MACHINE] = etmax_two_machine_solve,
        [ETMAX_METHOD_GENERAL] = etmax_general_solve,
        [ETMAX_METHOD_PLAIN] = etmax_plain_solve,
    };
    etmax_method method = etmax_choose_method(worker->instance, worker->settings->first_method);
    worker->engine->proof.method = etmax_method_list[method].name;
    solve[method](worker);
}

void etmax_run_method(etmax_worker *worker) {
    const etmax_instance *instance = worker->instance;
    if (instance->jobs - instance->prefix_length < 2) {
        offer_only_order(worker);
    } else if (!etmax_check_limits(worker)) {
        return;
    } else if (worker->settings->algorithm == ETMAX_ALGORITHM_PAPER) {
        worker->engine->proof.method = "paper";
        etmax_paper_solve(worker);
    } else {
        run_strongest(worker);
        if (!etmax_stopped(worker)) {
            etmax_slide_to_proof(worker, run_strongest);
        }
    }
}
