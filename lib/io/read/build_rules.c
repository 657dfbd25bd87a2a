#include "io/read/build_rules.h"

#include "io/text/sink.h"

typedef struct building {
    const etmax_builder *builder;
    etmax_instance *instance;
    etmax_error cause;
    const char *rule; /* the one being set, for a message */
    size_t job;
} building;

static int64_t value_or(const building *state, etmax_column_role role, int64_t fallback) {
    const etmax_series *series = &state->builder->per_job[role];
    bool given = series->count > 0 && series->values[state->job] != ETMAX_BLANK;
    return given ? series->values[state->job] : fallback;
}

static etmax_code set_window(building *state) {
    int64_t due = state->instance->due[state->job];
    int64_t from = value_or(state, ETMAX_COLUMN_DUE_FROM, due);
    state->rule = "due window";
    return from == due ? ETMAX_OK
                       : etmax_instance_set_due_window(state->instance, state->job, from, due,
                                                       &state->cause);
}

static etmax_code set_weights(building *state) {
    int64_t one = etmax_instance_late_weight(state->instance, state->job);
    int64_t both = value_or(state, ETMAX_COLUMN_WEIGHT, one);
    int64_t early = value_or(state, ETMAX_COLUMN_EARLY_WEIGHT, both);
    int64_t late = value_or(state, ETMAX_COLUMN_LATE_WEIGHT, both);
    state->rule = "weight";
    return early == one && late == one ? ETMAX_OK
                                       : etmax_instance_set_job_weights(state->instance, state->job,
                                                                        early, late, &state->cause);
}

static etmax_code set_deadline(building *state) {
    int64_t deadline = value_or(state, ETMAX_COLUMN_DEADLINE, ETMAX_NO_DEADLINE);
    state->rule = "deadline";
    return deadline == ETMAX_NO_DEADLINE
               ? ETMAX_OK
               : etmax_instance_set_deadline(state->instance, state->job, deadline, &state->cause);
}

static etmax_code set_family(building *state) {
    int64_t family = value_or(state, ETMAX_COLUMN_FAMILY, ETMAX_NO_NAME);
    if (family == ETMAX_NO_NAME) {
        return ETMAX_OK;
    }
    const char *name = etmax_names_get(&state->builder->families, (int32_t)family);
    return etmax_instance_set_family(state->instance, state->job, name, &state->cause);
}

/* Makes the job a family of its own, named by its number, and sets the changeovers that follow it.
 */
static etmax_code set_own_changeovers(building *state) {
    etmax_instance *instance = state->instance;
    size_t jobs = (size_t)instance->jobs;
    etmax_numeral from = etmax_numeral_of((int64_t)state->job + 1, 0);
    state->rule = "changeovers";
    etmax_code code = etmax_instance_set_family(instance, state->job, from.text, &state->cause);
    for (size_t next = 0; !code && next < jobs; next++) {
        etmax_numeral to = etmax_numeral_of((int64_t)next + 1, 0);
        for (size_t machine = 0; !code && machine < (size_t)instance->machines; machine++) {
            int64_t time =
                state->builder->changeovers.values[(machine * jobs + state->job) * jobs + next];
            if (time > 0 && next != state->job) {
                code = etmax_instance_set_changeover(instance, machine, from.text, to.text, time,
                                                     &state->cause);
            }
        }
    }
    return code;
}

static etmax_code set_rules_of_job(building *state) {
    etmax_code code = set_window(state);
    code = code ? code : set_weights(state);
    code = code ? code : set_deadline(state);
    code = code ? code : set_family(state);
    return code || state->builder->changeovers.count == 0 ? code : set_own_changeovers(state);
}

static etmax_code explain(const building *state, etmax_error *error) {
    const etmax_error *cause = &state->cause;
    if (cause->code == ETMAX_ERROR_MEMORY) {
        return etmax_fail_memory(error);
    }
    if (!state->rule) {
        return etmax_fail(error, cause->code, "with %d decimal places in the weights: %s",
                          state->builder->weight_decimals, cause->message);
    }
    const char *name = etmax_instance_name(state->instance, state->job);
    etmax_numeral number = etmax_numeral_of((int64_t)state->job + 1, 0);
    return etmax_fail(error, cause->code, "the %s of job '%s': %s", state->rule,
                      etmax_excerpt_of(etmax_text_of(name ? name : number.text)).text,
                      cause->message);
}

etmax_code etmax_build_rules(const etmax_builder *builder, const etmax_reading *reading,
                             etmax_instance **instance) {
    building state = {builder, *instance, ETMAX_ERROR_INIT, NULL, 0};
    etmax_code code =
        etmax_instance_set_weight_decimals(*instance, builder->weight_decimals, &state.cause);
    for (size_t job = 0; !code && job < (size_t)state.instance->jobs; job++) {
        state.job = job;
        code = set_rules_of_job(&state);
    }
    if (code) {
        code = explain(&state, reading->error);
        etmax_instance_free(*instance);
        *instance = NULL;
    }
    return code;
}
