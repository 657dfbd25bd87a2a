#include "io/read/builder.h"

#include "support/alloc.h"
#include "support/arith.h"

enum { TIME_SERIES = 6 };

static etmax_series *time_series(etmax_builder *builder, size_t index) {
    etmax_series *all[TIME_SERIES] = {
        &builder->time,
        &builder->changeovers,
        &builder->per_job[ETMAX_COLUMN_DUE],
        &builder->per_job[ETMAX_COLUMN_RELEASE],
        &builder->per_job[ETMAX_COLUMN_DUE_FROM],
        &builder->per_job[ETMAX_COLUMN_DEADLINE],
    };
    return all[index];
}

static bool scale(int64_t *value, int64_t factor) {
    bool fits = etmax_saturating_multiply(etmax_magnitude(*value), factor) <= ETMAX_MAX_TIME;
    *value *= fits ? factor : 1;
    return fits;
}

static bool scale_series(etmax_series *series, int64_t factor) {
    bool fits = true;
    for (size_t i = 0; fits && i < series->count; i++) {
        fits = series->values[i] == ETMAX_BLANK || scale(&series->values[i], factor);
    }
    return fits;
}

static bool scale_times(etmax_builder *builder, int64_t factor) {
    bool fits = scale(&builder->total_time, factor);
    for (size_t i = 0; fits && i < TIME_SERIES; i++) {
        fits = scale_series(time_series(builder, i), factor);
    }
    return fits;
}

static bool rescale(etmax_builder *builder, int decimals) {
    int64_t factor = etmax_power_of_ten(decimals - builder->decimals);
    builder->decimals = decimals;
    return scale_times(builder, factor);
}

static bool rescale_weights(etmax_builder *builder, int decimals) {
    int64_t factor = etmax_power_of_ten(decimals - builder->weight_decimals);
    builder->weight_decimals = decimals;
    return scale_series(&builder->per_job[ETMAX_COLUMN_WEIGHT], factor) &&
           scale_series(&builder->per_job[ETMAX_COLUMN_EARLY_WEIGHT], factor) &&
           scale_series(&builder->per_job[ETMAX_COLUMN_LATE_WEIGHT], factor);
}

bool etmax_builder_convert(etmax_builder *builder, etmax_number *number, int64_t seconds) {
    int64_t former = builder->unit;
    return etmax_convert(number, seconds, &builder->unit) &&
           (builder->unit == former || scale_times(builder, former / builder->unit));
}

/* 1.5 hours have left a decimal place that 90 minutes do not need. */
static void drop_spare_decimals(etmax_builder *builder, int least) {
    int64_t divisor = etmax_power_of_ten(builder->decimals - least);
    for (size_t i = 0; i < TIME_SERIES; i++) {
        const etmax_series *series = time_series(builder, i);
        for (size_t at = 0; divisor > 1 && at < series->count; at++) {
            while (series->values[at] != ETMAX_BLANK && series->values[at] % divisor != 0) {
                divisor /= 10;
            }
        }
    }
    for (size_t i = 0; divisor > 1 && i < TIME_SERIES; i++) {
        etmax_series *series = time_series(builder, i);
        for (size_t at = 0; at < series->count; at++) {
            series->values[at] /= series->values[at] == ETMAX_BLANK ? 1 : divisor;
        }
    }
    for (builder->total_time /= divisor; divisor > 1; divisor /= 10) {
        builder->decimals--;
    }
}

static bool resize(etmax_series *series, size_t capacity) {
    int64_t *values = etmax_resize(series->values, capacity, sizeof *values);
    if (values) {
        series->values = values;
        series->capacity = capacity;
    }
    return values != NULL;
}

bool etmax_append(etmax_series *series, int64_t value) {
    if (series->count == series->capacity && !resize(series, 2 * series->capacity + 64)) {
        return false;
    }
    series->values[series->count++] = value;
    return true;
}

etmax_code etmax_builder_add(etmax_builder *builder, etmax_series *series, etmax_number number) {
    if (number.places > builder->decimals && !rescale(builder, number.places)) {
        return ETMAX_ERROR_OVERFLOW;
    }
    if (number.places < builder->decimals &&
        !etmax_scale_up(&number.digits, builder->decimals - number.places)) {
        return ETMAX_ERROR_OVERFLOW;
    }
    builder->total_time += series == &builder->time ? number.digits : 0;
    if (builder->total_time > ETMAX_MAX_TIME) {
        return ETMAX_ERROR_OVERFLOW;
    }
    return etmax_append(series, number.digits) ? ETMAX_OK : ETMAX_ERROR_MEMORY;
}

etmax_code etmax_builder_add_to_last(etmax_builder *builder, etmax_number number) {
    etmax_series *time = &builder->time;
    etmax_code code = etmax_builder_add(builder, time, number);
    if (!code) {
        time->count--;
        time->values[time->count - 1] += time->values[time->count];
    }
    return code;
}

etmax_code etmax_builder_add_weight(etmax_builder *builder, etmax_series *series,
                                    etmax_number number) {
    if ((number.places > builder->weight_decimals && !rescale_weights(builder, number.places)) ||
        !etmax_scale_up(&number.digits, builder->weight_decimals - number.places)) {
        return ETMAX_ERROR_OVERFLOW;
    }
    return etmax_append(series, number.digits) ? ETMAX_OK : ETMAX_ERROR_MEMORY;
}

void etmax_builder_count_rounding(etmax_builder *builder, etmax_text original) {
    if (builder->rounded++ == 0) {
        builder->first_rounded = original;
    }
}

void etmax_note_rounding(const etmax_builder *builder, const etmax_reading *reading) {
    if (builder->rounded > 0) {
        etmax_note(reading->reader,
                   "rounded %zu number%s to 9 decimal places, first '%s' on line %zu",
                   builder->rounded, builder->rounded == 1 ? "" : "s",
                   etmax_excerpt_of(builder->first_rounded).text,
                   etmax_line_of(reading, builder->first_rounded.at));
    }
}

const char *etmax_too_large(const etmax_builder *builder, etmax_number number) {
    return builder->decimals > 0 || number.places > 0
               ? "passes the limit on total time, 10^18 units of the last decimal place in use; "
                 "use fewer decimals or a coarser time unit"
               : "passes the limit on total time, 10^18; use a coarser time unit";
}

static int64_t farthest(const etmax_series *series) {
    int64_t most = 0;
    for (size_t i = 0; i < series->count; i++) {
        most = etmax_max(most, etmax_magnitude(series->values[i]));
    }
    return most;
}

/* Leaves the series with exactly `count` values: its own, or zeros if it has none. */
static bool set_length(etmax_series *series, size_t count) {
    if (series->count > 0) {
        return resize(series, count);
    }
    free(series->values);
    series->values = etmax_alloc_zeroed(count, sizeof *series->values);
    return series->values != NULL;
}

static void exchange(int64_t **kept, etmax_series *series) {
    int64_t *former = *kept;
    *kept = series->values;
    series->values = former;
}

static etmax_code copy_calendar(const etmax_builder *builder, const etmax_reading *reading,
                                etmax_calendar **copy) {
    const etmax_calendar *calendar = reading->reader->calendar;
    if (calendar && !builder->unit) {
        return etmax_refuse(reading, ETMAX_REMEDY_UNIT,
                            "the times have no unit, so they cannot be laid on a calendar; give it "
                            "in a heading, such as p1 (min)");
    }
    *copy = calendar ? etmax_calendar_copy(calendar) : NULL;
    return calendar && !*copy ? etmax_fail_memory(reading->error) : ETMAX_OK;
}

etmax_code etmax_builder_finish(etmax_builder *builder, const etmax_reading *reading,
                                size_t machines, etmax_instance **instance) {
    size_t jobs = builder->time.count / machines;
    drop_spare_decimals(builder, reading->reader->min_decimals);
    etmax_series *due = &builder->per_job[ETMAX_COLUMN_DUE];
    etmax_series *release = &builder->per_job[ETMAX_COLUMN_RELEASE];
    etmax_extent extent = {.total_time = builder->total_time,
                           .latest_release = farthest(release),
                           .farthest_due = farthest(due),
                           .operations = (int64_t)builder->time.count};
    etmax_code code = etmax_check_extent(extent, 1, 1, reading->error);
    if (!code && !(set_length(&builder->time, jobs * machines) && set_length(due, jobs) &&
                   set_length(release, jobs))) {
        code = etmax_fail_memory(reading->error);
    }
    etmax_calendar *calendar = NULL;
    code = code ? code : copy_calendar(builder, reading, &calendar);
    code = code ? code : etmax_instance_create(0, machines, NULL, NULL, instance, reading->error);
    if (code) {
        etmax_calendar_free(calendar);
        return code;
    }
    etmax_instance *made = *instance;
    made->jobs = made->capacity = (int32_t)jobs;
    exchange(&made->time, &builder->time);
    exchange(&made->due, due);
    exchange(&made->release, release);
    made->names = builder->names;
    builder->names = (etmax_names){0};
    made->decimals = builder->decimals;
    made->extent = extent;
    made->machine_names = builder->machine_names;
    builder->machine_names = (etmax_names){0};
    made->calendar = calendar;
    made->unit = builder->unit ? etmax_unit_within(builder->unit) : ETMAX_UNIT_NONE;
    etmax_note_rounding(builder, reading);
    return ETMAX_OK;
}

void etmax_builder_release(etmax_builder *builder) {
    free(builder->time.values);
    free(builder->changeovers.values);
    for (size_t role = 0; role < ETMAX_ROLES; role++) {
        free(builder->per_job[role].values);
    }
    etmax_names_clear(&builder->names);
    etmax_names_clear(&builder->machine_names);
    etmax_names_clear(&builder->families);
}
