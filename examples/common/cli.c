/* The command line, the help and messages. */
#include "cli.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "system.h"

enum { HELP_COLUMN = 27 };

static const char *program_name = "etmax";

/* Paths and arguments may hold control characters, which must not reach a terminal. */
static void say(const char *format, va_list arguments) {
    char text[2048];
    (void)vsnprintf(text, sizeof text, format, arguments);
    for (unsigned char *at = (unsigned char *)text; *at; at++) {
        if (at[0] == 0xC2 && at[1] >= 0x80 && at[1] < 0xA0) {
            at[0] = at[1] = '?';
        } else if (*at < ' ' || *at == 0x7F) {
            *at = '?';
        }
    }
    (void)fprintf(stderr, "%s: %s\n", program_name, text);
}

/* Ends the program from wherever it stands, and leaves its memory to the system. */
static _Noreturn void give_up(int status) {
    system_end();
    _Exit(status);
}

void cli_say(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    say(format, arguments);
    va_end(arguments);
}

void cli_fail(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    say(format, arguments);
    va_end(arguments);
    give_up(CLI_EXIT_FAILURE);
}

void cli_fail_usage(const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    say(format, arguments);
    va_end(arguments);
    (void)fprintf(stderr, "Try '%s --help'.\n", program_name);
    give_up(CLI_EXIT_USAGE);
}

void cli_check(etmax_code code, const char *subject, const etmax_error *error) {
    if (code != ETMAX_OK) {
        cli_fail("%s%s%s", subject ? subject : "", subject ? ": " : "", error->message);
    }
}

void *cli_allocate(size_t count, size_t size) {
    void *block = calloc(count ? count : 1, size);
    if (!block) {
        cli_fail("out of memory");
    }
    return block;
}

static void print_option(const char *name, const char *argument, const char *help) {
    int width = printf("  %s %s", name, argument ? argument : "");
    printf("%*s%s\n", width < HELP_COLUMN ? HELP_COLUMN - width : 1, "", help);
}

static void print_help(const cli_program *program) {
    printf("Usage: %s [options]%s%s\n\n%s\n", program->name, program->operand ? " " : "",
           program->operand ? program->operand : "", program->summary);
    for (size_t i = 0; i < program->option_count; i++) {
        const cli_option *option = &program->options[i];
        if (option->section || i == 0) {
            printf("\n%s:\n", option->section ? option->section : "Options");
        }
        print_option(option->name, option->argument, option->help);
    }
    print_option("--help", NULL, "show this help");
    print_option("--version", NULL, "show the version");
    if (program->epilogue) {
        printf("\n%s\n", program->epilogue);
    }
}

static void answer_help_or_version(const cli_program *program, const char *word) {
    if (strcmp(word, "--help") == 0 || strcmp(word, "-h") == 0) {
        print_help(program);
    } else if (strcmp(word, "--version") == 0) {
        printf("%s %s\n", program->name, etmax_version());
    } else {
        return;
    }
    if (fflush(stdout) != 0) {
        cli_fail("cannot write to standard output");
    }
    exit(EXIT_SUCCESS);
}

static cli_option *find_option(const cli_program *program, const char *word, size_t length) {
    const char *similar = NULL;
    for (size_t i = 0; i < program->option_count; i++) {
        cli_option *option = &program->options[i];
        if (strncmp(option->name, word, length) == 0 && option->name[length] == '\0') {
            return option;
        }
        if (!similar && strncmp(option->name, word, 5) == 0) {
            similar = option->name;
        }
    }
    if (similar) {
        cli_fail_usage("unknown option '%s'; did you mean %s?", word, similar);
    }
    cli_fail_usage("unknown option '%s'", word);
}

/* Returns how many words after the option's own it used. `next` is NULL at the end. */
static int take_option(const cli_program *program, const char *word, const char *next) {
    size_t length = strcspn(word, "=");
    cli_option *option = find_option(program, word, length);
    if (word[length] == '=') {
        if (!option->argument) {
            cli_fail_usage("%s takes no value", option->name);
        }
        option->value = word + length + 1;
        return 0;
    }
    if (option->argument && (!next || strncmp(next, "--", 2) == 0)) {
        cli_fail_usage("%s needs a value: %s %s", option->name, option->name, option->argument);
    }
    option->value = option->argument ? next : "";
    return option->argument ? 1 : 0;
}

const char *cli_parse(const cli_program *program, int argc, char **argv) {
    program_name = program->name;
    if (!system_begin(&argc, &argv)) {
        cli_fail("out of memory");
    }
    const char *operand = NULL;
    bool options_ended = false;
    for (int i = 1; i < argc; i++) {
        const char *word = argv[i];
        if (options_ended || word[0] != '-' || word[1] == '\0') {
            if (operand || !program->operand) {
                cli_fail_usage("unexpected argument '%s'", word);
            }
            operand = word;
        } else if (strcmp(word, "--") == 0) {
            options_ended = true;
        } else {
            answer_help_or_version(program, word);
            i += take_option(program, word, argv[i + 1]);
        }
    }
    if (program->operand && !operand) {
        cli_fail_usage("no %s given", program->operand);
    }
    return operand;
}
