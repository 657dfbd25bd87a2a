#include "heuristics/phases.h"

#include <string.h>

#include "model/evaluate.h"
#include "model/sequence.h"
#include "support/alloc.h"
#include "support/sort.h"

enum { MOST_PHASES = 32, PHASES_AHEAD = 3, TRIALS = 12, EFFORT_A_JOB = 32 };

typedef struct builder {
    const etmax_instance *instance;
    const int32_t *by_due;
    etmax_host host;
    int32_t phases;
    int32_t machine[MOST_PHASES];
    double pace;       /* the mean time on the busiest machine */
    int64_t tardiness; /* what due-date order incurs, and so the others may */
    int32_t *sequence;
    int32_t *ranked;
    int64_t *key;
    int64_t *free_at;
    bool out_of_memory;
} builder;

/* Picks machines with nearly the greatest load, spread evenly if there are many. */
static void choose_machines(builder *self, int32_t count) {
    const etmax_instance *instance = self->instance;
    int64_t *load = self->free_at;
    int64_t greatest = 0;
    for (int32_t i = 0; i < count && etmax_charge(self->host.meter, instance->machines); i++) {
        for (int32_t machine = 0; machine < instance->machines; machine++) {
            load[machine] += etmax_job_times(instance, self->by_due[i])[machine];
            greatest = etmax_max(greatest, load[machine]);
        }
    }
    self->pace = (double)greatest / count;
    int32_t stride = (instance->machines + MOST_PHASES - 1) / MOST_PHASES;
    for (int32_t machine = 0; machine < instance->machines; machine += stride) {
        if (load[machine] >= greatest - greatest / 5) {
            self->machine[self->phases++] = machine;
        }
    }
}

/* What a job loses by going now, rather than in a later phase that starts before it is due. */
static int64_t regret(const builder *self, int32_t job, int32_t phase, double spare,
                      double length) {
    const int64_t *time = etmax_job_times(self->instance, job);
    int64_t later = 0;
    for (int32_t ahead = 1; ahead <= PHASES_AHEAD && phase + ahead < self->phases; ahead++) {
        later = spare >= (ahead - 1) * length ? etmax_max(later, time[self->machine[phase + ahead]])
                                              : later;
    }
    return later - time[self->machine[phase]];
}

/* Moves the phase's `quota` jobs to the front of those left. Both parts stay in due-date order. */
static bool fill_phase(builder *self, int32_t phase, int32_t *jobs, int32_t left, int32_t quota,
                       double reach) {
    const etmax_instance *instance = self->instance;
    double length = quota * self->pace * 1.2;
    double end = (double)self->free_at[instance->machines - 1] + length;
    int32_t near = 0;
    for (; near < left; near++) {
        int32_t job = self->ranked[near] = jobs[near];
        etmax_window window = etmax_window_of(instance, job, (etmax_point){0, self->tardiness});
        double spare = (double)window.closes - end;
        if (near >= quota && spare > reach) {
            break;
        }
        self->key[job] = spare < 0 ? -ETMAX_MAX_TIME : regret(self, job, phase, spare, length);
    }
    self->out_of_memory = !etmax_sort(self->ranked, near, self->key);
    for (int32_t rank = 0; rank < near; rank++) {
        self->key[self->ranked[rank]] = rank;
    }
    int32_t taken = 0;
    for (int32_t i = 0; i < near; i++) {
        if (self->key[jobs[i]] < quota) {
            jobs[taken++] = jobs[i];
        } else {
            self->ranked[i - taken] = jobs[i];
        }
    }
    memcpy(jobs + quota, self->ranked, (size_t)(near - quota) * sizeof *jobs);
    return !self->out_of_memory && etmax_charge(self->host.meter, EFFORT_A_JOB * (int64_t)near);
}

/* Builds a sequence in which a job goes at most `reach` before it must. False to stop. */
static bool build(builder *self, double reach, etmax_point *point) {
    const etmax_instance *instance = self->instance;
    int32_t *jobs = self->sequence + instance->prefix_length;
    int32_t left = instance->jobs - instance->prefix_length;
    memcpy(jobs, self->by_due, (size_t)left * sizeof *jobs);
    *point = etmax_run_prefix(instance, 0, self->free_at);
    for (int32_t phase = 0; phase < self->phases; phase++) {
        int32_t quota = left / (self->phases - phase);
        if (reach > 0 && quota < left && !fill_phase(self, phase, jobs, left, quota, reach)) {
            return false;
        }
        for (; quota > 0; quota--, left--, jobs++) {
            int64_t end =
                etmax_run_job(instance, etmax_job_before(self->sequence, instance->jobs - left),
                              *jobs, self->free_at);
            *point = etmax_incur(instance, *point, *jobs, end);
            if (!etmax_charge(self->host.meter, instance->machines)) {
                return false;
            }
        }
    }
    etmax_hand_over(self->host, self->sequence);
    return etmax_charge(self->host.meter, instance->jobs);
}

/* A longer reach lengthens the path, but makes the jobs that it moves earlier. The cost falls and
 * then rises, so the reach is stepped down from the earliness of due-date order. */
static void try_reaches(builder *self) {
    etmax_point point;
    if (!build(self, 0, &point)) {
        return;
    }
    self->tardiness = point.tardiness;
    int64_t plain = etmax_cost(self->instance, point);
    int64_t best = plain;
    double best_reach = (double)point.earliness;
    double step = best_reach / 2;
    for (int trial = 0; trial < TRIALS && step > self->pace && (trial < 2 || best < plain);
         trial++) {
        double reach = trial % 2 ? best_reach + step : best_reach - step;
        if (!build(self, reach, &point)) {
            return;
        }
        bool better = etmax_cost(self->instance, point) < best;
        best = better ? etmax_cost(self->instance, point) : best;
        best_reach = better ? reach : best_reach;
        trial += better && trial % 2 == 0;
        step /= trial % 2 ? 2 : 1;
    }
}

bool etmax_offer_phases(const etmax_instance *instance, const int32_t *by_due, etmax_host host) {
    builder self = {
        .instance = instance,
        .by_due = by_due,
        .host = host,
        .sequence = etmax_sequence_with_prefix(instance, NULL),
        .ranked = etmax_alloc((size_t)instance->jobs, sizeof(int32_t)),
        .key = etmax_alloc((size_t)instance->jobs, sizeof(int64_t)),
        .free_at = etmax_alloc_zeroed((size_t)instance->machines, sizeof(int64_t)),
    };
    self.out_of_memory = !self.sequence || !self.ranked || !self.key || !self.free_at;
    if (!self.out_of_memory) {
        choose_machines(&self, instance->jobs - instance->prefix_length);
    }
    if (self.phases > 1) {
        try_reaches(&self);
    }
    free(self.sequence);
    free(self.ranked);
    free(self.key);
    free(self.free_at);
    return !self.out_of_memory;
}
