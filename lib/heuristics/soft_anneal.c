#include "heuristics/soft_anneal.h"

#include "heuristics/exchanges.h"
#include "support/alloc.h"
#include "support/boltzmann.h"

enum {
    MOVES_A_JOB = 8,
    MOVES_A_FOCUS = 16,
    MOST_JOBS_A_SWEEP = 256,
    FIRST_SWEEPS = 16,
    SWEEPS_OF_A_REPAIR = 32
};
enum { EFFORT_OF_A_DRAW = 24, EFFORT_BETWEEN_CHARGES = 4096 };
enum { DEADLINE_PENALTY = 8 /* times the usual */, MARGIN = 4 /* operations, for a move's jobs */ };

/* A round starts at a temperature of so many operations' time, and with so many jobs missing each
 * limit. These fall by so many powers of e. */
static const double HOTTEST = 0.2;
static const double COOLING = 2;
static const double MOST_MISSING = 10;
static const double TIGHTENING = 2.3;

struct etmax_soft_annealer {
    const etmax_instance *instance;
    etmax_host host;
    etmax_random random;
    bool front;
    double mean_time;
    double mean_weight; /* of the jobs that have one */
    bool stopped;

    /* The round. */
    double earliness_weight;
    double tardiness_weight;
    int64_t rounds;
    int64_t sweeps;
    int64_t swept;
    double heat;
    double best; /* the least cost offered under these weights */

    etmax_point limits;
    etmax_misses misses;
    int32_t *room;
};

/* A stop is for good. */
static bool spend(etmax_soft_annealer *annealer) {
    annealer->stopped =
        annealer->stopped || !etmax_settle_effort(&annealer->misses, annealer->host.meter);
    return !annealer->stopped;
}

static double cost(const etmax_soft_annealer *annealer, etmax_point point) {
    return annealer->earliness_weight * (double)point.earliness +
           annealer->tardiness_weight * (double)point.tardiness;
}

/* The cost of a unit of time for an ordinary job. */
static double usual_rate(const etmax_soft_annealer *annealer) {
    double early = annealer->earliness_weight;
    double tardy = annealer->tardiness_weight;
    return annealer->mean_weight * (early > 0 && tardy > 0 ? (early + tardy) / 2 : early + tardy);
}

/* Returns the total of the misses. */
static double set_limits(etmax_soft_annealer *annealer, etmax_point limits) {
    const etmax_instance *instance = annealer->instance;
    double deadline_rate = DEADLINE_PENALTY * usual_rate(annealer);
    annealer->limits = limits;
    if (annealer->stopped) {
        return 0;
    }
    for (int32_t job = 0; job < instance->jobs; job++) {
        etmax_terms terms = etmax_terms_of(instance, job);
        etmax_penalty *penalty = &annealer->misses.penalty[job];
        penalty->window = etmax_window_of(instance, job, limits);
        penalty->early = annealer->earliness_weight * (double)terms.early_weight;
        penalty->late = annealer->tardiness_weight * (double)terms.late_weight;
        penalty->late += penalty->window.closes == terms.deadline ? deadline_rate : 0;
    }
    annealer->misses.effort += 8 * (int64_t)instance->jobs;
    annealer->stopped =
        annealer->stopped || !etmax_retime_misses(&annealer->misses, annealer->host.meter);
    return annealer->misses.from[0];
}

/* One step of a pattern search. With a penalty of 1 / `missing`, about so many jobs miss each
 * limit. With waiting the limits also trade against each other. */
static void move_limits(etmax_soft_annealer *annealer, double missing) {
    static const int directions[][2] = {{1, 0}, {0, 1}, {1, -1}};
    int64_t most = etmax_no_limit(annealer->instance);
    etmax_point best = annealer->limits;
    double least = cost(annealer, best) + annealer->misses.from[0] / missing;
    const int *direction = directions[annealer->swept % (annealer->instance->waiting ? 3 : 2)];
    double scale = annealer->mean_time * annealer->mean_weight *
                   etmax_boltzmann(4 * etmax_random_fraction(&annealer->random));
    int64_t step = 1 + (int64_t)scale;
    for (int failures = 0; failures < 2 && spend(annealer);) {
        etmax_point trial = {etmax_min(etmax_max(0, best.earliness + direction[0] * step), most),
                             etmax_min(etmax_max(0, best.tardiness + direction[1] * step), most)};
        double value = cost(annealer, trial) + set_limits(annealer, trial) / missing;
        if (value < least) {
            least = value;
            best = trial;
            failures = 1;
            step *= 2;
        } else {
            failures++;
            step = -step;
        }
    }
    set_limits(annealer, best);
}

static void offer_if_better(etmax_soft_annealer *annealer) {
    const etmax_instance *instance = annealer->instance;
    etmax_misses *misses = &annealer->misses;
    etmax_point point = {0, 0};
    bool better = true;
    int32_t position = 0;
    for (; better && position < instance->jobs; position++) {
        int32_t job = misses->sequence[position];
        int64_t end = etmax_end_at(misses, position);
        point = etmax_incur(instance, point, job, end);
        better =
            cost(annealer, point) < annealer->best && etmax_overrun_of(instance, job, end) == 0;
    }
    misses->effort += 4 * (int64_t)position;
    if (better) {
        annealer->best = cost(annealer, point);
        etmax_hand_over(annealer->host, misses->sequence);
    }
}

static void sweep(etmax_soft_annealer *annealer, double temperature) {
    const etmax_instance *instance = annealer->instance;
    etmax_misses *misses = &annealer->misses;
    int64_t margin = (int64_t)(MARGIN * annealer->mean_time);
    int64_t moves =
        MOVES_A_JOB * etmax_min(instance->jobs - instance->prefix_length, MOST_JOBS_A_SWEEP);
    for (int32_t focus = -1;
         moves > 0 && (misses->effort < EFFORT_BETWEEN_CHARGES || spend(annealer)); moves--) {
        focus = moves % MOVES_A_FOCUS ? focus : etmax_draw_focus(misses, &annealer->random);
        etmax_exchange move;
        double before = misses->from[0];
        misses->effort += EFFORT_OF_A_DRAW;
        if (etmax_draw_exchange(misses, focus, margin, &annealer->random, &move) &&
            etmax_try_exchange(misses, move,
                               temperature * etmax_random_exponential(&annealer->random),
                               annealer->room) &&
            misses->from[0] < before) {
            offer_if_better(annealer);
        }
    }
}

/* Returns the incumbent's point, and offers only better sequences from now on. */
static etmax_point aim_below(etmax_soft_annealer *annealer, const int32_t *incumbent) {
    const etmax_instance *instance = annealer->instance;
    etmax_point point = etmax_best_timing(
        instance, etmax_evaluate_sequence(instance, incumbent, annealer->misses.row));
    annealer->best = cost(annealer, point);
    annealer->misses.effort += instance->extent.operations;
    spend(annealer);
    return point;
}

static double start_from(etmax_soft_annealer *annealer, const int32_t *sequence,
                         etmax_point limits) {
    memcpy(annealer->misses.sequence, sequence,
           (size_t)annealer->instance->jobs * sizeof *sequence);
    return set_limits(annealer, limits);
}

static double temperature_at(const etmax_soft_annealer *annealer, double progress) {
    return HOTTEST * annealer->heat * annealer->mean_time * usual_rate(annealer) *
           etmax_boltzmann(progress * COOLING);
}

/* To leave a deep valley, one round in three starts from the guess, and one is hot. */
static void start_round(etmax_soft_annealer *annealer, const int32_t *incumbent,
                        const int32_t *guess) {
    if (annealer->front) {
        annealer->earliness_weight = etmax_random_fraction(&annealer->random);
        annealer->tardiness_weight = 1 - annealer->earliness_weight;
    }
    int64_t kind = annealer->rounds++ % 3;
    etmax_point point = aim_below(annealer, incumbent);
    start_from(annealer, kind == 1 && guess ? guess : incumbent, point);
    annealer->heat = kind == 2 ? 4 : 1;
    annealer->sweeps += annealer->sweeps / 4 + FIRST_SWEEPS;
    annealer->swept = 0;
}

void etmax_soft_anneal(etmax_soft_annealer *annealer, const int32_t *incumbent,
                       const int32_t *guess, int64_t effort) {
    int64_t until = annealer->misses.charged + effort;
    while (annealer->misses.charged < until && !annealer->stopped) {
        if (annealer->swept == annealer->sweeps) {
            start_round(annealer, incumbent, guess);
        }
        if (!spend(annealer)) {
            return;
        }
        double progress = (double)++annealer->swept / (double)annealer->sweeps;
        move_limits(annealer, MOST_MISSING * etmax_boltzmann(progress * TIGHTENING));
        if (!annealer->stopped) {
            sweep(annealer, temperature_at(annealer, progress));
        }
    }
}

/* Goes over to a sequence if it misses less in all than the present one, which misses `*least`. */
static void take_if_nearer(etmax_soft_annealer *annealer, const int32_t *sequence, double *least) {
    size_t bytes = (size_t)annealer->instance->jobs * sizeof *sequence;
    memcpy(annealer->room, annealer->misses.sequence, bytes);
    double total = start_from(annealer, sequence, annealer->limits);
    *least = total < *least ? total : start_from(annealer, annealer->room, annealer->limits);
}

/* It goes on where the last call left off, unless a start is nearer; but now and then from the
 * guess in any case. */
void etmax_soft_repair(etmax_soft_annealer *annealer, const int32_t *incumbent,
                       const int32_t *guess, etmax_point limits, int64_t effort) {
    int64_t until = annealer->misses.charged + effort;
    annealer->heat = 1;
    aim_below(annealer, incumbent);
    int64_t round = annealer->rounds++;
    if (guess && round % 3 == 2) {
        start_from(annealer, guess, limits);
    } else {
        double least =
            round > 0 ? set_limits(annealer, limits) : start_from(annealer, incumbent, limits);
        take_if_nearer(annealer, incumbent, &least);
        if (guess) {
            take_if_nearer(annealer, guess, &least);
        }
    }
    while (spend(annealer) && annealer->misses.charged < until && annealer->misses.from[0] > 0) {
        double progress = (double)(annealer->swept++ % SWEEPS_OF_A_REPAIR) / SWEEPS_OF_A_REPAIR;
        sweep(annealer, temperature_at(annealer, progress));
    }
}

static double mean_job_weight(const etmax_instance *instance) {
    double total = 0;
    int64_t count = 0;
    for (int32_t job = 0; job < instance->jobs; job++) {
        etmax_terms terms = etmax_terms_of(instance, job);
        total += (double)terms.early_weight + (double)terms.late_weight;
        count += (terms.early_weight > 0) + (terms.late_weight > 0);
    }
    return count > 0 ? total / (double)count : 1;
}

etmax_soft_annealer *etmax_soft_annealer_create(const etmax_instance *instance, etmax_host host,
                                                uint64_t seed, bool front) {
    etmax_soft_annealer *annealer = etmax_alloc(1, sizeof *annealer);
    if (!annealer) {
        return NULL;
    }
    *annealer = (etmax_soft_annealer){
        .instance = instance,
        .host = host,
        .random = {seed},
        .front = front,
        .mean_time =
            (double)(instance->extent.total_time + 1) / (double)instance->extent.operations,
        .mean_weight = mean_job_weight(instance),
        .earliness_weight = (double)instance->earliness_weight,
        .tardiness_weight = (double)instance->tardiness_weight,
        .room = etmax_alloc((size_t)instance->jobs, sizeof(int32_t)),
    };
    if (!annealer->room || !etmax_misses_open(&annealer->misses, instance)) {
        etmax_soft_annealer_free(annealer);
        return NULL;
    }
    return annealer;
}

void etmax_soft_annealer_free(etmax_soft_annealer *annealer) {
    if (annealer) {
        etmax_misses_close(&annealer->misses);
        free(annealer->room);
        free(annealer);
    }
}
