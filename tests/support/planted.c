#include "support/planted.h"

#include <inttypes.h>

#include "support/check.h"

enum { PLAIN, FEW_KINDS, ZEROS, CONSTANT_SUM, FEW_LONG, FINE, KINDS_OF_TIMES };

typedef struct drawing {
    uint64_t state;
    int32_t jobs;
    int machines;
    int kind;
    int64_t longest; /* of an ordinary operation */
    unsigned options;
    int64_t ready[SHOP_MAX_MACHINES];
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
    self.options = options & (unsigned)draw(&self, 0, SHOP_ALL_OPTIONS);
    for (int machine = 0; (self.options & SHOP_READY) && machine < machines; machine++) {
        self.ready[machine] = draw(&self, 0, 3 * self.longest);
    }
    assert_ok(etmax_instance_create(0, (size_t)machines, NULL, NULL, &self.instance, NULL));
    assert_ok(etmax_instance_set_ready_times(self.instance, self.ready, (size_t)machines, NULL));
    assert_ok(etmax_instance_set_waiting(self.instance, self.options & SHOP_WAITING, NULL));
    return self;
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

/* The best of a few draws for a stretch that gathers idle time on the last machine, or builds lag.
 * Good schedules consist of such stretches, and the bounds are tight only near good ones. */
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

/* How early a job ends: often at one of the limits, as in an optimal schedule. */
static int64_t draw_earliness(drawing *self, const planted *plant, int64_t edge_odds) {
    if (draw(self, 0, edge_odds) == 0) {
        return draw(self, 0, 1) ? plant->earliness : -plant->tardiness;
    }
    return draw(self, -plant->tardiness, plant->earliness);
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
        int64_t now = release;
        for (int machine = 0; machine < machines; machine++) {
            now = free_at[machine] = larger(now, free_at[machine]) + times[machine];
        }
        int64_t earliness = draw_earliness(&self, &plant, edge_odds);
        if ((self.options & SHOP_WAITING) && earliness == plant.earliness) {
            now = free_at[machines - 1] += draw(&self, 0, self.longest / 2);
        }
        assert_ok(etmax_instance_add_job(self.instance, NULL, times, (size_t)machines,
                                         now + earliness, release, NULL));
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
        assert_ok(etmax_instance_add_job(self.instance, NULL, times, (size_t)machines,
                                         draw(&self, earliest, latest), release, NULL));
    }
    return self.instance;
}

void check_planted(const planted *plant, bool holds, const char *condition) {
    if (!holds) {
        fail_msg("seed %" PRIu64 ", %d jobs: not %s", plant->seed, plant->jobs, condition);
    }
}
