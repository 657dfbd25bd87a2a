/* Gathering operations into jobs, which must all take the route of the first. */
#include <string.h>

#include "io/read/roles/machine_names.h"
#include "io/read/table/places.h"
#include "io/read/values/operations.h"
#include "support/alloc.h"
#include "support/sort.h"

typedef struct gathering {
    const etmax_operation_rows *rows;
    const etmax_roles *roles;
    const etmax_reading *reading;
    etmax_builder *builder;
    int32_t *order; /* of the rows: job by job, and along each route */
    size_t count;
    size_t machines;
} gathering;

static size_t line_at(const gathering *self, size_t place) {
    return etmax_line_of(self->reading,
                         self->reading->text.at + self->rows->offset.values[self->order[place]]);
}

static int64_t job_at(const gathering *self, size_t place) {
    return place < self->count ? self->rows->job.values[self->order[place]] : -1;
}

static int64_t stage_at(const gathering *self, size_t place) {
    return self->rows->stage.values[self->order[place]];
}

static etmax_excerpt job_name(const gathering *self, size_t place) {
    return etmax_excerpt_of(
        etmax_text_of(etmax_names_get(&self->builder->names, (int32_t)job_at(self, place))));
}

static const char *stage_name(const gathering *self, size_t place) {
    return etmax_names_get(&self->rows->stages, (int32_t)stage_at(self, place));
}

/* Short enough for two to fit into a message. */
static etmax_excerpt route_from(const gathering *self, size_t first) {
    etmax_phrase list = {""};
    for (size_t place = first; job_at(self, place) == job_at(self, first); place++) {
        etmax_list_name(&list, stage_name(self, place));
    }
    return etmax_excerpt_of(etmax_text_of(list.text));
}

static size_t length_from(const gathering *self, size_t first) {
    size_t length = 1;
    while (job_at(self, first + length) == job_at(self, first)) {
        length++;
    }
    return length;
}

static etmax_code refuse_route(const gathering *self, size_t first) {
    bool stepped = self->rows->step.count > 0;
    bool as_long = length_from(self, first) == self->machines;
    return etmax_refuse(
        self->reading, stepped || !as_long ? ETMAX_REMEDY_NONE : ETMAX_REMEDY_STEP_COLUMN,
        "line %zu: job '%s' visits %s, but job '%s' visits %s. Different routes make a job shop, "
        "which is not modelled%s",
        line_at(self, first), job_name(self, first).text, route_from(self, first).text,
        job_name(self, 0).text, route_from(self, 0).text,
        as_long ? "" : "; with an operation of time 0, a job still queues at that machine");
}

static etmax_code check_steps(const gathering *self) {
    const int64_t *step = self->rows->step.values;
    for (size_t place = 1; step && place < self->count; place++) {
        if (job_at(self, place) == job_at(self, place - 1) &&
            step[self->order[place]] == step[self->order[place - 1]]) {
            return etmax_refuse(self->reading, ETMAX_REMEDY_STEP_COLUMN,
                                "lines %zu and %zu: job '%s' has the same step twice; a choice "
                                "among parallel machines is not modelled",
                                line_at(self, place - 1), line_at(self, place),
                                job_name(self, place).text);
        }
    }
    return ETMAX_OK;
}

static etmax_code check_routes(const gathering *self) {
    for (size_t first = 0; first < self->count; first += self->machines) {
        bool same = length_from(self, first) == self->machines;
        for (size_t machine = 0; same && machine < self->machines; machine++) {
            same = stage_at(self, first + machine) == stage_at(self, machine);
        }
        if (!same) {
            return refuse_route(self, first);
        }
    }
    return ETMAX_OK;
}

static etmax_code name_machines(const gathering *self) {
    etmax_names *names = &self->builder->machine_names;
    bool telling = false;
    for (size_t machine = 0; machine < self->machines; machine++) {
        const char *name = stage_name(self, machine);
        int32_t index = etmax_names_add(names, name, strlen(name));
        if (index == ETMAX_NO_NAME) {
            return etmax_fail_memory(self->reading->error);
        }
        if ((size_t)index != machine) {
            return etmax_refuse(self->reading, ETMAX_REMEDY_NONE,
                                "lines %zu and %zu: job '%s' visits '%s' twice; in a flow shop "
                                "each job visits each machine once",
                                line_at(self, (size_t)index), line_at(self, machine),
                                job_name(self, 0).text, etmax_excerpt_of(etmax_text_of(name)).text);
        }
        telling |= !etmax_only_numbers_machine(etmax_text_of(name), machine);
    }
    if (!telling) {
        etmax_names_clear(names);
    }
    return ETMAX_OK;
}

/* A job's rows may leave a value blank, but must not disagree. */
static etmax_code gather_value(const gathering *self, etmax_column_role role, size_t first,
                               int64_t *value) {
    const int64_t *by_row = self->builder->per_job[role].values;
    size_t source = first;
    *value = ETMAX_BLANK;
    for (size_t place = first; place < first + self->machines; place++) {
        int64_t own = by_row[self->order[place]];
        if (*value == ETMAX_BLANK) {
            *value = own;
            source = place;
        } else if (own != ETMAX_BLANK && own != *value) {
            return etmax_refuse(
                self->reading, ETMAX_REMEDY_NONE,
                "lines %zu and %zu, column %s: job '%s' has two different %s; give the job's own, "
                "in one row or in all",
                line_at(self, source), line_at(self, place),
                etmax_title_of(self->roles->table, self->roles->column_of[role]).text,
                job_name(self, first).text, etmax_traits[role].contents);
        }
    }
    if (*value == ETMAX_BLANK && etmax_traits[role].if_blank) {
        return etmax_refuse(self->reading, ETMAX_REMEDY_NONE,
                            "line %zu, column %s: the cell is empty in all rows of job '%s'; %s",
                            line_at(self, first),
                            etmax_title_of(self->roles->table, self->roles->column_of[role]).text,
                            job_name(self, first).text, etmax_traits[role].if_blank);
    }
    *value = *value == ETMAX_BLANK && role == ETMAX_COLUMN_RELEASE ? 0 : *value;
    return ETMAX_OK;
}

static void replace(etmax_series *series, int64_t *values, size_t count) {
    free(series->values);
    series->values = values;
    series->count = series->capacity = count;
}

static etmax_code gather_values(const gathering *self, etmax_column_role role) {
    size_t jobs = self->count / self->machines;
    int64_t *by_job = etmax_alloc(jobs, sizeof *by_job);
    if (!by_job) {
        return etmax_fail_memory(self->reading->error);
    }
    etmax_code code = ETMAX_OK;
    for (size_t job = 0; !code && job < jobs; job++) {
        code = gather_value(self, role, job * self->machines, &by_job[job]);
    }
    replace(&self->builder->per_job[role], by_job, jobs);
    return code;
}

static etmax_code gather_times(const gathering *self) {
    int64_t *times = etmax_alloc(self->count, sizeof *times);
    if (!times) {
        return etmax_fail_memory(self->reading->error);
    }
    for (size_t place = 0; place < self->count; place++) {
        times[place] = self->builder->time.values[self->order[place]];
    }
    replace(&self->builder->time, times, self->count);
    return ETMAX_OK;
}

static etmax_code gather(gathering *self) {
    for (size_t row = 0; row < self->count; row++) {
        self->order[row] = (int32_t)row;
    }
    if ((self->rows->step.count > 0 &&
         !etmax_sort(self->order, (int32_t)self->count, self->rows->step.values)) ||
        !etmax_sort(self->order, (int32_t)self->count, self->rows->job.values)) {
        return etmax_fail_memory(self->reading->error);
    }
    self->machines = length_from(self, 0);
    etmax_code code = check_steps(self);
    code = code ? code : name_machines(self);
    code = code ? code : check_routes(self);
    code =
        code ? code
             : etmax_check_size(self->count / self->machines, self->machines, self->reading->error);
    for (int role = 0; !code && role < ETMAX_ROLES; role++) {
        code = self->builder->per_job[role].count > 0 ? gather_values(self, (etmax_column_role)role)
                                                      : ETMAX_OK;
    }
    return code ? code : gather_times(self);
}

etmax_code etmax_gather_jobs(const etmax_operation_rows *rows, const etmax_roles *roles,
                             etmax_builder *builder, size_t *machines) {
    const etmax_reading *reading = roles->table->reading;
    if (rows->job.count == 0) {
        return etmax_refuse(reading, ETMAX_REMEDY_NONE,
                            "line %zu: the table has no operations, so it has no machines",
                            etmax_line_of_header(roles->table));
    }
    gathering self = {rows,
                      roles,
                      reading,
                      builder,
                      etmax_alloc(rows->job.count, sizeof(int32_t)),
                      rows->job.count,
                      0};
    etmax_code code = self.order ? gather(&self) : etmax_fail_memory(reading->error);
    if (!code) {
        *machines = self.machines;
        etmax_note(reading->reader, "took each row as an operation, and the route from %s%s: %s",
                   rows->step.count > 0 ? "column " : "their order",
                   rows->step.count > 0
                       ? etmax_title_of(roles->table, roles->column_of[ETMAX_COLUMN_STEP]).text
                       : "",
                   route_from(&self, 0).text);
    }
    free(self.order);
    return code;
}
