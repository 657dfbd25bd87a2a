/* A switch and a counter for each bound and pruning rule of rules.def. */
#ifndef ETMAX_SUPPORT_RULES_H
#define ETMAX_SUPPORT_RULES_H

#include <stdbool.h>
#include <stdint.h>

#include "support/thresholds.h"

typedef enum etmax_rule {
#define RULE(identifier, name, covered) ETMAX_RULE_##identifier,
#include "rules.def"
    ETMAX_RULE_COUNT
} etmax_rule;

/* Each thread has its own. */
typedef struct etmax_rules {
    bool off[ETMAX_RULE_COUNT];
    etmax_thresholds thresholds;
    uint64_t prunings[ETMAX_RULE_COUNT];
} etmax_rules;

static inline bool etmax_rule_on(const etmax_rules *rules, etmax_rule rule) {
    return !rules->off[rule];
}

static inline void etmax_count_prunings(etmax_rules *rules, etmax_rule rule, int64_t count) {
    rules->prunings[rule] += (uint64_t)count;
}

static inline void etmax_count_pruning(etmax_rules *rules, etmax_rule rule) {
    rules->prunings[rule]++;
}

#endif
