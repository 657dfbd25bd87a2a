/* The positional integer programme, in the CPLEX LP format. docs/files.md states it. */
#include <inttypes.h>
#include <stdlib.h>

#include "io/write/lp/lateness.h"
#include "io/write/lp/operations.h"
#include "io/write/report.h"

enum { MOST_TERMS = 100000000 };

/* Solvers read coefficients as doubles, which hold whole numbers up to this exactly. */
static const int64_t MOST_EXACT = INT64_C(1) << 53;

static void put_legend(etmax_lp *lp, const etmax_lp_families *families) {
    const etmax_instance *instance = lp->instance;
    etmax_sink *sink = lp->sink;
    etmax_put_format(sink, "\\ Flow shop, jobs: %d, machines: %d. %s\n", instance->jobs,
                     instance->machines, etmax_waiting_rule(instance->waiting));
    etmax_put(sink, "\\ z_j_k = 1 puts job j in position k.\n");
    for (int32_t job = 0; job < instance->names.count; job++) {
        /* Solvers limit the bytes of a line, which a limit on columns would not. */
        etmax_excerpt name =
            etmax_excerpt_of(etmax_text_of(etmax_names_get(&instance->names, job)));
        etmax_put_format(sink, "\\ Job %d is named '%s'\n", job + 1, name.text);
    }
    if (families->count > 0) {
        etmax_put(sink, "\\ x_k_f_g = 1 has family g in position k follow family f.\n");
    }
    for (int family = 0; family < families->count; family++) {
        int32_t job = families->first_job[family];
        if (instance->family[job] == ETMAX_NO_FAMILY) {
            etmax_put_format(sink, "\\ Family %d is the jobs without one.\n", family + 1);
        } else {
            etmax_put_format(sink, "\\ Family %d is that of job %d.\n", family + 1, job + 1);
        }
    }
}

static void put_assignment(etmax_lp *lp) {
    int jobs = lp->instance->jobs;
    for (int row = 0; row < 2 * jobs && !lp->sink->outlet->failure; row++) {
        bool of_job = row < jobs;
        int own = row % jobs + 1;
        etmax_put_format(lp->sink, " %s_%d:", of_job ? "job" : "position", own);
        for (int other = 1; other <= jobs; other++) {
            etmax_lp_make_room(lp);
            etmax_put_format(lp->sink, " %sz_%d_%d", other > 1 ? "+ " : "", of_job ? own : other,
                             of_job ? other : own);
        }
        etmax_put(lp->sink, " = 1\n");
        lp->terms = 0;
    }
    for (int position = 1; position <= lp->instance->prefix_length; position++) {
        etmax_put_format(lp->sink, " prefix_%d: z_%d_%d = 1\n", position,
                         lp->instance->prefix[position - 1] + 1, position);
    }
}

static void declare_for_each_position(etmax_lp *lp, const char *section, const char *variable,
                                      const char *property) {
    for (int position = 1; position <= lp->instance->jobs; position++) {
        etmax_put_format(lp->sink, "%s %s_%d%s\n", position == 1 ? section : "", variable, position,
                         property);
    }
}

static void put_variables(etmax_lp *lp) {
    const etmax_instance *instance = lp->instance;
    if (!etmax_lp_is_weighted(instance)) {
        declare_for_each_position(lp, "Bounds\n", "due", " free");
    }
    if (etmax_lp_counts_units(instance)) {
        declare_for_each_position(lp, "Generals\n", "units", "");
    }
    etmax_put(lp->sink, instance->jobs > 0 ? "Binaries\n" : "");
    for (int position = 1; position <= instance->jobs && !lp->sink->outlet->failure; position++) {
        for (int job = 1; job <= instance->jobs; job++) {
            etmax_lp_make_room(lp);
            etmax_put_format(lp->sink, " z_%d_%d", job, position);
        }
        for (int machine = 1; machine <= instance->machines; machine++) {
            if (etmax_lp_forbids_delay(instance, machine)) {
                etmax_lp_make_room(lp);
                etmax_put_format(lp->sink, " y_%d_%d", position, machine);
            }
        }
        etmax_put_byte(lp->sink, '\n');
        lp->terms = 0;
    }
}

/* Roughly: only the terms that come for each job and position, or each succession, count. */
static int64_t count_terms(const etmax_instance *instance, int64_t families) {
    int64_t jobs = instance->jobs;
    int64_t for_each_placement = instance->machines + 4;
    for_each_placement += etmax_lp_is_weighted(instance) ? 6 : instance->users.windows > 0;
    for_each_placement += (instance->users.deadlines > 0) + (families > 0 ? 2 : 0);
    return etmax_saturating_add(
        etmax_saturating_multiply(jobs * jobs, for_each_placement),
        etmax_saturating_multiply(families * families, jobs * (instance->machines + 2)));
}

static etmax_code check_reach(const etmax_instance *instance, int families, etmax_error *error) {
    if (count_terms(instance, families) > MOST_TERMS) {
        char grouping[32] = "";
        if (families > 1) {
            (void)snprintf(grouping, sizeof grouping, " in %d families", families);
        }
        return etmax_fail(
            error, ETMAX_ERROR_UNSUPPORTED,
            "the integer programme of %d jobs%s on %d machines would have over %d terms",
            instance->jobs, grouping, instance->machines, MOST_TERMS);
    }
    int64_t job_weight = etmax_max(instance->extent.greatest_job_weight, 1);
    int64_t weight = etmax_max(instance->earliness_weight, instance->tardiness_weight);
    if (etmax_max(etmax_span(instance), 1) * weight * job_weight > MOST_EXACT) {
        return etmax_fail(error, ETMAX_ERROR_UNSUPPORTED,
                          "the integer programme does not model a total time%s past 2^53 units, "
                          "which solvers would round; use a coarser time unit",
                          job_weight > 1 ? ", times the greatest job weight," : "");
    }
    return ETMAX_OK;
}

static void put_programme(etmax_lp *lp, const etmax_lp_families *families) {
    put_legend(lp, families);
    etmax_put_format(lp->sink,
                     "Minimize\n cost: %" PRId64 " max_earliness + %" PRId64
                     " max_tardiness\nSubject To\n",
                     lp->instance->earliness_weight, lp->instance->tardiness_weight);
    put_assignment(lp);
    etmax_lp_put_successions(lp, families);
    etmax_lp_put_operations(lp, families);
    etmax_lp_put_lateness(lp);
    put_variables(lp);
    etmax_put(lp->sink, "End\n");
}

etmax_code etmax_write_lp(etmax_sink *sink, const etmax_instance *instance, etmax_error *error) {
    etmax_lp_families families;
    if (!etmax_lp_find_families(instance, &families)) {
        return etmax_fail_memory(error);
    }
    etmax_code code = check_reach(instance, families.count, error);
    if (!code) {
        put_programme(&(etmax_lp){sink, instance, 0}, &families);
    }
    free(families.first_job);
    return code;
}
