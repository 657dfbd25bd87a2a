#include "support/odd_shop.h"

#include <stdio.h>

#include "support/check.h"

enum { PLAIN, ZEROS, TIES, ONE_HUGE_JOB, LONG_FIRST_OPERATION, LONG_WAIT, SHAPES };

typedef struct drawing {
    uint64_t state;
    etmax_features features;
    size_t jobs;
    size_t machines;
    int shape;
    int64_t longest; /* of an ordinary operation */
    etmax_instance *instance;
} drawing;

static int64_t draw(drawing *self, int64_t low, int64_t high) {
    return shop_draw(&self->state, low, high);
}

static bool has(const drawing *self, etmax_features feature) {
    return (self->features & feature) != 0;
}

static int64_t draw_long_time(drawing *self) {
    return self->longest * draw(self, 3, 2 * (int64_t)self->jobs);
}

static void add_jobs(drawing *self) {
    size_t special =
        self->shape == ONE_HUGE_JOB ? (size_t)draw(self, 0, (int64_t)self->jobs - 1) : 0;
    for (size_t job = 0; job < self->jobs; job++) {
        int64_t times[SHOP_MAX_MACHINES];
        for (size_t machine = 0; machine < self->machines; machine++) {
            times[machine] = self->shape == TIES ? draw(self, 1, 2) * self->longest / 2
                                                 : draw(self, 1, self->longest);
            times[machine] *= self->shape != ZEROS || draw(self, 0, 1);
            if (job == special && (self->shape == ONE_HUGE_JOB ||
                                   (self->shape == LONG_FIRST_OPERATION && machine == 0))) {
                times[machine] = draw_long_time(self);
            }
        }
        assert_ok(etmax_instance_add_job(self->instance, NULL, times, self->machines, 0, 0, NULL));
    }
}

static const char *family_name(int64_t family, char name[24]) {
    (void)snprintf(name, 24, "%d", (int)family);
    return name;
}

/* A few families or more than have tours; often against the triangle inequality. */
static void add_changeovers(drawing *self) {
    int64_t families = draw(self, 0, 4) ? draw(self, 2, 4) : draw(self, 7, 12);
    int64_t longest = self->longest * draw(self, 1, 4) / 2;
    int64_t batch = draw(self, 0, 6);
    char from[24];
    char to[24];
    for (int64_t job = 0, family = 0; job < (int64_t)self->jobs; job++) {
        family = draw(self, 0, batch) ? family : draw(self, 0, families - 1);
        assert_ok(
            etmax_instance_set_family(self->instance, (size_t)job, family_name(family, to), NULL));
    }
    for (size_t machine = 0; machine < self->machines; machine++) {
        const char *present =
            draw(self, 0, 1) ? family_name(draw(self, 0, families - 1), to) : NULL;
        assert_ok(etmax_instance_set_present_family(self->instance, machine, present, NULL));
        for (int64_t pair = 0; pair < families * families; pair++) {
            int64_t time = pair / families == pair % families ? 0 : draw(self, 0, longest);
            assert_ok(etmax_instance_set_changeover(self->instance, machine,
                                                    family_name(pair / families, from),
                                                    family_name(pair % families, to), time, NULL));
        }
    }
}

static void add_start(drawing *self) {
    int64_t wait = self->shape == LONG_WAIT ? draw_long_time(self) : 0;
    int64_t ready[SHOP_MAX_MACHINES] = {0};
    for (size_t machine = 0; has(self, ETMAX_WITH_READY_TIMES) && machine < self->machines;
         machine++) {
        ready[machine] = draw(self, 0, 1) * wait + draw(self, 1, 3 * self->longest);
    }
    assert_ok(etmax_instance_set_ready_times(self->instance, ready, self->machines, NULL));
    int64_t pace = draw(self, 0, 2) * self->longest / 3;
    for (size_t job = 0; has(self, ETMAX_WITH_RELEASES) && job < self->jobs; job++) {
        int64_t release =
            wait + draw(self, 0, 1) * draw(self, 0, pace * (int64_t)job + self->longest);
        assert_ok(etmax_instance_set_release_time(self->instance, job, release, NULL));
    }
    size_t fixed = has(self, ETMAX_WITH_PREFIX) ? (size_t)draw(self, 1, 3) : 0;
    assert_ok(etmax_instance_set_prefix(self->instance, (size_t[]){0, 1, 2}, fixed, NULL));
}

static void add_terms(drawing *self, size_t job, int64_t due, int64_t end) {
    int64_t width = has(self, ETMAX_WITH_DUE_WINDOWS) ? draw(self, 0, 2 * self->longest) : 0;
    assert_ok(etmax_instance_set_due_window(self->instance, job, due - width, due, NULL));
    if (has(self, ETMAX_WITH_JOB_WEIGHTS)) {
        int64_t early = draw(self, 0, 20) ? draw(self, 1, 2) : 0;
        assert_ok(etmax_instance_set_job_weights(self->instance, job, early,
                                                 draw(self, 0, 20) ? draw(self, 1, 3) : 0, NULL));
    }
    if (has(self, ETMAX_WITH_DEADLINES) && draw(self, 0, 4) == 0) {
        int64_t spare = draw(self, 0, 1) * draw(self, 0, 3 * self->longest);
        assert_ok(etmax_instance_set_deadline(self->instance, job, end + spare, NULL));
    }
}

/* In some shops most due dates lie to one side, so that one criterion is the tight one. */
static void add_due_dates(drawing *self) {
    etmax_schedule *planted = NULL;
    assert_ok(etmax_evaluate(self->instance, NULL, 0, &planted, NULL));
    int64_t width = self->longest << draw(self, 0, 3);
    int64_t early = width * draw(self, 0, 4) / 2;
    int64_t late = width * draw(self, 0, 4) / 2;
    int64_t grain = self->shape == TIES ? 2 * self->longest : 1;
    for (size_t job = 0; job < self->jobs; job++) {
        int64_t end = etmax_schedule_end(planted, job, self->machines - 1);
        add_terms(self, job, (end + draw(self, -late, early)) / grain * grain, end);
    }
    etmax_schedule_free(planted);
}

etmax_instance *odd_shop(uint64_t seed, int machines, etmax_features features) {
    drawing self = {seed * UINT64_C(0x2545f4914f6cdd1d), features, .machines = (size_t)machines};
    self.jobs = (size_t)draw(&self, 10, draw(&self, 0, 2) ? 40 : ODD_SHOP_JOBS);
    self.shape = (int)draw(&self, 0, SHAPES - 1);
    self.longest = draw(&self, 0, 9) ? draw(&self, 2, 25) : 1000;
    assert_ok(etmax_instance_create(0, self.machines, NULL, NULL, &self.instance, NULL));
    add_jobs(&self);
    add_start(&self);
    if (has(&self, ETMAX_WITH_CHANGEOVERS)) {
        add_changeovers(&self);
    }
    add_due_dates(&self);
    int64_t early_weight = draw(&self, 0, 2) ? 1 : draw(&self, 0, 3);
    assert_ok(etmax_instance_set_weights(self.instance, early_weight,
                                         draw(&self, 0, 2) ? 1 : draw(&self, early_weight == 0, 3),
                                         NULL));
    assert_ok(etmax_instance_set_waiting(self.instance, has(&self, ETMAX_WITH_WAITING), NULL));
    return self.instance;
}
