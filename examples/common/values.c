/* Converting the values of options. */
#include <errno.h>
#include <float.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "cli.h"

uint64_t cli_unsigned(const cli_option *option, uint64_t low, uint64_t high, uint64_t fallback) {
    if (!option->value) {
        return fallback;
    }
    const char *text = option->value;
    errno = 0;
    uint64_t value = strtoull(text, NULL, 10);
    if (!*text || text[strspn(text, "0123456789")] || errno || value < low || value > high) {
        cli_fail_usage("%s takes a whole number from %" PRIu64 " to %" PRIu64 ", not '%s'",
                       option->name, low, high, text);
    }
    return value;
}

double cli_real(const cli_option *option, double low, double high, double fallback) {
    if (!option->value) {
        return fallback;
    }
    char *end = NULL;
    double value = strtod(option->value, &end);
    if (end != option->value && !*end && value >= low && value <= high) {
        return value;
    }
    if (high > DBL_MAX) {
        cli_fail_usage("%s takes a number of at least %g, not '%s'", option->name, low,
                       option->value);
    }
    cli_fail_usage("%s takes a number from %g to %g, not '%s'", option->name, low, high,
                   option->value);
}

size_t cli_choice(const cli_option *option, const char *const *choices) {
    char known[256] = "";
    for (size_t i = 0; choices[i]; i++) {
        if (!option->value || strcmp(option->value, choices[i]) == 0) {
            return i;
        }
        const char *joint = choices[i + 1] ? ", " : " or ";
        size_t used = strlen(known);
        (void)snprintf(known + used, sizeof known - used, "%s%s", i ? joint : "", choices[i]);
    }
    cli_fail_usage("%s takes %s, not '%s'", option->name, known, option->value);
}

/* Copies the text between the quotes at `from`, and returns what follows them. */
static const char *copy_quoted(const cli_option *option, const char *from, char *to) {
    for (from++; from[0] != '"' || from[1] == '"'; from++) {
        if (!*from) {
            cli_fail_usage("%s: a quote is not closed", option->name);
        }
        from += *from == '"';
        *to++ = *from;
    }
    return from + 1 + strspn(from + 1, " ");
}

/* Copies an item to zeroed memory, and returns the comma or the zero byte after it. */
static const char *copy_item(const cli_option *option, const char *from, char *to) {
    from += strspn(from, " ");
    if (*from == '"') {
        return copy_quoted(option, from, to);
    }
    size_t length = strcspn(from, ",");
    const char *end = from + length;
    while (length > 0 && from[length - 1] == ' ') {
        length--;
    }
    memcpy(to, from, length);
    return end;
}

cli_list cli_split(const cli_option *option) {
    const char *from = option->value ? option->value : "";
    size_t room = strlen(from) + 1;
    cli_list list = {cli_allocate(room, sizeof(char *) + 1), 0};
    char *to = (char *)(list.items + room);
    for (bool more = *from != '\0'; more; more = *from++ == ',') {
        from = copy_item(option, from, to);
        if (!*to || (*from && *from != ',')) {
            cli_fail_usage("%s: item %zu of '%s' is %s", option->name, list.count + 1,
                           option->value, *to ? "badly quoted" : "empty");
        }
        list.items[list.count++] = to;
        to += strlen(to) + 1;
    }
    return list;
}
