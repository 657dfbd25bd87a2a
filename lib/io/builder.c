#include "io/builder.h"

#include "support/alloc.h"
#include "support/arith.h"

static bool scale_series(etmax_series *series, int places) {
    bool fits = true;
    for (size_t i = 0; fits && i < series->count; i++) {
        fits = series->values[i] == ETMAX_BLANK || etmax_scale_up(&series->values[i], places);
    }
    return fits;
}

static bool rescale(etmax_builder *builder, int decimals) {
    int more = decimals - builder->decimals;
    builder->decimals = decimals;
    return etmax_scale_up(&builder->total_time, more) && scale_series(&builder->time, more) &&
           scale_series(&builder->changeovers, more) &&
           scale_series(&builder->per_job[ETMAX_COLUMN_DUE], more) &&
           scale_series(&builder->per_job[ETMAX_COLUMN_RELEASE], more) &&
           scale_series(&builder->per_job[ETMAX_COLUMN_DUE_FROM], more) &&
           scale_series(&builder->per_job[ETMAX_COLUMN_DEADLINE], more);
}

static bool rescale_weights(etmax_builder *builder, int decimals) {
    int more = decimals - builder->weight_decimals;
    builder->weight_decimals = decimals;
    return scale_series(&builder->per_job[ETMAX_COLUMN_WEIGHT], more) &&
           scale_series(&builder->per_job[ETMAX_COLUMN_EARLY_WEIGHT], more) &&
           scale_series(&builder->per_job[ETMAX_COLUMN_LATE_WEIGHT], more);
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

etmax_code etmax_builder_finish(etmax_builder *builder, const etmax_reading *reading,
                                size_t machines, etmax_instance **instance) {
    size_t jobs = builder->time.count / machines;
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
    code = code ? code : etmax_instance_create(0, machines, NULL, NULL, instance, reading->error);
    if (code) {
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
    etmax_names_clear(&builder->families);
}
