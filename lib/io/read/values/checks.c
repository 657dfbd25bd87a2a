#include "io/read/values/checks.h"

#include "io/read/table/sample.h"

/* Whether the last of `count` values, which are `stride` apart, is the sum of the others. */
static bool last_is_sum(const int64_t *values, size_t count, size_t stride) {
    uint64_t sum = 0; /* due dates may wrap it around */
    for (size_t i = 0; i + 1 < count; i++) {
        sum += (uint64_t)values[i * stride];
    }
    return sum == (uint64_t)values[(count - 1) * stride];
}

etmax_code etmax_check_last_job(const etmax_reading *reading, const etmax_builder *builder,
                                size_t machines) {
    const etmax_series *due = &builder->per_job[ETMAX_COLUMN_DUE];
    size_t jobs = builder->time.count / machines;
    bool totals = jobs >= 4 && builder->total_time > 0;
    for (size_t machine = 0; totals && machine < machines; machine++) {
        totals = last_is_sum(builder->time.values + machine, jobs, machines);
    }
    if (!totals) {
        return ETMAX_OK;
    }
    if (builder->names.count == 0 && due->count > 0 && last_is_sum(due->values, jobs, 1)) {
        return etmax_refuse(reading, ETMAX_REMEDY_NONE,
                            "job %zu, the last, is the sum of the others in every column; delete "
                            "it if it holds totals, or else add a column of names",
                            jobs);
    }
    etmax_note(reading->reader,
               "the last job's times are the sums of the others'; delete it if it holds totals");
    return ETMAX_OK;
}

void etmax_note_serial_dates(const etmax_reading *reading, const etmax_builder *builder) {
    const etmax_series *dues = &builder->per_job[ETMAX_COLUMN_DUE];
    int64_t one = 1;
    (void)etmax_scale_up(&one, builder->decimals);
    bool dates = dues->count > 0 && !reading->reader->calendar;
    for (size_t job = 0; dates && job < dues->count; job++) {
        int64_t due = dues->values[job] / one;
        dates = etmax_is_day_number(due) && builder->total_time / one < due / 2;
    }
    if (dates) {
        etmax_note(reading->reader,
                   "the due dates look like calendar dates written as numbers, but were taken as "
                   "times from the schedule's start");
    }
}
