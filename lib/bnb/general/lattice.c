#include "bnb/general/lattice.h"

#include "bounds/general/intervals.h"
#include "model/evaluate.h"
#include "support/alloc.h"

enum { SCRATCH_ROWS = 6 };

bool etmax_lattice_open(etmax_lattice *lattice, const etmax_fm_context *context, size_t bytes) {
    const etmax_fm_shop *shop = context->question.shop;
    int32_t most = (int32_t)etmax_min(shop->jobs, ETMAX_MOST_MEMBERS);
    *lattice = (etmax_lattice){
        .context = context,
        .twin = etmax_alloc((size_t)most, sizeof(int32_t)),
        .first_rank = etmax_alloc(etmax_row(shop, 1), sizeof(int32_t)),
        .common_credits = etmax_alloc(etmax_row(shop, 1), sizeof(int64_t)),
        .scratch = etmax_alloc(etmax_row(shop, SCRATCH_ROWS), sizeof(int64_t)),
    };
    return lattice->twin && etmax_states_open(&lattice->states, shop->machines, most + 1, bytes) &&
           lattice->first_rank && lattice->common_credits && lattice->scratch &&
           etmax_members_open(&lattice->members, &context->question,
                              context->worker->rules.thresholds.bits_a_set);
}

void etmax_lattice_close(etmax_lattice *lattice) {
    etmax_members_close(&lattice->members);
    etmax_states_close(&lattice->states);
    free(lattice->twin);
    free(lattice->first_rank);
    free(lattice->common_credits);
    free(lattice->scratch);
}

static void study_members(etmax_lattice *lattice) {
    const etmax_members *members = &lattice->members;
    const etmax_fm_question *question = members->question;
    const etmax_fm_shop *shop = question->shop;
    bool ordered = etmax_rule_on(lattice->context->bounder.rules, ETMAX_RULE_TWIN_ORDER);
    bool leaps = shop->released || shop->changeovers || shop->instance->waiting;
    lattice->longest_step = leaps ? 4 * ETMAX_MAX_TIME : 0;
    for (int32_t member = 0; member < members->count; member++) {
        int32_t job = members->job[member];
        int32_t twin = lattice->context->twins->nearer[ETMAX_FIRST][job];
        bool blocks = ordered && twin != ETMAX_NO_JOB &&
                      etmax_no_later(question->window[twin], question->window[job]);
        lattice->twin[member] = blocks ? members->member[twin] : member;
        lattice->longest_step = etmax_max(
            lattice->longest_step, etmax_time_on(shop, job, 0) + shop->tail[etmax_row(shop, job)]);
    }
}

static void add_credits(const etmax_lattice *lattice, int32_t job, int64_t *restrict sums) {
    const etmax_profile *profile = lattice->to_go->profile;
    const int64_t *credit = profile->credit + etmax_row(profile->shop, job);
    for (int32_t machine = 0; machine < lattice->states.machines; machine++) {
        sums[machine] += credit[machine];
    }
}

/* Those of the members of a set that are not common. */
static void add_own_credits(const etmax_lattice *lattice, etmax_job_set set, int64_t *sums) {
    for (int word = 0; word < ETMAX_SET_WORDS; word++) {
        for (uint64_t bits = set.words[word] & ~lattice->common.words[word]; bits;
             bits &= bits - 1) {
            add_credits(lattice,
                        lattice->members.job[lattice->first + 64 * word + etmax_lowest_bit(bits)],
                        sums);
        }
    }
}

static void start_credits(etmax_lattice *lattice) {
    const etmax_fm_shop *shop = lattice->context->question.shop;
    lattice->common = (etmax_job_set){{0}};
    lattice->first = 0;
    memset(lattice->common_credits, 0, etmax_row(shop, 1) * sizeof(int64_t));
}

/* What the state's latest times must reach after one more job, less that job's credits, on some
 * machine. False if nothing is known. */
static bool find_wanted(const etmax_lattice *lattice, const etmax_state *state, int64_t *wanted) {
    int32_t machines = lattice->states.machines;
    int64_t now = state->rows[machines - 1];
    const int64_t *least = lattice->to_go ? etmax_to_go_from(lattice->to_go, now) : NULL;
    if (!least) {
        return false;
    }
    memcpy(wanted, lattice->common_credits, (size_t)machines * sizeof *wanted);
    add_own_credits(lattice, state->set, wanted);
    wanted[machines] = lattice->to_go->most_first_work - wanted[0];
    for (int32_t machine = 0; machine < machines; machine++) {
        wanted[machine] += least[machine];
    }
    return true;
}

static bool reaches(const etmax_lattice *lattice, int32_t job, const int64_t *latest,
                    const int64_t *wanted) {
    int32_t machines = lattice->states.machines;
    const int64_t *credit = lattice->to_go->profile->credit + (size_t)job * (size_t)machines;
    bool reached = credit[0] <= wanted[machines];
    for (int32_t machine = 0; machine < machines; machine++) {
        reached |= latest[machine] - credit[machine] >= wanted[machine];
    }
    etmax_count_prunings(lattice->context->bounder.rules, ETMAX_RULE_IDLE_TO_GO, !reached);
    return reached;
}

/* Most of the urgent members are in all the states of a layer. */
static void skip_common_members(etmax_lattice *lattice, int32_t layer) {
    const etmax_members *members = &lattice->members;
    if (etmax_first_with_bit(members, layer) > lattice->first) {
        if (lattice->to_go) {
            add_own_credits(lattice, (etmax_job_set){{1}}, lattice->common_credits);
        }
        lattice->common = etmax_without_first_bit(lattice->common);
        lattice->first++;
    }
    etmax_job_set common = {{UINT64_MAX, UINT64_MAX}};
    for (int32_t index = 0; index < lattice->states.layers[layer].count; index++) {
        const etmax_state *state = etmax_state_at(&lattice->states, layer, index);
        common.words[0] &= state->set.words[0];
        common.words[1] &= state->set.words[1];
    }
    if (lattice->to_go) {
        add_own_credits(lattice, common, lattice->common_credits);
    }
    lattice->common = common;
    for (int32_t machine = 0; machine < lattice->states.machines; machine++) {
        const etmax_member_task *tasks = etmax_tasks_on(members, machine);
        int32_t *rank = &lattice->first_rank[machine];
        *rank = layer > 0 ? *rank : 0;
        while (etmax_set_has(common, tasks[*rank].member - lattice->first)) {
            ++*rank;
        }
    }
}

static int64_t earliest_closing(const etmax_lattice *lattice, etmax_job_set done) {
    const etmax_members *members = &lattice->members;
    int32_t last = lattice->states.machines - 1;
    const etmax_member_task *task = etmax_tasks_on(members, last) + lattice->first_rank[last];
    while (etmax_set_has(done, task->member - lattice->first)) {
        task++;
    }
    return task->deadline;
}

/* Returns the effort, or -1 if a job could be next that the bits do not hold. */
static int64_t expand(etmax_lattice *lattice, int32_t layer, etmax_state *state) {
    const etmax_members *members = &lattice->members;
    const etmax_fm_question *question = members->question;
    int32_t machines = lattice->states.machines;
    int32_t first = lattice->first;
    int64_t effort = ETMAX_STATE_EFFORT + 10 * (int64_t)machines;
    state->alive =
        etmax_cap_intervals(&lattice->context->bounder, members, lattice->first_rank, state->set,
                            members->count - layer, state->family, state->rows);
    if (!state->alive) {
        return effort;
    }
    int64_t latest_end = earliest_closing(lattice, state->set);
    int64_t *wanted = lattice->scratch + etmax_row(question->shop, 2);
    bool thins = find_wanted(lattice, state, wanted);
    int64_t latest = 0;
    for (int32_t machine = 0; machine < machines; machine++) {
        latest = etmax_max(latest, state->rows[machines + machine]);
    }
    latest_end = etmax_min(latest_end, latest + lattice->longest_step);
    for (int32_t member = etmax_next_left(state->set, first, first);
         member < members->count && question->window[members->job[member]].opens <= latest_end;
         member = etmax_next_left(state->set, first, member + 1)) {
        int32_t job = members->job[member];
        int32_t twin = lattice->twin[member];
        if (twin != member && !etmax_set_has(state->set, twin - first)) {
            etmax_count_pruning(lattice->context->bounder.rules, ETMAX_RULE_TWIN_ORDER);
        } else if (etmax_append_to_intervals(question, state->family, job, state->rows,
                                             lattice->scratch) &&
                   (!thins || reaches(lattice, job, lattice->scratch + machines, wanted))) {
            etmax_job_set set = state->set;
            if (!etmax_extend_set(members, layer, member, &set)) {
                return -1;
            }
            etmax_merge_state(&lattice->states, set, question->shop->family[job], lattice->scratch);
            effort += ETMAX_STEP_EFFORT + 2 * (int64_t)machines;
        }
        effort += 4 + 3 * (int64_t)machines;
    }
    return effort;
}

static etmax_answer go_forwards(etmax_lattice *lattice, uint64_t budget) {
    etmax_worker *worker = lattice->context->worker;
    etmax_states *states = &lattice->states;
    uint64_t started = worker->effort;
    int32_t count = lattice->members.count;
    for (int32_t layer = 0; layer < count; layer++) {
        skip_common_members(lattice, layer);
        etmax_begin_layer(states, layer + 1);
        /* Giving up wastes the work, and shrinking layers promise an end. */
        bool shrinks = layer > 0 && states->layers[layer].count < states->layers[layer - 1].count;
        uint64_t grace = shrinks || layer > count / 2 ? 4 : 1;
        for (int32_t index = 0; index < states->layers[layer].count; index++) {
            if ((worker->effort - started) / grace > budget ||
                !etmax_reserve_states(states, (int32_t)etmax_min(count - layer, ETMAX_SET_BITS),
                                      lattice->context->bounder.meter)) {
                return ETMAX_UNDECIDED;
            }
            int64_t effort = expand(lattice, layer, etmax_state_at(states, layer, index));
            if (effort < 0 || !etmax_visit(worker, effort)) {
                return ETMAX_UNDECIDED;
            }
            etmax_show(worker, ETMAX_STATE_EXPANDED, lattice, (int32_t[]){layer, index});
        }
        if (states->layers[layer + 1].count == 0) {
            return ETMAX_REFUTED;
        }
    }
    return ETMAX_FOUND;
}

/* Starts from the machines' times after the prefix. */
static etmax_answer start_forwards(etmax_lattice *lattice, uint64_t budget) {
    const etmax_fm_context *context = lattice->context;
    const etmax_fm_shop *shop = context->question.shop;
    const etmax_instance *instance = shop->instance;
    int64_t delay = context->question.delay;
    if (delay > 0) {
        etmax_run_prefix(instance, 0, lattice->scratch);
    } else if (!etmax_fit_prefix(instance, context->question.limits, lattice->scratch)) {
        return ETMAX_REFUTED;
    }
    for (int32_t machine = 0; machine < shop->machines; machine++) {
        lattice->scratch[shop->machines + machine] = lattice->scratch[machine] + delay;
    }
    study_members(lattice);
    start_credits(lattice);
    etmax_begin_layer(&lattice->states, 0);
    if (!etmax_spend(context->worker, 2 * (int64_t)etmax_row(shop, shop->jobs)) ||
        !etmax_reserve_states(&lattice->states, 1, context->bounder.meter)) {
        return ETMAX_UNDECIDED;
    }
    etmax_merge_state(&lattice->states, (etmax_job_set){{0}},
                      etmax_family_after(instance, etmax_last_of_prefix(instance)),
                      lattice->scratch);
    return go_forwards(lattice, budget);
}

etmax_answer etmax_lattice_build(etmax_lattice *lattice, uint64_t budget) {
    if (lattice->context->question.shop->jobs > ETMAX_MOST_MEMBERS) {
        return ETMAX_UNDECIDED;
    }
    etmax_number_members(&lattice->members);
    etmax_answer answer = start_forwards(lattice, budget);
    return answer == ETMAX_FOUND ? etmax_lattice_go_backwards(lattice) : answer;
}
