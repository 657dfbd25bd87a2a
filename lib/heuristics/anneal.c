#include "heuristics/anneal.h"

#include <string.h>

#include "heuristics/insertion.h"
#include "support/alloc.h"
#include "support/boltzmann.h"
#include "support/random.h"

enum {
    LONGEST_STRETCH =
        128, /* a sweep cuts the sequence into stretches, and moves jobs within each */
    SHORTEST_STRETCH = 16,
    FIRST_SWEEPS = 4
};

struct etmax_annealer {
    const etmax_instance *instance;
    etmax_host host;
    etmax_random random;
    bool front;
    int32_t free_jobs;
    double mean_time;
    int64_t credit; /* effort granted and not yet used */
    bool stopped;

    /* The round. */
    double earliness_weight;
    double tardiness_weight;
    int64_t rounds;
    double hottest;
    double cooling; /* the logarithm of the hottest temperature over the coldest */
    double temperature;
    double best; /* the least cost offered under these weights */
    int64_t sweeps;
    int64_t swept;

    int32_t *sequence;
    etmax_stretch stretch;
    double chance[LONGEST_STRETCH];
    int64_t *lateness;   /* by position */
    etmax_tails *behind; /* each stretch of a sweep */
    int64_t *rows;       /* theirs */
};

static bool spend(etmax_annealer *annealer, int64_t jobs) {
    int64_t effort = jobs * (annealer->instance->machines + 4);
    annealer->credit -= effort;
    annealer->stopped = !etmax_charge(annealer->host.meter, effort);
    return !annealer->stopped;
}

static double cost(const etmax_annealer *annealer, etmax_point point) {
    double earliness_weight = annealer->earliness_weight;
    if (annealer->instance->waiting && earliness_weight > annealer->tardiness_weight) {
        earliness_weight = annealer->tardiness_weight; /* a delay trades one for the other */
    }
    return earliness_weight * (double)point.earliness +
           annealer->tardiness_weight * (double)point.tardiness;
}

static int32_t draw_gap(etmax_annealer *annealer) {
    const etmax_stretch *stretch = &annealer->stretch;
    double *chance = annealer->chance;
    double least = cost(annealer, stretch->gaps[0].point);
    for (int32_t gap = 0; gap <= stretch->length; gap++) {
        chance[gap] = cost(annealer, stretch->gaps[gap].point);
        least = chance[gap] < least ? chance[gap] : least;
    }
    double coldness = 1 / annealer->temperature;
    double total = 0;
    for (int32_t gap = 0; gap <= stretch->length; gap++) {
        chance[gap] = total += etmax_boltzmann((chance[gap] - least) * coldness);
    }
    double drawn = etmax_random_fraction(&annealer->random) * total;
    int32_t gap = 0;
    while (gap < stretch->length && chance[gap] <= drawn) {
        gap++;
    }
    return gap;
}

/* Returns the cost after the move. */
static double move(etmax_annealer *annealer, int32_t position) {
    etmax_stretch *stretch = &annealer->stretch;
    int32_t job = etmax_stretch_lift(stretch, position);
    int64_t jobs_run = 3 * (int64_t)stretch->length;
    int32_t gap = draw_gap(annealer);
    while (!stretch->gaps[gap].settled) {
        double hoped = cost(annealer, stretch->gaps[gap].point);
        jobs_run += etmax_stretch_settle(stretch, job, gap);
        double excess = (cost(annealer, stretch->gaps[gap].point) - hoped) / annealer->temperature;
        if (etmax_random_fraction(&annealer->random) >= etmax_boltzmann(excess)) {
            gap = draw_gap(annealer);
        }
    }
    etmax_stretch_drop(stretch, job, gap);
    spend(annealer, jobs_run);
    return cost(annealer, stretch->gaps[gap].point);
}

static void offer_if_better(etmax_annealer *annealer, double value) {
    if (value < annealer->best) {
        annealer->best = value;
        etmax_hand_over(annealer->host, annealer->sequence);
    }
}

static void stir(etmax_annealer *annealer) {
    int32_t length = annealer->stretch.length;
    for (int32_t moves = 0; moves < length && !annealer->stopped; moves++) {
        double value = move(annealer, etmax_random_below(&annealer->random, length));
        if (length == annealer->free_jobs) {
            offer_if_better(annealer, value);
        }
    }
}

/* Sums up the jobs behind each stretch. The first has `first` jobs, and the others `length`. */
static bool make_tails(etmax_annealer *annealer, int32_t first, int32_t length) {
    const etmax_instance *instance = annealer->instance;
    const int32_t *jobs = annealer->sequence + instance->prefix_length;
    int64_t *free_at = annealer->stretch.row;
    etmax_run_prefix(instance, etmax_no_limit(instance), free_at);
    for (int32_t position = 0; position < annealer->free_jobs && spend(annealer, 1); position++) {
        int32_t job = jobs[position];
        annealer->lateness[position] =
            etmax_run_job(instance, ETMAX_NO_JOB, job, free_at) - instance->due[job];
    }
    size_t stride = 2 * (size_t)instance->machines;
    int32_t index = (annealer->free_jobs - first + length - 1) / length;
    etmax_tails *behind = annealer->behind;
    behind[index] = etmax_empty_tails(instance, annealer->rows + (size_t)index * stride);
    int64_t least = INT64_MAX;
    for (int32_t position = annealer->free_jobs - 1; index > 0 && spend(annealer, length);) {
        index--;
        behind[index] = etmax_empty_tails(instance, annealer->rows + (size_t)index * stride);
        etmax_copy_tails(instance, &behind[index], &behind[index + 1]);
        for (; position >= first + index * length; position--) {
            int64_t lateness = annealer->lateness[position];
            etmax_extend_tails(instance, &behind[index], jobs[position], lateness < least);
            least = etmax_min(least, lateness);
        }
    }
    return !annealer->stopped;
}

/* Short stretches make cheap moves and long ones far moves; each length gets about equal time. */
static int draw_doublings(etmax_annealer *annealer) {
    int doublings = 0;
    while (SHORTEST_STRETCH << doublings < LONGEST_STRETCH &&
           etmax_random_fraction(&annealer->random) < 0.5) {
        doublings++;
    }
    return doublings;
}

/* Makes one move a job, on average. */
static void sweep(etmax_annealer *annealer) {
    const etmax_instance *instance = annealer->instance;
    int32_t left = annealer->free_jobs;
    int32_t length = left;
    int32_t next = left;
    int32_t drawn = SHORTEST_STRETCH << draw_doublings(annealer);
    if (left > LONGEST_STRETCH || left > drawn + drawn / 2) {
        length = drawn;
        next = 1 + etmax_random_below(&annealer->random, length);
    }
    if (!make_tails(annealer, next, length)) {
        return;
    }
    etmax_stretch_rewind(&annealer->stretch, annealer->sequence + instance->prefix_length);
    for (int32_t index = 0; left > 0 && !annealer->stopped; index++) {
        etmax_stretch_advance(&annealer->stretch, next, &annealer->behind[index]);
        stir(annealer);
        left -= next;
        next = left < length ? left : length;
    }
    if (length < annealer->free_jobs && !annealer->stopped) {
        etmax_point point =
            etmax_evaluate_sequence(instance, annealer->sequence, annealer->stretch.row);
        if (spend(annealer, annealer->free_jobs)) {
            offer_if_better(annealer, cost(annealer, point));
        }
    }
}

/* A short sequence gets many rounds, every third of them hot. A long one has more to lose and takes
 * longer to settle, so its rounds are few and cold. Unequal weights take turns to set the scale. */
static void plan_round(etmax_annealer *annealer) {
    int64_t round = annealer->rounds++;
    double weight = round % 2 ? annealer->earliness_weight : annealer->tardiness_weight;
    weight = weight > 0 ? weight : annealer->earliness_weight + annealer->tardiness_weight;
    if (annealer->free_jobs > LONGEST_STRETCH) {
        annealer->hottest = 0.03;
        annealer->cooling = 2.5;
        annealer->sweeps += annealer->sweeps + FIRST_SWEEPS;
    } else {
        annealer->hottest = round % 3 == 2 ? 0.25 : 0.06;
        annealer->cooling = round % 3 == 2 ? 2.7 : 1.5;
        annealer->sweeps += annealer->sweeps / 4 + FIRST_SWEEPS;
    }
    annealer->hottest *= weight * annealer->mean_time;
    annealer->swept = 0;
}

static void start_round(etmax_annealer *annealer, const int32_t *incumbent) {
    const etmax_instance *instance = annealer->instance;
    if (annealer->front) {
        annealer->earliness_weight = etmax_random_fraction(&annealer->random);
        annealer->tardiness_weight = 1 - annealer->earliness_weight;
    }
    memcpy(annealer->sequence, incumbent, (size_t)instance->jobs * sizeof *incumbent);
    annealer->best =
        cost(annealer, etmax_evaluate_sequence(instance, incumbent, annealer->stretch.row));
    plan_round(annealer);
}

void etmax_anneal(etmax_annealer *annealer, const int32_t *incumbent, int64_t effort) {
    annealer->credit = effort;
    annealer->stopped = false;
    while (annealer->credit > 0 && !annealer->stopped) {
        if (annealer->swept == annealer->sweeps) {
            start_round(annealer, incumbent);
        }
        annealer->swept++;
        double progress = (double)annealer->swept / (double)annealer->sweeps;
        annealer->temperature = annealer->hottest * etmax_boltzmann(progress * annealer->cooling);
        sweep(annealer);
    }
}

etmax_annealer *etmax_annealer_create(const etmax_instance *instance, etmax_host host,
                                      uint64_t seed, bool front) {
    etmax_annealer *annealer = etmax_alloc(1, sizeof *annealer);
    if (!annealer) {
        return NULL;
    }
    int32_t free_jobs = instance->jobs - instance->prefix_length;
    size_t stretches = (size_t)free_jobs / SHORTEST_STRETCH + 2;
    double operations = (double)instance->jobs * instance->machines;
    *annealer = (etmax_annealer){
        .instance = instance,
        .host = host,
        .random = {seed},
        .front = front,
        .free_jobs = free_jobs,
        .mean_time = (double)(instance->extent.total_time + 1) / operations,
        .earliness_weight = (double)instance->earliness_weight,
        .tardiness_weight = (double)instance->tardiness_weight,
        .sequence = etmax_alloc((size_t)instance->jobs, sizeof(int32_t)),
        .lateness = etmax_alloc((size_t)free_jobs, sizeof(int64_t)),
        .behind = etmax_alloc(stretches, sizeof(etmax_tails)),
        .rows = etmax_alloc(2 * stretches, (size_t)instance->machines * sizeof(int64_t)),
    };
    int32_t capacity = free_jobs < LONGEST_STRETCH ? free_jobs : LONGEST_STRETCH;
    if (!etmax_stretch_open(&annealer->stretch, instance, capacity) || !annealer->sequence ||
        !annealer->lateness || !annealer->behind || !annealer->rows) {
        etmax_annealer_free(annealer);
        return NULL;
    }
    return annealer;
}

void etmax_annealer_free(etmax_annealer *annealer) {
    if (annealer) {
        etmax_stretch_close(&annealer->stretch);
        free(annealer->sequence);
        free(annealer->lateness);
        free(annealer->behind);
        free(annealer->rows);
        free(annealer);
    }
}
