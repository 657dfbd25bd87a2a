/* Only integer arithmetic decides a value here, and the order of the draws is part of the API. */
#include <etmax/generator.h>

#include <stdio.h>
#include <string.h>

#include "model/evaluate.h"
#include "model/orders.h"
#include "model/timing.h"
#include "support/alloc.h"
#include "support/error.h"
#include "support/random.h"

/* Factors count in half millionths, so that R/2 is exact. */
enum { MILLION = 1000000, WHOLE = 2 * MILLION, GREATEST_FACTOR = 100 };

/* Each rule has a stream of random numbers to itself, so that it changes no other draw. */
enum { EARLY_WEIGHTS = 1, LATE_WEIGHTS, WINDOWS, DEADLINES, FAMILIES, CHANGEOVERS };

static etmax_random stream_of(const etmax_generator *generator, uint64_t rule) {
    return (etmax_random){etmax_mix(etmax_mix(generator->seed) + rule)};
}

/* Without bias: a draw from the incomplete last round of 2^64 is repeated. */
static int64_t uniform(etmax_random *random, int64_t low, int64_t high) {
    uint64_t count = (uint64_t)(high - low) + 1;
    uint64_t bits = etmax_random_next(random);
    while (bits - bits % count > UINT64_MAX - (count - 1)) {
        bits = etmax_random_next(random);
    }
    return low + (int64_t)(bits % count);
}

/* The nearest count of millionths, as half millionths. Scaling by a power of two is exact at any
 * precision, so an x87 unit gets the same. */
static int64_t exact_factor(double factor) {
    int64_t binary = (int64_t)(factor * 0x1p36);
    return 2 * ((binary * MILLION + (INT64_C(1) << 35)) >> 36);
}

/* The factor's share of the makespan, rounded half away from 0; or, if that is too great, another
 * value past ETMAX_MAX_TIME. */
static int64_t share(int64_t makespan, int64_t factor) {
    int64_t size = etmax_magnitude(factor);
    int64_t value = ETMAX_MAX_TIME + 1;
    if (size == 0 || makespan / WHOLE <= ETMAX_MAX_TIME / size) {
        value = makespan / WHOLE * size + (makespan % WHOLE * size + WHOLE / 2) / WHOLE;
    }
    return factor < 0 ? -value : value;
}

static bool is_factor(double factor) {
    return factor >= 0 && factor <= GREATEST_FACTOR;
}

/* The requirement that the settings break, or NULL. */
static const char *broken_requirement(const etmax_generator *generator) {
    if (generator->first_time_low < 0 || generator->first_time_low > generator->first_time_high) {
        return "the first machine's least time must be from 0 to its greatest";
    }
    if (generator->later_time_low < 0 || generator->later_time_low > generator->later_time_high) {
        return "the later machines' least time must be from 0 to their greatest";
    }
    if (!is_factor(generator->tardiness_factor)) {
        return "the tardiness factor (tau) must be from 0 to 100";
    }
    if (!is_factor(generator->due_range)) {
        return "the due date range (R) must be from 0 to 100";
    }
    if (!is_factor(generator->release_range)) {
        return "the release range must be from 0 to 100";
    }
    if ((unsigned)generator->negative_due > ETMAX_NEGATIVE_DUE_KEEP) {
        return "the treatment of negative due dates is no value of etmax_negative_due";
    }
    return NULL;
}

/* The same for the settings of the rules. */
static const char *broken_rule_requirement(const etmax_generator *generator) {
    if (generator->early_weight_high < 0 || generator->late_weight_high < 0) {
        return "the greatest early weight and the greatest late weight must be at least 0";
    }
    if (generator->window_width_high < 0 || generator->window_width_high > ETMAX_MAX_TIME) {
        return "the greatest width of a window must be from 0 to 10^18";
    }
    if (!is_factor(generator->deadline_share) || generator->deadline_share > 1) {
        return "the share of jobs with a deadline must be from 0 to 1";
    }
    if (generator->changeover_low < 0 || generator->changeover_low > generator->changeover_high) {
        return "the least changeover must be from 0 to the greatest";
    }
    if (generator->changeover_high > 0 && generator->families == 0) {
        return "changeovers need families";
    }
    return NULL;
}

/* Makes the caller's settings complete, with no more families than jobs, and checks them. */
static etmax_code adopt_settings(const etmax_generator *given, etmax_generator *settings,
                                 etmax_error *error) {
    /* Release 1.0 ended here, padding included: no field is aligned more strictly than this one. */
    size_t first_size = offsetof(etmax_generator, early_weight_high);
    *settings = (etmax_generator){0};
    if (given->size != sizeof *given && given->size != first_size) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT,
                          "the generator's size is unknown; start it from ETMAX_GENERATOR_INIT");
    }
    memcpy(settings, given, given->size);
    const char *requirement = broken_requirement(settings);
    requirement = requirement ? requirement : broken_rule_requirement(settings);
    if (requirement) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "%s", requirement);
    }
    etmax_code code = etmax_check_size(settings->jobs, settings->machines, error);
    settings->families = settings->families < settings->jobs ? settings->families : settings->jobs;
    if (!code && settings->changeover_high > 0 &&
        (uint64_t)settings->families * settings->families >
            ETMAX_MAX_OPERATIONS / settings->machines) {
        return etmax_fail(error, ETMAX_ERROR_OVERFLOW,
                          "%zu families on %zu machines are past the limit of %d changeovers",
                          settings->families, settings->machines, ETMAX_MAX_OPERATIONS);
    }
    return code;
}

/* An instance with its processing times, and with the due dates given. */
static etmax_code draw_times(const etmax_generator *generator, etmax_random *random,
                             const int64_t *due, etmax_instance **instance, etmax_error *error) {
    int64_t *times = etmax_alloc(generator->jobs * generator->machines, sizeof *times);
    if (!times) {
        return etmax_fail_memory(error);
    }
    for (size_t job = 0; job < generator->jobs; job++) {
        int64_t *time = times + job * generator->machines;
        time[0] = uniform(random, generator->first_time_low, generator->first_time_high);
        for (size_t machine = 1; machine < generator->machines; machine++) {
            time[machine] = uniform(random, generator->later_time_low, generator->later_time_high);
        }
    }
    etmax_code code =
        etmax_instance_create(generator->jobs, generator->machines, times, due, instance, error);
    free(times);
    return code;
}

/* -1 when out of memory. */
static int64_t johnson_makespan(const etmax_instance *instance) {
    int32_t *sequence = etmax_ordered_sequence(instance, ETMAX_ORDER_JOHNSON);
    int64_t *free_at = etmax_alloc_zeroed((size_t)instance->machines, sizeof *free_at);
    int64_t makespan = sequence && free_at ? 0 : -1;
    for (int32_t position = 0; sequence && free_at && position < instance->jobs; position++) {
        makespan = etmax_run_job(instance, ETMAX_NO_JOB, sequence[position], free_at);
    }
    free(sequence);
    free(free_at);
    return makespan;
}

/* Draws the due dates and then the release times. `dates` is scratch for one a job. */
static etmax_code draw_dates(const etmax_generator *generator, etmax_random *random, int64_t *dates,
                             etmax_instance *instance, etmax_error *error) {
    int64_t makespan = johnson_makespan(instance);
    if (makespan < 0) {
        return etmax_fail_memory(error);
    }
    int64_t middle = WHOLE - exact_factor(generator->tardiness_factor);
    int64_t reach = exact_factor(generator->due_range) / 2;
    int64_t low = share(makespan, middle - reach);
    int64_t high = share(makespan, middle + reach);
    int64_t latest_release = share(makespan, exact_factor(generator->release_range));
    if (etmax_max(etmax_max(-low, high), latest_release) > ETMAX_MAX_TIME) {
        return etmax_fail(error, ETMAX_ERROR_OVERFLOW,
                          "the due dates or the release times would pass 10^18");
    }
    if (generator->negative_due == ETMAX_NEGATIVE_DUE_NARROW) {
        low = etmax_max(low, 0);
        high = etmax_max(high, 0);
    }
    int64_t least = generator->negative_due == ETMAX_NEGATIVE_DUE_KEEP ? low : 0;
    for (size_t job = 0; job < generator->jobs; job++) {
        dates[job] = etmax_max(least, uniform(random, low, high));
    }
    etmax_code code = etmax_instance_set_due_dates(instance, dates, generator->jobs, error);
    if (code || latest_release == 0) {
        return code;
    }
    for (size_t job = 0; job < generator->jobs; job++) {
        dates[job] = uniform(random, 0, latest_release);
    }
    return etmax_instance_set_release_times(instance, dates, generator->jobs, error);
}

static etmax_code draw_weights(const etmax_generator *generator, etmax_instance *instance,
                               etmax_error *error) {
    int64_t early_high = etmax_max(generator->early_weight_high, 1);
    int64_t late_high = etmax_max(generator->late_weight_high, 1);
    if (early_high == 1 && late_high == 1) {
        return ETMAX_OK;
    }
    etmax_random early = stream_of(generator, EARLY_WEIGHTS);
    etmax_random late = stream_of(generator, LATE_WEIGHTS);
    etmax_code code = ETMAX_OK;
    for (size_t job = 0; !code && job < generator->jobs; job++) {
        code = etmax_instance_set_job_weights(instance, job, uniform(&early, 1, early_high),
                                              uniform(&late, 1, late_high), error);
    }
    return code;
}

static etmax_code draw_windows(const etmax_generator *generator, etmax_instance *instance,
                               etmax_error *error) {
    etmax_random random = stream_of(generator, WINDOWS);
    etmax_code code = ETMAX_OK;
    for (size_t job = 0; !code && generator->window_width_high > 0 && job < generator->jobs;
         job++) {
        int64_t due = instance->due[job];
        int64_t width = uniform(&random, 0, generator->window_width_high);
        code = etmax_instance_set_due_window(instance, job, due - width, due, error);
    }
    return code;
}

static etmax_code draw_deadlines(const etmax_generator *generator, etmax_instance *instance,
                                 etmax_error *error) {
    int64_t chance = exact_factor(generator->deadline_share);
    if (chance == 0) {
        return ETMAX_OK;
    }
    etmax_random random = stream_of(generator, DEADLINES);
    int32_t *sequence = etmax_ordered_sequence(instance, ETMAX_ORDER_EDD);
    int64_t *free_at = etmax_alloc_zeroed(generator->machines, sizeof *free_at);
    etmax_code code = sequence && free_at ? ETMAX_OK : etmax_fail_memory(error);
    for (size_t position = 0; sequence && free_at && !code && position < generator->jobs;
         position++) {
        int32_t job = sequence[position];
        etmax_operations bare = {
            etmax_job_times(instance, job), instance->machines, 0, {NULL, NULL}};
        int64_t end = etmax_run_forwards(bare, free_at, free_at);
        if (uniform(&random, 1, WHOLE) <= chance) {
            code = etmax_instance_set_deadline(instance, (size_t)job,
                                               etmax_max(instance->due[job], end), error);
        }
    }
    free(sequence);
    free(free_at);
    return code;
}

typedef struct family_name {
    char text[24];
} family_name;

static family_name name_of(size_t family) {
    family_name name;
    (void)snprintf(name.text, sizeof name.text, "F%zu", family + 1);
    return name;
}

/* Deals the families in turn, and shuffles as it goes. `dealt` is scratch for one a job. */
static etmax_code draw_families(const etmax_generator *generator, int64_t *dealt,
                                etmax_instance *instance, etmax_error *error) {
    if (generator->families == 0) {
        return ETMAX_OK;
    }
    etmax_random random = stream_of(generator, FAMILIES);
    for (size_t job = 0; job < generator->jobs; job++) {
        int64_t other = uniform(&random, 0, (int64_t)job);
        dealt[job] = dealt[other];
        dealt[other] = (int64_t)(job % generator->families);
    }
    etmax_code code = ETMAX_OK;
    for (size_t job = 0; !code && job < generator->jobs; job++) {
        code = etmax_instance_set_family(instance, job, name_of((size_t)dealt[job]).text, error);
    }
    return code;
}

static etmax_code draw_changeovers(const etmax_generator *generator, etmax_instance *instance,
                                   etmax_error *error) {
    size_t families = generator->changeover_high > 0 ? generator->families : 0;
    etmax_random random = stream_of(generator, CHANGEOVERS);
    etmax_code code = ETMAX_OK;
    for (size_t pair = 0; !code && pair < families * families; pair++) {
        if (pair / families == pair % families) {
            continue;
        }
        family_name from = name_of(pair / families);
        family_name to = name_of(pair % families);
        for (size_t machine = 0; !code && machine < generator->machines; machine++) {
            int64_t time = uniform(&random, generator->changeover_low, generator->changeover_high);
            code =
                etmax_instance_set_changeover(instance, machine, from.text, to.text, time, error);
        }
    }
    return code;
}

/* May leave an instance behind when it fails. `scratch` has a zero for each job. */
static etmax_code draw_instance(const etmax_generator *generator, int64_t *scratch,
                                etmax_instance **instance, etmax_error *error) {
    etmax_random random = {etmax_mix(generator->seed)};
    etmax_code code = draw_times(generator, &random, scratch, instance, error);
    code = code ? code : draw_dates(generator, &random, scratch, *instance, error);
    code = code ? code : draw_weights(generator, *instance, error);
    code = code ? code : draw_windows(generator, *instance, error);
    code = code ? code : draw_deadlines(generator, *instance, error);
    code = code ? code : draw_families(generator, scratch, *instance, error);
    return code ? code : draw_changeovers(generator, *instance, error);
}

etmax_code etmax_generate(const etmax_generator *generator, etmax_instance **instance,
                          etmax_error *error) {
    if (!instance) {
        return etmax_fail_null(error, "instance");
    }
    *instance = NULL;
    if (!generator) {
        return etmax_fail_null(error, "generator");
    }
    etmax_generator settings;
    etmax_code code = adopt_settings(generator, &settings, error);
    if (code) {
        return code;
    }
    int64_t *scratch = etmax_alloc_zeroed(settings.jobs, sizeof *scratch);
    code = scratch ? draw_instance(&settings, scratch, instance, error) : etmax_fail_memory(error);
    free(scratch);
    if (code) {
        etmax_instance_free(*instance);
        *instance = NULL;
    }
    return code;
}
