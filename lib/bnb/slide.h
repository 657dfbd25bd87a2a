/* The end of a proof with waiting, under job weights or hard deadlines. The incumbent may then cost
 * the same along a long stretch of a diagonal, where each quadrant of the walk refutes a single
 * point. So a walk that has asked many questions returns, and the last diagonal is bisected with
 * the windows of bounds/slide.h. */
#ifndef ETMAX_BNB_SLIDE_H
#define ETMAX_BNB_SLIDE_H

#include "bnb/engine.h"

/* The windows reach to the span, so that must be free to double. */
static inline bool etmax_slides_apply(const etmax_worker *worker) {
    const etmax_instance *instance = worker->instance;
    return etmax_delay_trades_unevenly(instance) && !worker->engine->front &&
           instance->earliness_weight > 0 && instance->tardiness_weight > 0 &&
           etmax_span(instance) <= ETMAX_MAX_TIME / 2 && etmax_uses(worker, ETMAX_RULE_SLIDE);
}

/* Runs until the engine stops. `method` solves the instances that have those windows. */
void etmax_slide_to_proof(etmax_worker *worker, void (*method)(etmax_worker *));

#endif
