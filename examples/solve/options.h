/* The command line of etmax-solve. */
#ifndef EXAMPLES_SOLVE_OPTIONS_H
#define EXAMPLES_SOLVE_OPTIONS_H

#include "../common/cli.h"

enum {
    OPTION_DUE,
    OPTION_WEIGHTS,
    OPTION_PARETO,
    OPTION_ALLOW_IDLE,
    OPTION_READY,
    OPTION_FIX,
    OPTION_CHANGEOVERS,
    OPTION_CHANGEOVER_TIME,
    OPTION_PRESENT_FAMILY,
    OPTION_TIME_LIMIT,
    OPTION_NODE_LIMIT,
    OPTION_GAP,
    OPTION_THREADS,
    OPTION_MEMORY_LIMIT,
    OPTION_ALGORITHM,
    OPTION_START_FROM,
    OPTION_NO_POLISH,
    OPTION_EVALUATE,
    OPTION_FORMAT,
    OPTION_INSTANCE,
    OPTION_JOB_COLUMN, /* these eleven stand in the order of etmax_column_role */
    OPTION_MACHINE_COLUMNS,
    OPTION_DUE_COLUMN,
    OPTION_RELEASE_COLUMN,
    OPTION_IGNORE_COLUMNS,
    OPTION_DUE_FROM_COLUMN,
    OPTION_WEIGHT_COLUMN,
    OPTION_EARLY_WEIGHT_COLUMN,
    OPTION_LATE_WEIGHT_COLUMN,
    OPTION_DEADLINE_COLUMN,
    OPTION_FAMILY_COLUMN,
    OPTION_DECIMAL_MARK,
    OPTION_JSON,
    OPTION_CSV,
    OPTION_GANTT,
    OPTION_EXPORT_LP,
    OPTION_COUNT
};

/* Returns the options, and the path of the input. Refuses options that exclude each other. */
const cli_option *parse_options(int argc, char **argv, const char **path);

#endif
