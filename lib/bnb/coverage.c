#include "bnb/coverage.h"

enum {
    READY = ETMAX_WITH_READY_TIMES,
    PREFIX = ETMAX_WITH_PREFIX,
    WAITING = ETMAX_WITH_WAITING,
    RELEASES = ETMAX_WITH_RELEASES,
    WEIGHTS = ETMAX_WITH_JOB_WEIGHTS,
    WINDOWS = ETMAX_WITH_DUE_WINDOWS,
    DEADLINES = ETMAX_WITH_DEADLINES,
    CHANGEOVERS = ETMAX_WITH_CHANGEOVERS
};

const etmax_coverage etmax_method_list[] = {
#define METHOD(identifier, name, covered) {name, covered},
#include "rules.def"
    {"plain", ~0U}};

const etmax_coverage etmax_rule_list[] = {
#define RULE(identifier, name, covered) {name, covered},
#include "rules.def"
};
