#include "io/write/chart/frame.h"

#include "io/text/words.h"

enum { DENSE_HEIGHT = 260 };

static double lane_height(size_t machines) {
    if (machines <= 6) {
        return 36;
    }
    return machines <= 24 ? 20 : 14;
}

static double row_height(size_t jobs) {
    if (jobs > ETMAX_MOST_NAMED_ROWS) {
        return DENSE_HEIGHT / (double)jobs;
    }
    return jobs <= 15 ? 20 : 13;
}

/* Takes in the due dates, unless they would squeeze the work into less than a third; and the
 * deadlines, unless they are far beyond all else. */
static etmax_axis time_axis(const etmax_report *report) {
    const etmax_instance *instance = report->instance;
    int64_t end = etmax_schedule_makespan(report->schedule);
    /* The first changeover begins when its machine is ready, which may be long before the job. */
    int64_t start = etmax_has_changeovers(instance) ? instance->ready[0]
                                                    : etmax_schedule_start(report->schedule, 0, 0);
    start = start > end - start ? start : 0;
    etmax_axis axis = {start, end, ETMAX_PLOT_LEFT, ETMAX_PLOT_RIGHT, instance->decimals};
    for (size_t job = 0; job < (size_t)instance->jobs; job++) {
        int64_t deadline = etmax_instance_deadline(instance, job);
        axis.low = etmax_min(axis.low, etmax_min(deadline, etmax_instance_due_from(instance, job)));
        axis.high = etmax_max(axis.high, instance->due[job]);
        axis.high = etmax_max(axis.high, deadline <= end + (end - start) / 4 ? deadline : end);
    }
    axis.low = etmax_max(axis.low, start - (end - start));
    axis.high = etmax_max(axis.low + 1, etmax_min(axis.high, end + (end - start)));
    return axis;
}

static const char *family_at(const etmax_frame *chart, size_t position) {
    return etmax_instance_family(chart->report->instance, chart->schedule->sequence[position]);
}

/* The count if it has no colour. An instance keeps each name once, so the pointers tell. */
static size_t index_of(const etmax_frame *chart, const char *family) {
    size_t index = 0;
    while (index < chart->family_count && chart->families[index] != family) {
        index++;
    }
    return index;
}

static const char *palette(size_t index) {
    static const char *const colours[ETMAX_COLOURS] = {"#cbd5c0", "#f0dcb0", "#cfc8e0", "#b5d9d3",
                                                       "#ddd0c4", "#f5c6dc", "#f3f09a", "#a8d99c",
                                                       "#f7b98a", "#b3e5fc"};
    return colours[index];
}

/* A pale form of the colour that a name such as "dark green" speaks of, or NULL. */
static const char *colour_named(const char *name) {
    static const char *const colours[][2] = {
        {" white weiß weiss blanc blanco ", "#ece9e1"},
        {" black schwarz noir negro ", "#9b9b9b"},
        {" grey gray silver grau gris ", "#cfd2d6"},
        {" red rot rouge rojo ", "#f2a6a0"},
        {" green grün vert verde ", "#a8d99c"},
        {" blue blau bleu azul ", "#a9d3f5"},
        {" yellow gelb jaune amarillo ", "#f3f09a"},
        {" orange naranja ", "#f7b98a"},
        {" ochre beige ", "#f0dcb0"},
        {" brown braun marron marrón ", "#cdb29a"},
        {" purple violet lila ", "#cfc0e8"},
        {" pink rosa rose ", "#f5c6dc"},
    };
    for (size_t i = 0; i < sizeof colours / sizeof *colours; i++) {
        if (etmax_has_word(etmax_text_of(name), colours[i][0])) {
            return colours[i][1];
        }
    }
    return NULL;
}

/* Families that are all different colours get those: green paint in orange would mislead. */
static void choose_colours(etmax_frame *chart) {
    bool telling = true;
    for (size_t i = 0; i < chart->family_count; i++) {
        chart->colours[i] = colour_named(chart->families[i]);
        telling &= chart->colours[i] != NULL;
        for (size_t other = 0; other < i; other++) {
            telling &= chart->colours[other] != chart->colours[i];
        }
    }
    for (size_t i = 0; !telling && i < chart->family_count; i++) {
        chart->colours[i] = palette(i);
    }
}

/* In the order of the input, so that every schedule of an instance has the same colours. */
static void list_families(etmax_frame *chart) {
    for (size_t job = 0; job < chart->schedule->jobs; job++) {
        const char *family = etmax_instance_family(chart->report->instance, job);
        if (family && index_of(chart, family) == chart->family_count) {
            if (chart->family_count == ETMAX_COLOURS) {
                chart->family_count = 0;
                return;
            }
            chart->families[chart->family_count++] = family;
        }
    }
}

etmax_frame etmax_frame_of(etmax_sink *sink, const etmax_report *report, double top) {
    const etmax_schedule *schedule = report->schedule;
    size_t jobs = schedule->jobs;
    etmax_frame chart = {.sink = sink,
                         .report = report,
                         .schedule = schedule,
                         .rules = etmax_rules_of(report->instance),
                         .axis = time_axis(report),
                         .top = top,
                         .lane = lane_height(schedule->machines),
                         .row = row_height(jobs),
                         .worst = {jobs, jobs}};
    chart.rows_top = top + chart.lane * (double)schedule->machines + ETMAX_PANEL_GAP;
    chart.bottom = chart.rows_top + chart.row * (double)jobs + 8;
    for (size_t position = jobs; position-- > 0;) {
        chart.worst[0] = etmax_sets_earliness(report, position) ? position : chart.worst[0];
        chart.worst[1] = etmax_sets_tardiness(report, position) ? position : chart.worst[1];
    }
    list_families(&chart);
    choose_colours(&chart);
    return chart;
}

const char *etmax_job_colour(const etmax_frame *chart, size_t position) {
    if (chart->family_count == 0) {
        return palette(position % 5);
    }
    const char *family = family_at(chart, position);
    return family ? chart->colours[index_of(chart, family)] : ETMAX_GRID;
}

bool etmax_is_worst(const etmax_frame *chart, size_t position) {
    return etmax_sets_earliness(chart->report, position) ||
           etmax_sets_tardiness(chart->report, position);
}

void etmax_put_job_at(const etmax_frame *chart, size_t position, size_t columns) {
    etmax_put_label(chart->sink, chart->report->instance, chart->schedule->sequence[position],
                    columns, true);
}
