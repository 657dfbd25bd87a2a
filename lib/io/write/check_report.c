#include "io/write/check_report.h"

#include "bnb/solver.h"
#include "model/fingerprint.h"
#include "model/front.h"
#include "model/schedule.h"
#include "support/error.h"

static bool has_its_times(const etmax_instance *instance, const etmax_schedule *schedule) {
    for (size_t position = 0, cell = 0; position < schedule->jobs; position++) {
        const int64_t *time = etmax_job_times(instance, (int32_t)schedule->sequence[position]);
        for (size_t machine = 0; machine < schedule->machines; machine++, cell++) {
            if (schedule->end[cell] - schedule->start[cell] != time[machine]) {
                return false;
            }
        }
    }
    return true;
}

static bool has_its_score(const etmax_instance *instance, const etmax_schedule *schedule) {
    etmax_point point = {0, 0};
    bool met = true;
    if (etmax_schedule_makespan(schedule) >
        ETMAX_MAX_TIME / etmax_max(instance->extent.greatest_job_weight, 1) /
            etmax_max(instance->earliness_weight, instance->tardiness_weight)) {
        return false; /* the products below could overflow */
    }
    for (size_t position = 0; position < schedule->jobs; position++) {
        int32_t job = (int32_t)schedule->sequence[position];
        int64_t end = etmax_schedule_end(schedule, position, schedule->machines - 1);
        point = etmax_incur(instance, point, job, end);
        met &= etmax_overrun_of(instance, job, end) == 0;
    }
    return point.earliness == schedule->point.earliness &&
           point.tardiness == schedule->point.tardiness &&
           etmax_cost(instance, point) == schedule->objective && met == schedule->deadlines_met;
}

/* In all that the output shows of it. */
static bool is_schedule_of(const etmax_instance *instance, const etmax_schedule *schedule,
                           etmax_output output) {
    if (schedule->jobs != (size_t)instance->jobs ||
        schedule->machines != (size_t)instance->machines) {
        return false;
    }
    return output == ETMAX_OUTPUT_LP ||
           (has_its_times(instance, schedule) &&
            (output == ETMAX_OUTPUT_CSV || has_its_score(instance, schedule)));
}

static etmax_report without_foreign_proofs(etmax_report report, uint64_t fingerprint) {
    bool solved = etmax_solver_outcome(report.solver) != ETMAX_OUTCOME_NONE;
    /* Unless it contradicts the proof, such a schedule was timed under other rules. */
    bool beaten = etmax_schedule_deadlines_met(report.schedule) &&
                  (report.schedule->objective < etmax_solver_lower_bound(report.solver) ||
                   etmax_solver_outcome(report.solver) == ETMAX_OUTCOME_INFEASIBLE);
    if (solved && (report.solver->statistics.fingerprint != fingerprint || beaten)) {
        report.solver = NULL;
    }
    if (report.front && report.front->fingerprint != fingerprint) {
        report.front = NULL;
    }
    return report;
}

etmax_code etmax_check_report(const etmax_report *report, etmax_output output,
                              etmax_report *trusted, etmax_error *error) {
    if (!report) {
        return etmax_fail_null(error, "report");
    }
    if (report->size < sizeof *report) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "start the report from ETMAX_REPORT_INIT");
    }
    if ((unsigned)output > ETMAX_OUTPUT_LP) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "%d is no kind of output", (int)output);
    }
    const etmax_instance *instance = report->instance;
    const etmax_schedule *schedule = report->schedule;
    if (!instance || (!schedule && output != ETMAX_OUTPUT_CSV && output != ETMAX_OUTPUT_LP)) {
        return etmax_fail_null(error, instance ? "report->schedule" : "report->instance");
    }
    if (schedule && !is_schedule_of(instance, schedule, output)) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT,
                          "the schedule is of another instance, or of this one before a change");
    }
    if (report->front && report->front->instance->jobs != instance->jobs) {
        return etmax_fail(error, ETMAX_ERROR_ARGUMENT, "the front is of another instance");
    }
    bool solved = etmax_solver_outcome(report->solver) != ETMAX_OUTCOME_NONE;
    uint64_t fingerprint = solved || report->front ? etmax_fingerprint(instance) : 0;
    *trusted = without_foreign_proofs(*report, fingerprint);
    bool own_proof = solved && report->solver->statistics.fingerprint == fingerprint;
    return own_proof && schedule && output != ETMAX_OUTPUT_LP
               ? etmax_hold_against_proof(report->solver, instance, schedule, error)
               : ETMAX_OK;
}
