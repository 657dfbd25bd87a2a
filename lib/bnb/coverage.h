/* The lines of rules.def as tables. */
#ifndef ETMAX_BNB_COVERAGE_H
#define ETMAX_BNB_COVERAGE_H

#include "model/features.h"

typedef struct etmax_coverage {
    const char *name;
    etmax_features covered;
} etmax_coverage;

extern const etmax_coverage etmax_method_list[];
extern const etmax_coverage etmax_rule_list[];

#endif
