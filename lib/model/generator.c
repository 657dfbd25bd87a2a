/* Only integer arithmetic decides a value here, and the order of the draws is part of the API. */
#include <etmax/generator.h>

#include "model/evaluate.h"
#include "model/orders.h"
#include "support/alloc.h"
#include "support/error.h"
#include "support/random.h"

/* Factors count in half millionths, so that R/2 is exact. */
enum { MILLION = 1000000, WHOLE = 2 * MILLION, GREATEST_FACTOR = 100 };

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
    if (generator->size != sizeof *generator) {
        return "the generator's size is unknown; start it from ETMAX_GENERATOR_INIT";
    }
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

etmax_code etmax_generate(const etmax_generator *generator, etmax_instance **instance,
                          etmax_error *error) {
    if (!instance) {
        return etmax_fail_null(error, "instance");
    }
    *instance = NULL;
    if (!generator) {
        return etmax_fail_null(error, "generator");
    }
    const char *requirement = broken_requirement(generator);
    if (requirement) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "%s", requirement);
    }
    etmax_code code = etmax_check_size(generator->jobs, generator->machines, error);
    if (code) {
        return code;
    }
    etmax_random random = {etmax_mix(generator->seed)};
    int64_t *dates = etmax_alloc_zeroed(generator->jobs, sizeof *dates);
    code =
        dates ? draw_times(generator, &random, dates, instance, error) : etmax_fail_memory(error);
    if (!code) {
        code = draw_dates(generator, &random, dates, *instance, error);
    }
    free(dates);
    if (code) {
        etmax_instance_free(*instance);
        *instance = NULL;
    }
    return code;
}
