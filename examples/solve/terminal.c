#include "terminal.h"

#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <unistd.h>

static const double QUIET_SECONDS = 1.0;
static const double REFRESH_SECONDS = 0.2;

typedef struct progress_line {
    const etmax_instance *instance;
    int width;      /* of the text on the screen */
    double next_at; /* seconds into the solve */
} progress_line;

static progress_line line;
static etmax_solver *_Atomic watched;
static atomic_bool interrupted;

static void interrupt(int number) {
    (void)number;
    interrupted = true;
    etmax_solver_cancel(watched);
}

static void on_interrupt(void (*handler)(int)) {
#ifdef _WIN32
    (void)signal(SIGINT, handler);
#else
    struct sigaction action = {.sa_handler = handler, .sa_flags = SA_RESTART};
    (void)sigemptyset(&action.sa_mask);
    (void)sigaction(SIGINT, &action, NULL);
#endif
}

/* In the manner of snprintf(). */
static int describe(const etmax_progress *progress, const etmax_instance *instance, char *text,
                    size_t size) {
    if (progress->objective == INT64_MAX) {
        return snprintf(text, size, "no order meets the deadlines yet  %.1f s", progress->seconds);
    }
    char value[ETMAX_TIME_TEXT_SIZE];
    char bound[ETMAX_TIME_TEXT_SIZE];
    double open = (double)(progress->objective - progress->lower_bound);
    return snprintf(text, size, "value %s  bound %s  gap %.2f%%  %.1f s",
                    etmax_cost_to_text(instance, progress->objective, value),
                    etmax_cost_to_text(instance, progress->lower_bound, bound),
                    open > 0 ? 100 * open / (double)progress->objective : 0.0, progress->seconds);
}

static bool show_progress(const etmax_progress *progress, void *context) {
    progress_line *shown = context;
    if (progress->seconds < shown->next_at) {
        return true;
    }
    char text[128];
    int width = describe(progress, shown->instance, text, sizeof text);
    shown->width = width > shown->width ? width : shown->width;
    shown->next_at = progress->seconds + REFRESH_SECONDS;
    (void)fprintf(stderr, "\r%-*s", shown->width, text);
    return true;
}

void watch_solver(etmax_solver *solver, const etmax_instance *instance) {
    watched = solver;
    on_interrupt(interrupt);
    line = (progress_line){.instance = instance, .next_at = QUIET_SECONDS};
    if (isatty(STDERR_FILENO)) {
        (void)etmax_solver_set_progress(solver, show_progress, &line, NULL);
    }
}

void stop_watching(void) {
    on_interrupt(interrupted ? SIG_IGN : SIG_DFL);
    watched = NULL;
    if (line.width > 0) {
        /* Two more for the ^C that the terminal echoes. */
        (void)fprintf(stderr, "\r%*s\r", line.width + 2, "");
    }
}
