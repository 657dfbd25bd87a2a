#include "model/schedule.h"

#include <string.h>

#include "model/sequence.h"
#include "support/alloc.h"
#include "support/error.h"

int64_t etmax_run_job_until(const etmax_instance *instance, int32_t previous, int32_t job,
                            int64_t wanted, int64_t *free_at) {
    int64_t hold = instance->waiting ? etmax_min(wanted, etmax_due_window(instance, job).opens) : 0;
    return etmax_run_held(etmax_operations_of(instance, previous, job), hold, free_at, free_at);
}

/* The allowance counts only where `wanted` is NULL. */
static void fill(etmax_schedule *schedule, const etmax_instance *instance, const int32_t *sequence,
                 int64_t allowance, const int64_t *wanted) {
    size_t machines = schedule->machines;
    const int64_t *previous = instance->ready;
    for (size_t position = 0; position < schedule->jobs; position++) {
        int32_t job = sequence[position];
        etmax_fetch_ahead(instance, sequence, (int32_t)position);
        int64_t *end = schedule->end + position * machines;
        memcpy(end, previous, machines * sizeof *end);
        previous = end;
        int32_t before = etmax_job_before(sequence, (int32_t)position);
        int64_t completion = wanted
                                 ? etmax_run_job_until(instance, before, job, wanted[position], end)
                                 : etmax_run_job_within(instance, before, job, allowance, end);
        schedule->deadlines_met &= etmax_overrun_of(instance, job, completion) == 0;
        const int64_t *time = etmax_job_times(instance, job);
        for (size_t machine = 0; machine < machines; machine++) {
            schedule->start[position * machines + machine] = end[machine] - time[machine];
        }
        schedule->sequence[position] = (size_t)job;
        schedule->point = etmax_incur(instance, schedule->point, job, completion);
        etmax_point own = etmax_own_point(instance, job, completion);
        schedule->total_earliness = etmax_saturating_add(schedule->total_earliness, own.earliness);
        schedule->total_tardiness = etmax_saturating_add(schedule->total_tardiness, own.tardiness);
    }
    schedule->objective = etmax_cost(instance, schedule->point);
}

static etmax_schedule *whole_or_null(etmax_schedule *made) {
    if (made && (!made->sequence || !made->start || !made->end)) {
        etmax_schedule_free(made);
        return NULL;
    }
    return made;
}

static etmax_schedule *allocate(const etmax_instance *instance) {
    etmax_schedule *made = etmax_alloc(1, sizeof *made);
    if (!made) {
        return NULL;
    }
    size_t jobs = (size_t)instance->jobs;
    size_t machines = (size_t)instance->machines;
    *made = (etmax_schedule){
        .jobs = jobs,
        .machines = machines,
        .sequence = etmax_alloc(jobs, sizeof(size_t)),
        .start = etmax_alloc(jobs * machines, sizeof(int64_t)),
        .end = etmax_alloc(jobs * machines, sizeof(int64_t)),
        .waiting = instance->waiting,
        .deadlines_met = true,
    };
    return whole_or_null(made);
}

static etmax_code make(const etmax_instance *instance, const int32_t *sequence, int64_t allowance,
                       const int64_t *wanted, etmax_schedule **schedule, etmax_error *error) {
    etmax_schedule *made = allocate(instance);
    if (!made) {
        return etmax_fail_memory(error);
    }
    fill(made, instance, sequence, allowance, wanted);
    *schedule = made;
    return ETMAX_OK;
}

etmax_schedule *etmax_schedule_reserve(const etmax_instance *instance) {
    enum { MANY_MACHINES = 8, CELLS_A_PAGE = 512 };
    etmax_schedule *made = allocate(instance);
    size_t cells = made && instance->machines >= MANY_MACHINES ? made->jobs * made->machines : 0;
    for (size_t cell = 0; cell < cells; cell += CELLS_A_PAGE) {
        made->start[cell] = made->end[cell] = 0;
    }
    return made;
}

void etmax_schedule_fill(etmax_schedule *reserved, const etmax_instance *instance,
                         const int32_t *sequence, etmax_point evaluation) {
    fill(reserved, instance, sequence, etmax_best_timing(instance, evaluation).earliness, NULL);
}

etmax_code etmax_schedule_within(const etmax_instance *instance, const int32_t *sequence,
                                 int64_t allowance, etmax_schedule **schedule, etmax_error *error) {
    return make(instance, sequence, allowance, NULL, schedule, error);
}

etmax_code etmax_schedule_until(const etmax_instance *instance, const int32_t *sequence,
                                const int64_t *wanted, etmax_schedule **schedule,
                                etmax_error *error) {
    return make(instance, sequence, 0, wanted, schedule, error);
}

etmax_code etmax_schedule_build(const etmax_instance *instance, const int32_t *sequence,
                                etmax_schedule **schedule, etmax_error *error) {
    int64_t allowance = 0;
    if (instance->waiting) {
        int64_t *free_at = etmax_alloc((size_t)instance->machines, sizeof *free_at);
        if (!free_at) {
            return etmax_fail_memory(error);
        }
        etmax_point evaluation = etmax_evaluate_sequence(instance, sequence, free_at);
        allowance = etmax_best_timing(instance, evaluation).earliness;
        free(free_at);
    }
    return etmax_schedule_within(instance, sequence, allowance, schedule, error);
}

etmax_code etmax_evaluate(const etmax_instance *instance, const size_t *sequence, size_t count,
                          etmax_schedule **schedule, etmax_error *error) {
    if (!schedule) {
        return etmax_fail_null(error, "schedule");
    }
    *schedule = NULL;
    if (!instance || (count > 0 && !sequence)) {
        return etmax_fail_null(error, instance ? "sequence" : "instance");
    }
    int32_t *order = NULL;
    if (sequence) {
        if (count != (size_t)instance->jobs) {
            return etmax_fail(error, ETMAX_ERROR_ARGUMENT,
                              "the sequence has %zu jobs, but the instance has %d", count,
                              instance->jobs);
        }
        etmax_job_list list = {"the sequence", sequence, count};
        etmax_code code = etmax_import_jobs(list, count, &instance->names, &order, error);
        if (code) {
            return code;
        }
    }
    int32_t *whole = etmax_sequence_with_prefix(instance, order);
    etmax_code code =
        whole ? etmax_schedule_build(instance, whole, schedule, error) : etmax_fail_memory(error);
    free(whole);
    free(order);
    return code;
}

int32_t etmax_matching_prefix(const etmax_instance *instance, const etmax_schedule *schedule) {
    int32_t length = 0;
    while (length < instance->prefix_length &&
           schedule->sequence[length] == (size_t)instance->prefix[length]) {
        length++;
    }
    return length;
}

etmax_schedule *etmax_schedule_copy(const etmax_schedule *schedule) {
    etmax_schedule *made = etmax_duplicate(schedule, 1, sizeof *made);
    if (made) {
        made->sequence = etmax_duplicate(made->sequence, made->jobs, sizeof(size_t));
        made->start = etmax_duplicate(made->start, made->jobs * made->machines, sizeof(int64_t));
        made->end = etmax_duplicate(made->end, made->jobs * made->machines, sizeof(int64_t));
    }
    return whole_or_null(made);
}

void etmax_schedule_free(etmax_schedule *schedule) {
    if (schedule) {
        free(schedule->sequence);
        free(schedule->start);
        free(schedule->end);
        free(schedule);
    }
}

size_t etmax_schedule_jobs(const etmax_schedule *schedule) {
    return schedule ? schedule->jobs : 0;
}

size_t etmax_schedule_machines(const etmax_schedule *schedule) {
    return schedule ? schedule->machines : 0;
}

const size_t *etmax_schedule_sequence(const etmax_schedule *schedule) {
    return schedule ? schedule->sequence : NULL;
}

static bool has_operation(const etmax_schedule *schedule, size_t position, size_t machine) {
    return schedule && position < schedule->jobs && machine < schedule->machines;
}

int64_t etmax_schedule_start(const etmax_schedule *schedule, size_t position, size_t machine) {
    bool valid = has_operation(schedule, position, machine);
    return valid ? schedule->start[position * schedule->machines + machine] : 0;
}

int64_t etmax_schedule_end(const etmax_schedule *schedule, size_t position, size_t machine) {
    bool valid = has_operation(schedule, position, machine);
    return valid ? schedule->end[position * schedule->machines + machine] : 0;
}

int64_t etmax_schedule_objective(const etmax_schedule *schedule) {
    return schedule ? schedule->objective : 0;
}

int64_t etmax_schedule_max_earliness(const etmax_schedule *schedule) {
    return schedule ? schedule->point.earliness : 0;
}

int64_t etmax_schedule_max_tardiness(const etmax_schedule *schedule) {
    return schedule ? schedule->point.tardiness : 0;
}

int64_t etmax_schedule_makespan(const etmax_schedule *schedule) {
    return schedule && schedule->jobs ? schedule->end[schedule->jobs * schedule->machines - 1] : 0;
}

int64_t etmax_schedule_total_earliness(const etmax_schedule *schedule) {
    return schedule ? schedule->total_earliness : 0;
}

int64_t etmax_schedule_total_tardiness(const etmax_schedule *schedule) {
    return schedule ? schedule->total_tardiness : 0;
}

bool etmax_schedule_deadlines_met(const etmax_schedule *schedule) {
    return schedule && schedule->deadlines_met;
}

bool etmax_schedule_waiting(const etmax_schedule *schedule) {
    return schedule && schedule->waiting;
}
