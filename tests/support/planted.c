#include "support/planted.h"

#include <inttypes.h>

#include "support/check.h"

enum { PLAIN, FEW_KINDS, ZEROS, CONSTANT_SUM, FEW_LONG, FINE, KINDS_OF_TIMES };

enum { FAMILIES = 4 };
static const char *const FAMILY_NAMES[FAMILIES] = {"A", "B", "C", "D"};

typedef struct drawing {
    uint64_t state;
    int32_t jobs;
    int machines;
    int kind;
    int64_t longest; /* of an ordinary operation */
    unsigned options;
    int64_t ready[SHOP_MAX_MACHINES];
    const char *family; /* of the latest job */
    etmax_instance *instance;
} drawing;

static int64_t draw(drawing *self, int64_t low, int64_t high) {
    return shop_draw(&self->state, low, high);
}

static int64_t larger(int64_t a, int64_t b) {
    return a > b ? a : b;
}

static drawing start_drawing(uint64_t seed, int32_t most, int machines, unsigned options) {
    drawing self = {.state = seed * UINT64_C(0x2545f4914f6cdd1d), .machines = machines};
    while (most >= 120 && draw(&self, 0, 3) > 0) {
        most /= 2;
    }
    self.jobs = (int32_t)draw(&self, larger(30, most / 2), most);
    self.kind = (int)(seed % KINDS_OF_TIMES);
    self.longest = self.kind == FINE ? 5000 : draw(&self, 3, 30);
    self.options = options & (unsigned)draw(&self, 0, SHOP_ANYTHING);
    for (int machine = 0; (self.options & SHOP_READY) && machine < machines; machine++) {
        self.ready[machine] = draw(&self, 0, 3 * self.longest);
    }
    assert_ok(etmax_instance_create(0, (size_t)machines, NULL, NULL, &self.instance, NULL));
    assert_ok(etmax_instance_set_ready_times(self.instance, self.ready, (size_t)machines, NULL));
    assert_ok(etmax_instance_set_waiting(self.instance, self.options & SHOP_WAITING, NULL));
    for (int pair = 0; (self.options & SHOP_CHANGEOVERS) && pair < FAMILIES * FAMILIES * machines;
         pair++) {
        int from = pair % FAMILIES;
        int to = pair / FAMILIES % FAMILIES;
        int64_t time = from == to ? 0 : draw(&self, 0, self.longest);
        assert_ok(etmax_instance_set_changeover(self.instance, (size_t)(pair / FAMILIES / FAMILIES),
                                                FAMILY_NAMES[from], FAMILY_NAMES[to], time, NULL));
    }
    return self;
}

/* Often the same as the latest, so that there are batches. */
static const char *draw_family(drawing *self) {
    if ((self->options & SHOP_CHANGEOVERS) && (!self->family || draw(self, 0, 3) == 0)) {
        self->family = FAMILY_NAMES[draw(self, 0, FAMILIES - 1)];
    }
    return self->family;
}

static void draw_times(drawing *self, int64_t *times) {
    int64_t longest = self->longest;
    int64_t factor = self->kind == FEW_LONG && draw(self, 0, 15) == 0 ? 8 : 1;
    for (int machine = 0; machine < self->machines; machine++) {
        times[machine] = factor * draw(self, longest / 5, longest);
        if (self->kind == FEW_KINDS) {
            times[machine] = 1 + draw(self, 0, 2) * (longest / 2);
        } else if (self->kind == ZEROS && draw(self, 0, 2) == 0) {
            times[machine] = 0;
        } else if (self->kind == CONSTANT_SUM && machine % 2 == 1) {
            times[machine] = longest - times[machine - 1];
        }
    }
}

/* The best of a few draws for a stretch that gathers idle time on the last machine, or builds
 * backlog. Good schedules consist of such stretches, and the bounds are tight only near good ones.
 */
static void draw_leaning_times(drawing *self, int64_t lean, int64_t *times) {
    int last = self->machines - 1;
    draw_times(self, times);
    for (int64_t tries = lean < 0 ? -lean : lean; tries > 0; tries--) {
        int64_t other[SHOP_MAX_MACHINES] = {0};
        draw_times(self, other);
        bool better = lean * (other[0] - other[last]) > lean * (times[0] - times[last]);
        for (int machine = 0; better && machine <= last; machine++) {
            times[machine] = other[machine];
        }
    }
}

/* A job's terms, and how far before and after its due date the limits then let it end. */
typedef struct terms {
    int64_t weight[2];
    int64_t width;
    int64_t early;
    int64_t late;
} terms;

static terms draw_terms(drawing *self, int64_t earliness, int64_t tardiness) {
    terms drawn = {
        {1, 1}, self->options & SHOP_WINDOWS ? draw(self, 0, 4 * self->longest) : 0, 0, 0};
    for (int side = 0; (self->options & SHOP_JOB_WEIGHTS) && side < 2; side++) {
        drawn.weight[side] = draw(self, 0, 30) ? draw(self, 1, 2 + 2 * side) : 0;
    }
    drawn.early = drawn.width + earliness / larger(drawn.weight[0], 1);
    drawn.late = tardiness / larger(drawn.weight[1], 1);
    return drawn;
}

/* Adds a job of the latest family. */
static void add_job(drawing *self, const int64_t *times, int64_t due, int64_t release,
                    terms drawn) {
    size_t job = etmax_instance_jobs(self->instance);
    assert_ok(etmax_instance_add_job(self->instance, NULL, times, (size_t)self->machines, due,
                                     release, NULL));
    assert_ok(etmax_instance_set_job_weights(self->instance, job, drawn.weight[0], drawn.weight[1],
                                             NULL));
    assert_ok(etmax_instance_set_due_window(self->instance, job, due - drawn.width, due, NULL));
    assert_ok(etmax_instance_set_family(self->instance, job, self->family, NULL));
}

/* How long before its due date a job ends: often at one of the limits, as in an optimal schedule.
 */
static int64_t draw_earliness(drawing *self, terms drawn, int64_t edge_odds) {
    if (draw(self, 0, edge_odds) == 0) {
        return draw(self, 0, 1) ? drawn.early : -drawn.late;
    }
    return draw(self, -drawn.late, drawn.early);
}

planted plant_schedule(uint64_t seed, int32_t most, int machines, unsigned options) {
    drawing self = start_drawing(seed, most, machines, options);
    int64_t width = self.longest << draw(&self, 0, 5);
    planted plant = {seed, self.instance, self.jobs, draw(&self, 0, width), draw(&self, 0, width)};
    int64_t edge_odds = draw(&self, 0, 8);
    int64_t stretch = draw(&self, 4, self.jobs);
    int64_t lean = draw(&self, 0, 3);
    int64_t *free_at = self.ready;
    for (int32_t job = 0; job < self.jobs; job++) {
        int64_t times[SHOP_MAX_MACHINES] = {0};
        lean = draw(&self, 0, stretch) == 0 ? draw(&self, -3, 3) : lean;
        draw_leaning_times(&self, lean, times);
        int64_t release = 0;
        if ((self.options & SHOP_RELEASE) && draw(&self, 0, 2) == 0) {
            release = larger(0, free_at[0] + draw(&self, -width, self.longest));
        }
        const char *before = self.family;
        const char *family = draw_family(&self);
        int64_t now = release;
        for (int machine = 0; machine < machines; machine++) {
            free_at[machine] +=
                etmax_instance_changeover(self.instance, (size_t)machine, before, family);
            now = free_at[machine] = larger(now, free_at[machine]) + times[machine];
        }
        terms drawn = draw_terms(&self, plant.earliness, plant.tardiness);
        int64_t earliness = draw_earliness(&self, drawn, edge_odds);
        if ((self.options & SHOP_WAITING) && earliness == drawn.early) {
            now = free_at[machines - 1] += draw(&self, 0, self.longest / 2);
        }
        add_job(&self, times, now + earliness, release, drawn);
        if ((self.options & SHOP_DEADLINES) && draw(&self, 0, 7) == 0) {
            assert_ok(etmax_instance_set_deadline(
                self.instance, (size_t)job, now + draw(&self, 0, 1) * draw(&self, 0, width), NULL));
        }
    }
    return plant;
}

etmax_instance *varied_shop(uint64_t seed, int32_t most, int machines, unsigned options) {
    drawing self = start_drawing(seed, most, machines, options);
    int64_t horizon = (self.jobs + machines) * self.longest * 6 / 10;
    int64_t earliest = horizon * draw(&self, 0, 1) * draw(&self, 1, 5) / 10;
    int64_t latest = earliest + horizon * draw(&self, 6, 16) / 10;
    for (int32_t job = 0; job < self.jobs; job++) {
        int64_t times[SHOP_MAX_MACHINES] = {0};
        draw_times(&self, times);
        int64_t release = self.options & SHOP_RELEASE ? draw(&self, 0, horizon / 2) : 0;
        draw_family(&self);
        int64_t due = draw(&self, earliest, latest);
        add_job(&self, times, due, release, draw_terms(&self, 0, 0));
    }
    return self.instance;
}

void check_planted(const planted *plant, bool holds, const char *condition) {
    if (!holds) {
        fail_msg("seed %" PRIu64 ", %d jobs: not %s", plant->seed, plant->jobs, condition);
    }
}
