#include "suites.h"

#include <stdio.h>

typedef struct shape {
    const char *name;
    double tardiness_factor;
    double due_range;
    etmax_negative_due negative_due;
    int64_t times[4]; /* the range on the first machine, and on the others */
} shape;

static const shape shapes[] = {
    {"class1", 0.2, 0.6, ETMAX_NEGATIVE_DUE_NARROW, {5, 25, 5, 25}},
    {"class2", 0.6, 0.6, ETMAX_NEGATIVE_DUE_NARROW, {5, 25, 5, 25}},
    {"class3", 0.6, 1.6, ETMAX_NEGATIVE_DUE_NARROW, {5, 25, 5, 25}},
    {"class4", 0.2, 1.6, ETMAX_NEGATIVE_DUE_NARROW, {5, 25, 5, 25}},
    {"jit", 0.5, 1.0, ETMAX_NEGATIVE_DUE_NARROW, {5, 25, 5, 25}},
    {"clipped", 0.6, 1.6, ETMAX_NEGATIVE_DUE_CLIP, {5, 25, 5, 25}},
    {"overdue", 0.6, 1.6, ETMAX_NEGATIVE_DUE_KEEP, {5, 25, 5, 25}},
    {"narrow", 0.4, 0.2, ETMAX_NEGATIVE_DUE_NARROW, {5, 25, 5, 25}},
    {"common", 0.4, 0.0, ETMAX_NEGATIVE_DUE_NARROW, {5, 25, 5, 25}},
    {"wide", 0.2, 1.6, ETMAX_NEGATIVE_DUE_NARROW, {1, 100, 1, 100}},
    {"fine", 0.6, 1.6, ETMAX_NEGATIVE_DUE_NARROW, {500000, 2500000, 500000, 2500000}},
    {"repeats", 0.6, 1.6, ETMAX_NEGATIVE_DUE_NARROW, {1, 4, 1, 4}},
    {"type1", 0.4, 1.2, ETMAX_NEGATIVE_DUE_NARROW, {5, 14, 15, 25}},
    {"type2", 0.4, 1.2, ETMAX_NEGATIVE_DUE_NARROW, {15, 25, 5, 14}},
    {"makespan", 1.0, 0.0, ETMAX_NEGATIVE_DUE_NARROW, {1, 99, 1, 99}},
};

/* What a suite adds to a shape. */
typedef struct rules {
    const char *suffix; /* of the name */
    int64_t early_weight_high;
    int64_t late_weight_high;
    int64_t window_width_high;
    size_t families;
    int64_t changeovers[2]; /* their range */
    double release_range;
} rules;

static const rules plain = {.suffix = ""};
static const rules weights = {"+weights", .early_weight_high = 2, .late_weight_high = 5};
static const rules windows = {"+windows", .window_width_high = 100};
static const rules releases = {"+releases", .release_range = 0.5};
static const rules families = {"+families", .families = 4, .changeovers = {2, 20}};

enum {
    PAPER,
    LARGE,
    SHAPES,
    HUGE,
    MILLION,
    SINGLE,
    MACHINES,
    PLANTS,
    PRIORITIES,
    CHANGEOVERS,
    RELEASES,
    LINES,
    MAKESPANS
};
const char *const suite_names[] = {"paper",    "large",    "shapes",    "huge",       "million",
                                   "single",   "machines", "plants",    "priorities", "changeovers",
                                   "releases", "lines",    "makespans", NULL};

/* Every shape of a range at every size, so many times. The lists end in 0. */
typedef struct grid {
    size_t suite;
    size_t first_shape;
    size_t shape_count;
    size_t jobs[12];
    size_t machines[5];
    size_t repeats;
    const rules *rules;
} grid;

static const grid grids[] = {
    {PAPER, 0, 2, {4, 5, 6, 10, 15, 20, 30, 50, 100, 500, 1000}, {2}, 10, &plain},
    {PAPER, 2, 2, {4, 5, 6, 10, 15, 20, 30, 50}, {2}, 10, &plain},
    {LARGE, 2, 2, {100, 200, 500, 1000}, {2}, 5, &plain},
    {SHAPES, 4, 10, {30, 50, 100}, {2}, 3, &plain},
    {HUGE, 0, 4, {10000, 100000}, {2}, 1, &plain},
    {MILLION, 0, 1, {1000000}, {2}, 3, &plain},
    {SINGLE, 0, 5, {1000, 100000}, {1}, 1, &plain},
    {MACHINES, 0, 4, {10, 12, 15, 20}, {3, 5, 10, 20}, 1, &plain},
    {PLANTS, 0, 4, {30, 50}, {3, 5, 10, 20}, 1, &plain},
    {PRIORITIES, 0, 4, {20, 50, 200}, {1, 2, 5}, 1, &weights},
    {PRIORITIES, 0, 4, {20, 50, 200}, {1, 2, 5}, 1, &windows},
    {CHANGEOVERS, 0, 4, {12, 20, 50, 200}, {1, 2, 5}, 1, &families},
    {RELEASES, 0, 4, {50, 200, 1000}, {1, 2}, 2, &releases},
    {LINES, 2, 2, {50, 100, 200}, {3, 5, 10}, 2, &plain},
    {MAKESPANS, 14, 1, {20, 50, 100, 200}, {5, 10, 20}, 3, &plain},
};

static size_t length(const size_t *list) {
    size_t count = 1;
    while (list[count]) {
        count++;
    }
    return count;
}

static void add_rules(const rules *added, etmax_generator *made) {
    made->early_weight_high = added->early_weight_high;
    made->late_weight_high = added->late_weight_high;
    made->window_width_high = added->window_width_high;
    made->release_range = added->release_range;
    made->families = added->families;
    made->changeover_low = added->changeovers[0];
    made->changeover_high = added->changeovers[1];
}

static void describe(const grid *cells, size_t index, suite_member *member) {
    size_t cell = index / cells->repeats;
    etmax_generator *made = &member->generator;
    made->machines = cells->machines[cell % length(cells->machines)];
    cell /= length(cells->machines);
    made->jobs = cells->jobs[cell % length(cells->jobs)];
    const shape *kind = &shapes[cells->first_shape + cell / length(cells->jobs)];
    made->tardiness_factor = kind->tardiness_factor;
    made->due_range = kind->due_range;
    made->negative_due = kind->negative_due;
    made->first_time_low = kind->times[0];
    made->first_time_high = kind->times[1];
    made->later_time_low = kind->times[2];
    made->later_time_high = kind->times[3];
    add_rules(cells->rules, made);
    (void)snprintf(member->name, sizeof member->name, "%s%s %zu x %zu", kind->name,
                   cells->rules->suffix, made->jobs, made->machines);
}

bool suite_member_at(size_t suite, size_t index, uint64_t seed, suite_member *member) {
    member->generator = (etmax_generator)ETMAX_GENERATOR_INIT;
    member->generator.seed = 1000 * seed + index;
    for (const grid *cells = grids; cells < grids + sizeof grids / sizeof *grids; cells++) {
        size_t size =
            cells->shape_count * length(cells->jobs) * length(cells->machines) * cells->repeats;
        if (cells->suite == suite && index < size) {
            describe(cells, index, member);
            return true;
        }
        index -= cells->suite == suite ? size : 0;
    }
    return false;
}
