/* Options, help and messages for the programs. Whatever finds a fault reports it and exits. */
#ifndef EXAMPLES_COMMON_CLI_H
#define EXAMPLES_COMMON_CLI_H

#include <etmax/etmax.h>

#if defined(__MINGW32__) && !defined(__clang__)
#define CLI_PRINTF __attribute__((format(gnu_printf, 1, 2)))
#elif defined(__GNUC__)
#define CLI_PRINTF __attribute__((format(printf, 1, 2)))
#else
#define CLI_PRINTF
#endif

enum { CLI_EXIT_FAILURE = 1, CLI_EXIT_USAGE = 2 };

typedef struct cli_option {
    const char *name;     /* "--time-limit" */
    const char *argument; /* "S", or NULL for a flag */
    const char *help;     /* one line */
    const char *section;  /* a heading that the help prints before this option, or NULL */
    const char *value;    /* set by cli_parse(): NULL if not given, "" for a flag that was */
} cli_option;

typedef struct cli_program {
    const char *name;
    const char *operand;  /* "FILE" if the program needs one, or NULL if it takes none */
    const char *summary;  /* the help before the options */
    const char *epilogue; /* the help after them */
    cli_option *options;
    size_t option_count;
} cli_program;

/* Fills in the options' values and returns the operand. Answers --help and --version itself.
 * Takes `--name value` and `--name=value`, before or after the operand. Call it first. */
const char *cli_parse(const cli_program *program, int argc, char **argv);

/* A line on standard error, after the program's name. */
void cli_say(const char *format, ...) CLI_PRINTF;
_Noreturn void cli_fail(const char *format, ...) CLI_PRINTF;
_Noreturn void cli_fail_usage(const char *format, ...) CLI_PRINTF;

/* Fails with the error's message unless the code is ETMAX_OK. `subject` may be NULL. */
void cli_check(etmax_code code, const char *subject, const etmax_error *error);

/* Zeroed memory, for free(). */
void *cli_allocate(size_t count, size_t size);

/* An option's value from `low` to `high`, or `fallback` if it was not given. */
uint64_t cli_unsigned(const cli_option *option, uint64_t low, uint64_t high, uint64_t fallback);
double cli_real(const cli_option *option, double low, double high, double fallback);

/* The index of an option's value among `choices`, which end in NULL; 0 if it was not given. */
size_t cli_choice(const cli_option *option, const char *const *choices);

/* The items of a value such as `A,B,"C, large"`. Convert one by making it an option's value. */
typedef struct cli_list {
    const char **items; /* one block with their text, for free() */
    size_t count;       /* 0 if the option was not given or is empty */
} cli_list;

cli_list cli_split(const cli_option *option);

#endif
