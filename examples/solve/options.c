#include "options.h"

#include "../common/system.h"

#define OPTION(name_, argument_, help_) .name = (name_), .argument = (argument_), .help = (help_)

static cli_option options[OPTION_COUNT] = {
    [OPTION_DUE] = {OPTION("--due", "D", "one due date for all jobs; 0 gives the makespan"),
                    .section =
                        "The problem (a time is in the file's unit, or like 90min, or a date)"},
    [OPTION_WEIGHTS] = {OPTION("--weights", "WE,WT", "minimise WE * E + WT * T; whole numbers")},
    [OPTION_PARETO] = {OPTION("--pareto", NULL, "find every efficient pair of E and T")},
    [OPTION_ALLOW_IDLE] = {OPTION("--allow-idle", NULL, "let operations wait on purpose")},
    [OPTION_READY] = {OPTION("--ready", "T1,T2,...", "when each machine becomes free")},
    [OPTION_FIX] = {OPTION("--fix", "A,B,...", "these jobs go first, in this order")},
    [OPTION_CHANGEOVERS] = {OPTION("--changeovers", "FILE",
                                   "rows machine,from,to,time, or a square table")},
    [OPTION_CHANGEOVER_TIME] = {OPTION("--changeover-time", "T",
                                       "for each change of family that no file lists")},
    [OPTION_PRESENT_FAMILY] = {OPTION("--present-family", "A,...",
                                      "what all machines, or each, are set up for")},
    [OPTION_START] = {OPTION("--start", "DATE", "time 0, such as '2027-03-05 08:00'"),
                      .section = "The calendar (needed for any date)"},
    [OPTION_HOURS] = {OPTION("--hours", "SHIFTS",
                             "such as 'Mon-Fri 8-12,13-17; Sat 8-12' (always)")},
    [OPTION_HOLIDAYS] = {OPTION("--holidays", "DATE,...", "closed days; DATE..DATE for several")},
    [OPTION_TIME_LIMIT] = {OPTION("--time-limit", "S", "stop after S seconds"),
                           .section = "The search (Ctrl-C stops it and prints the best so far)"},
    [OPTION_NODE_LIMIT] = {OPTION("--node-limit", "N", "stop after N nodes")},
    [OPTION_GAP] = {OPTION("--gap", "PERCENT", "stop this close to the lower bound (0)")},
    [OPTION_THREADS] = {OPTION("--threads", "N", "search with N threads (1)")},
    [OPTION_MEMORY_LIMIT] = {OPTION("--memory-limit", "MIB",
                                    "cap the search's tables and a front (256)")},
    [OPTION_ALGORITHM] = {OPTION("--algorithm", "NAME", "auto, or paper for the published method")},
    [OPTION_START_FROM] = {OPTION("--start-from", "A,B,...", "start from this order of all jobs")},
    [OPTION_NO_POLISH] = {OPTION("--no-polish", NULL,
                                 "do not lower the total earliness and tardiness")},
    [OPTION_EVALUATE] = {OPTION("--evaluate", NULL, "only score the file's order or that one")},
    [OPTION_FORMAT] = {OPTION("--format", "NAME",
                              "table, transposed, vallada, taillard or dd-taillard"),
                       .section =
                           "Reading (detected unless given; a column is a heading or a number)"},
    [OPTION_INSTANCE] = {OPTION("--instance", "K", "the K-th instance of the file (1)")},
    [OPTION_SHEET] = {OPTION("--sheet", "NAME", "the workbook's sheet of jobs, or its number")},
    [OPTION_CHANGEOVER_SHEET] = {OPTION("--changeover-sheet", "NAME",
                                        "the same for --changeovers")},
    [OPTION_ENCODING] = {OPTION("--encoding", "NAME", "of text files, such as windows-1251")},
    [OPTION_JOB_COLUMN] = {OPTION("--job-column", "C", "the column of job names")},
    [OPTION_MACHINE_COLUMNS] = {OPTION("--machine-columns", "C,...",
                                       "the columns of times, first machine first")},
    [OPTION_DUE_COLUMN] = {OPTION("--due-column", "C", "the column of due dates")},
    [OPTION_RELEASE_COLUMN] = {OPTION("--release-column", "C", "the column of release times")},
    [OPTION_IGNORE_COLUMNS] = {OPTION("--ignore-columns", "C,...", "columns to leave out")},
    [OPTION_DUE_FROM_COLUMN] = {OPTION("--due-from-column", "C",
                                       "a job is on time from this until its due date")},
    [OPTION_WEIGHT_COLUMN] = {OPTION("--weight-column", "C",
                                     "how much a job's earliness and tardiness count")},
    [OPTION_EARLY_WEIGHT_COLUMN] = {OPTION("--early-weight-column", "C",
                                           "the same for earliness alone")},
    [OPTION_LATE_WEIGHT_COLUMN] = {OPTION("--late-weight-column", "C",
                                          "the same for tardiness alone")},
    [OPTION_DEADLINE_COLUMN] = {OPTION("--deadline-column", "C", "the column of hard deadlines")},
    [OPTION_FAMILY_COLUMN] = {OPTION("--family-column", "C",
                                     "the column of families, for changeovers")},
    [OPTION_QUANTITY_COLUMN] = {OPTION("--quantity-column", "C",
                                       "multiplies the processing times")},
    [OPTION_SETUP_COLUMNS] = {OPTION("--setup-columns", "C,...",
                                     "added to them; one for each machine")},
    [OPTION_STAGE_COLUMN] = {OPTION("--stage-column", "C",
                                    "with a row for each operation: its machine")},
    [OPTION_STEP_COLUMN] = {OPTION("--step-column", "C",
                                   "with such rows: its number in the route")},
    [OPTION_DECIMAL_MARK] = {OPTION("--decimal-mark", "MARK", "point or comma")},
    [OPTION_DATE_ORDER] = {OPTION("--date-order", "ORDER",
                                  "dmy or mdy, for dates such as 3/4/2027")},
    [OPTION_UNIT] = {OPTION("--unit", "UNIT", "s, min or h, for numbers that have none")},
    [OPTION_JSON] = {OPTION("--json", NULL, "print the result as one JSON object"),
                     .section = "Output (a table for people unless given)"},
    [OPTION_CSV] = {OPTION("--csv", NULL, "print the schedule as CSV that reads back in")},
    [OPTION_GANTT] = {OPTION("--gantt", "FILE.svg", "also draw a chart")},
    [OPTION_EXPORT_LP] = {OPTION("--export-lp", "FILE", "write the integer programme and stop")},
};

static const cli_program program = {
    .name = "etmax-solve",
    .operand = "FILE",
    .summary =
        "Finds the order of jobs in a flow shop with the least sum of maximum earliness (E)\n"
        "and maximum tardiness (T), and proves it optimal. Every operation starts as early\n"
        "as it can, unless --allow-idle is given.\n\n"
        "FILE is CSV, a workbook (.xlsx or .ods), a benchmark file, or - for standard input:\n\n"
        "  job,p1,p2,due\n"
        "  frame,7,4,15\n"
        "  axle,3,9,24",
    .epilogue =
        "Examples:\n"
        "  etmax-solve jobs.csv --time-limit 10 --gantt plan.svg\n"
        "  etmax-solve jobs.csv --weights 1,3 --ready 0,2.5 --fix frame --json\n"
        "  etmax-solve orders.csv --machine-columns Saw,Paint --due-column Ship\n"
        "  etmax-solve orders.csv --family-column Colour --changeovers washing.csv\n"
        "  etmax-solve orders.xlsx --start '2027-03-05 08:00' --hours 'Mon-Fri 8-16'\n"
        "  etmax-solve tai20_5.txt --instance 3 --due 0\n\n"
        "Exit status: 0 with a schedule, 1 for bad input or a failed write, 2 for bad usage,\n"
        "3 if the schedule misses a hard deadline.",
    .options = options,
    .option_count = OPTION_COUNT,
};

static const int conflicts[][2] = {
    {OPTION_JSON, OPTION_CSV},           {OPTION_EVALUATE, OPTION_PARETO},
    {OPTION_DUE, OPTION_DUE_COLUMN},     {OPTION_EXPORT_LP, OPTION_PARETO},
    {OPTION_EXPORT_LP, OPTION_GANTT},    {OPTION_EXPORT_LP, OPTION_CSV},
    {OPTION_EXPORT_LP, OPTION_EVALUATE}, {OPTION_DUE, OPTION_DUE_FROM_COLUMN},
};

/* The first is of no use without the second. */
static const int needs[][2] = {
    {OPTION_HOURS, OPTION_START},
    {OPTION_HOLIDAYS, OPTION_START},
    {OPTION_CHANGEOVER_SHEET, OPTION_CHANGEOVERS},
};

static void protect_input(const char *input, const cli_option *output) {
    if (input && output->value && system_same_file(input, stdin, output->value)) {
        cli_fail_usage("%s %s would overwrite the input", output->name, output->value);
    }
}

const cli_option *parse_options(int argc, char **argv, const char **path) {
    *path = cli_parse(&program, argc, argv);
    for (size_t i = 0; i < sizeof conflicts / sizeof *conflicts; i++) {
        const cli_option *first = &options[conflicts[i][0]];
        const cli_option *second = &options[conflicts[i][1]];
        if (first->value && second->value) {
            cli_fail_usage("%s and %s exclude each other", first->name, second->name);
        }
    }
    for (size_t i = 0; i < sizeof needs / sizeof *needs; i++) {
        if (options[needs[i][0]].value && !options[needs[i][1]].value) {
            cli_fail_usage("%s needs %s", options[needs[i][0]].name, options[needs[i][1]].name);
        }
    }
    protect_input(*path, &options[OPTION_GANTT]);
    protect_input(*path, &options[OPTION_EXPORT_LP]);
    protect_input(options[OPTION_CHANGEOVERS].value, &options[OPTION_GANTT]);
    protect_input(options[OPTION_CHANGEOVERS].value, &options[OPTION_EXPORT_LP]);
    return options;
}
