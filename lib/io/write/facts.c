#include "io/write/facts.h"

#include "io/text/number.h"
#include "model/timing.h"
#include "model/window.h"

etmax_rules_in_use etmax_rules_of(const etmax_instance *instance) {
    etmax_rules_in_use rules = {.windows = instance->users.windows > 0,
                                .deadlines = instance->users.deadlines > 0};
    int64_t one = 1;
    (void)etmax_scale_up(&one, instance->weight_decimals);
    for (int32_t job = 0; instance->terms && job < instance->jobs; job++) {
        const etmax_terms *terms = &instance->terms[job];
        rules.weights |= terms->early_weight != one || terms->late_weight != one;
        rules.sided_weights |= terms->early_weight != terms->late_weight;
    }
    for (int32_t job = 0; instance->family && job < instance->jobs; job++) {
        rules.families |= instance->family[job] != ETMAX_NO_FAMILY;
    }
    rules.changeovers = rules.families && etmax_has_changeovers(instance);
    return rules;
}

etmax_outcome etmax_outcome_of(const etmax_report *report) {
    const etmax_schedule *schedule = report->schedule;
    etmax_outcome outcome = etmax_solver_outcome(report->solver);
    if (!schedule->deadlines_met) {
        return outcome == ETMAX_OUTCOME_OPTIMAL ? ETMAX_OUTCOME_NONE : outcome;
    }
    bool at_bound =
        report->solver && schedule->objective == etmax_solver_lower_bound(report->solver);
    return at_bound && !report->front ? ETMAX_OUTCOME_OPTIMAL : outcome;
}

static int32_t job_at(const etmax_report *report, size_t position) {
    return (int32_t)report->schedule->sequence[position];
}

int64_t etmax_completion_at(const etmax_report *report, size_t position) {
    return report->schedule->end[(position + 1) * report->schedule->machines - 1];
}

int64_t etmax_lateness_at(const etmax_report *report, size_t position) {
    etmax_window due = etmax_due_window(report->instance, job_at(report, position));
    int64_t end = etmax_completion_at(report, position);
    return end > due.closes ? end - due.closes : etmax_min(0, end - due.opens);
}

etmax_point etmax_incurred_at(const etmax_report *report, size_t position) {
    return etmax_own_point(report->instance, job_at(report, position),
                           etmax_completion_at(report, position));
}

int64_t etmax_overrun_at(const etmax_report *report, size_t position) {
    return etmax_overrun_of(report->instance, job_at(report, position),
                            etmax_completion_at(report, position));
}

int64_t etmax_moment_at(const etmax_report *report, size_t position, size_t machine,
                        etmax_edge edge) {
    int64_t start = etmax_schedule_start(report->schedule, position, machine);
    int64_t end = etmax_schedule_end(report->schedule, position, machine);
    if (start == end) {
        return etmax_instance_moment(report->instance, end,
                                     end > 0 ? ETMAX_EDGE_END : ETMAX_EDGE_START);
    }
    return etmax_instance_moment(report->instance, edge == ETMAX_EDGE_END ? end : start, edge);
}

size_t etmax_dates_of_job(const etmax_instance *instance, size_t job, etmax_rules_in_use rules,
                          etmax_job_date dates[ETMAX_JOB_DATES]) {
    const struct {
        const char *key;
        int64_t time;
        etmax_edge edge;
        bool used;
    } all[ETMAX_JOB_DATES] = {
        {"due_date", etmax_instance_due(instance, job), ETMAX_EDGE_END, true},
        {"release_date", etmax_instance_release_time(instance, job), ETMAX_EDGE_START,
         instance->extent.latest_release > 0},
        {"due_from_date", etmax_instance_due_from(instance, job), ETMAX_EDGE_START, rules.windows},
        {"hard_deadline_date", etmax_instance_deadline(instance, job), ETMAX_EDGE_END,
         rules.deadlines},
    };
    size_t count = 0;
    for (size_t i = 0; i < ETMAX_JOB_DATES; i++) {
        if (all[i].used) {
            dates[count++] = (etmax_job_date){
                all[i].key, etmax_instance_moment(instance, all[i].time, all[i].edge)};
        }
    }
    return count;
}

int64_t etmax_changeover_at(const etmax_report *report, size_t position, size_t machine) {
    int32_t previous = position > 0 ? job_at(report, position - 1) : ETMAX_NO_JOB;
    return etmax_changeover_on(
        etmax_operations_of(report->instance, previous, job_at(report, position)).changeover,
        (int32_t)machine);
}

bool etmax_sets_earliness(const etmax_report *report, size_t position) {
    int64_t earliness = report->schedule->point.earliness;
    return earliness > 0 && etmax_incurred_at(report, position).earliness == earliness;
}

bool etmax_sets_tardiness(const etmax_report *report, size_t position) {
    int64_t tardiness = report->schedule->point.tardiness;
    return tardiness > 0 && etmax_incurred_at(report, position).tardiness == tardiness;
}

bool etmax_misses_deadline(const etmax_report *report, size_t position) {
    return etmax_overrun_at(report, position) > 0;
}
