/* Equations 23 to 25: the depths at which each kind of bound is worth its time. A gate can only
 * skip a bound, so it changes the speed and never the result. */
#ifndef ETMAX_BNB_PAPER_GATING_H
#define ETMAX_BNB_PAPER_GATING_H

#include "bounds/published.h"

typedef struct etmax_gates {
    int32_t early_until; /* jobs tend to be early up to this depth */
    int32_t early_from;  /* and again from this one */
    int32_t tardy_from;
    int32_t tardy_until;
} etmax_gates;

/* For all the free jobs, at least one, in Johnson's order. A depth counts the placed ones. */
etmax_gates etmax_paper_gates(const etmax_remaining *root);

static inline bool etmax_earliness_gate_open(etmax_gates gates, int32_t depth) {
    return depth <= gates.early_until || depth >= gates.early_from;
}

static inline bool etmax_tardiness_gate_open(etmax_gates gates, int32_t depth) {
    return depth >= gates.tardy_from && depth <= gates.tardy_until;
}

#endif
