/* Every bound and pruning rule. Each has a counter of its prunings, and tests can switch it off. */
#ifndef ETMAX_BNB_RULES_H
#define ETMAX_BNB_RULES_H

typedef enum etmax_rule {
#define RULE(identifier, name) ETMAX_RULE_##identifier,
#include "bnb/rules.def"
#undef RULE
    ETMAX_RULE_COUNT
} etmax_rule;

#endif
