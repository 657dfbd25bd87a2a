#include "terminal.h"

#include <signal.h>
#include <stdatomic.h>
#include <stdio.h>
#include <unistd.h>

static const double QUIET_SECONDS = 1.0;
static const double REFRESH_SECONDS = 0.2;

typedef struct progress_line {
    int decimals;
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

static bool show_progress(const etmax_progress *progress, void *context) {
    progress_line *shown = context;
    if (progress->seconds < shown->next_at) {
        return true;
    }
    char value[ETMAX_TIME_TEXT_SIZE];
    char bound[ETMAX_TIME_TEXT_SIZE];
    double open = (double)(progress->objective - progress->lower_bound);
    char text[128];
    int width =
        snprintf(text, sizeof text, "value %s  bound %s  gap %.2f%%  %.1f s",
                 etmax_time_to_text(progress->objective, shown->decimals, value),
                 etmax_time_to_text(progress->lower_bound, shown->decimals, bound),
                 open > 0 ? 100 * open / (double)progress->objective : 0.0, progress->seconds);
    shown->width = width > shown->width ? width : shown->width;
    shown->next_at = progress->seconds + REFRESH_SECONDS;
    (void)fprintf(stderr, "\r%-*s", shown->width, text);
    return true;
}

void watch_solver(etmax_solver *solver, int decimals) {
    watched = solver;
    on_interrupt(interrupt);
    line = (progress_line){.decimals = decimals, .next_at = QUIET_SECONDS};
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
