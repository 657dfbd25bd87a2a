#include "bnb/two_machine/programme.h"

#include "bounds/two_machine/starvation.h"
#include "support/bits.h"

enum { LOOKAHEAD = 32, STATE_EFFORT = 400 };

typedef struct programme {
    etmax_rules *rules;
    const etmax_segment *segment;
    etmax_layers *layers;
    const int64_t *allowed; /* for each job, the most idle time before it that deadlines allow */
    int shift;              /* a bit stands for the idle times that agree above this many bits */
} programme;

static int64_t bit_of(const programme *self, int64_t idle) {
    return idle < 0 ? -1 : idle >> self->shift;
}

static bool is_placed(const etmax_layer_state *state, int32_t offset) {
    return offset < ETMAX_SET_SPAN && (state->beyond >> offset & 1);
}

/* The idle time that machine 2 needs to start a job at this time, after the state's jobs. */
static int64_t idle_at(const programme *self, const etmax_layer_state *state, int64_t start) {
    return start - self->segment->second_free - state->second;
}

static int64_t arrival_idle(const programme *self, const etmax_layer_state *state,
                            const etmax_f2_job *job) {
    return idle_at(self, state, self->segment->first_free + state->first + job->first);
}

/* Returns the most idle time that the jobs left can bear, which is negative if they cannot be
 * scheduled at all. Of any set of them, one is the last to leave each machine. */
static int64_t bound_idle_time(const programme *self, const etmax_layer_state *state) {
    const etmax_segment *segment = self->segment;
    int32_t span = (state->beyond ? etmax_highest_bit(state->beyond) : 0) + LOOKAHEAD;
    int64_t first_free = segment->first_free + state->first;
    int64_t first = first_free;
    int64_t second = 0;
    int64_t deadline = INT64_MIN;
    int64_t latest_start = INT64_MIN;
    int64_t bearable = INT64_MAX;
    bool tests_starvation = etmax_rule_on(self->rules, ETMAX_RULE_PAIR_STARVATION);
    etmax_supply supply = {{0}};
    for (int32_t offset = 0; offset < span && state->base + offset < segment->count; offset++) {
        if (is_placed(state, offset)) {
            continue;
        }
        int32_t j = segment->by_release[state->base + offset];
        const etmax_f2_job *job = &segment->shop->job[j];
        int64_t release = etmax_release(job);
        int64_t supplied = etmax_supply_within(&supply, release - 1 - first_free);
        if (tests_starvation && idle_at(self, state, release - supplied) > self->allowed[j]) {
            etmax_count_pruning(self->rules, ETMAX_RULE_PAIR_STARVATION);
            return -1;
        }
        etmax_supply_add(&supply, job->first, job->second);
        first += job->first;
        second += job->second;
        deadline = etmax_max(deadline, etmax_deadline(segment, job));
        latest_start = etmax_max(latest_start, etmax_latest_start(job));
        if (first > latest_start) {
            return -1;
        }
        bearable = etmax_min(etmax_min(bearable, self->allowed[j]),
                             idle_at(self, state, deadline - second));
    }
    return bearable;
}

static etmax_layer_state with_job(const programme *self, etmax_layer_state state, int32_t offset) {
    const etmax_f2_job *job =
        &self->segment->shop->job[self->segment->by_release[state.base + offset]];
    state.size++;
    state.first += job->first;
    state.second += job->second;
    for (state.beyond |= UINT64_C(1) << offset; state.beyond & 1; state.beyond >>= 1) {
        state.base++;
    }
    return state;
}

/* Finds the idle times at the job's start that keep its window and are at most `most`. False if
 * there are none. */
static bool find_idle_times(const programme *self, const etmax_layer_state *state,
                            const etmax_f2_job *job, int64_t most, etmax_idle_set *idle) {
    int64_t arrival = arrival_idle(self, state, job);
    int64_t least = etmax_max(arrival, idle_at(self, state, etmax_release(job)));
    most = etmax_min(most, idle_at(self, state, etmax_deadline(self->segment, job) - job->second));
    if (least > most || most < 0) {
        return false;
    }
    *idle = state->idle;
    int64_t raised = bit_of(self, arrival);
    if (raised > 0 && etmax_least_idle(idle) < raised) {
        idle->word[raised / 64] |= UINT64_C(1) << raised % 64;
    }
    etmax_idle_set window = etmax_idle_range(bit_of(self, least), bit_of(self, most));
    uint64_t any = 0;
    for (int word = 0; word < ETMAX_IDLE_WORDS; word++) {
        any |= idle->word[word] &= window.word[word];
    }
    return any != 0;
}

/* Adds the state's children to the next layer. False if one of them has no room there. */
static bool expand(const programme *self, const etmax_layer_state *state) {
    const etmax_segment *segment = self->segment;
    int64_t bearable = bound_idle_time(self, state);
    int64_t latest = etmax_max(
        ((int64_t)(etmax_most_idle(&state->idle) + 1) << self->shift) - 1,
        idle_at(self, state, segment->first_free + state->first + segment->shop->longest_first));
    int64_t passed = 0;                      /* the work of the jobs that the child goes ahead of */
    int64_t deadline = INT64_MIN;            /* their latest */
    int64_t latest_end = 4 * ETMAX_MAX_TIME; /* of the child, for them to be in time */
    for (int32_t offset = 0; bearable >= 0 && state->base + offset < segment->count; offset++) {
        const etmax_f2_job *job = &segment->shop->job[segment->by_release[state->base + offset]];
        if (idle_at(self, state, etmax_release(job)) > etmax_min(latest, bearable)) {
            break;
        }
        if (offset == ETMAX_SET_SPAN) {
            return false;
        }
        if (is_placed(state, offset)) {
            continue;
        }
        etmax_layer_state child = with_job(self, *state, offset);
        int64_t most = etmax_min(bearable, idle_at(self, state, latest_end - job->second));
        if (find_idle_times(self, state, job, most, &child.idle) &&
            !etmax_layers_add(self->layers, &child)) {
            return false;
        }
        passed += job->second;
        deadline = etmax_max(deadline, etmax_deadline(segment, job));
        latest_end = etmax_min(latest_end, deadline - passed);
    }
    return true;
}

/* Finds the job that leads from `before` to `state` with the idle time `bit`, and sets `bit` to an
 * idle time of `before` that leads there. False if there is no such job. */
static bool step_back(const programme *self, const etmax_layer_state *before,
                      const etmax_layer_state *state, int *bit, int32_t *job) {
    int32_t moved = state->base - before->base;
    if (moved < 0 || moved > ETMAX_SET_SPAN) {
        return false;
    }
    uint64_t added = (moved < ETMAX_SET_SPAN ? state->beyond << moved | ((UINT64_C(1) << moved) - 1)
                                             : UINT64_MAX) &
                     ~before->beyond;
    if (added == 0) {
        return false;
    }
    etmax_layer_state child = with_job(self, *before, etmax_lowest_bit(added));
    *job = self->segment->by_release[before->base + etmax_lowest_bit(added)];
    const etmax_f2_job *times = &self->segment->shop->job[*job];
    if (child.base != state->base || child.beyond != state->beyond ||
        !find_idle_times(self, before, times, self->allowed[*job], &child.idle) ||
        !(child.idle.word[*bit / 64] >> *bit % 64 & 1)) {
        return false;
    }
    *bit = before->idle.word[*bit / 64] >> *bit % 64 & 1 ? *bit : etmax_least_idle(&before->idle);
    return true;
}

/* Follows the last state back to the first. */
static bool trace(const programme *self, int32_t *order) {
    const etmax_layer_state *state = &self->layers->states[self->layers->current];
    int bit = etmax_most_idle(&state->idle);
    for (size_t at = self->layers->current; at-- > 0;) {
        const etmax_layer_state *before = &self->layers->states[at];
        if (before->size + 1 == state->size &&
            step_back(self, before, state, &bit, &order[before->size])) {
            state = before;
        }
    }
    return state->size == 0 && etmax_segment_solved_by(self->segment, order);
}

etmax_answer etmax_run_programme(etmax_f2_context *context, etmax_layers *layers,
                                 const etmax_segment *segment, uint64_t effort, int32_t *order) {
    const etmax_settings *settings = context->worker->settings;
    programme self = {&context->worker->rules, segment, layers, context->scratch, 0};
    etmax_find_allowed_idle(segment, context->scratch);
    int64_t range = etmax_min(self.allowed[segment->by_deadline[segment->count - 1]],
                              segment->first_free + segment->first_total);
    while (bit_of(&self, range) >= ETMAX_IDLE_BITS) {
        self.shift++;
    }
    uint64_t deadline = context->effort + effort;
    etmax_layers_reset(layers, settings->memory_limit / 8 * 3 / (size_t)settings->threads);
    if (!etmax_layers_add(layers, &(etmax_layer_state){.idle = {{1}}})) {
        return ETMAX_UNDECIDED;
    }
    for (int32_t size = 0; size < segment->count; size++) {
        etmax_layers_advance(layers);
        for (size_t at = 0; at < layers->next - layers->current; at++) {
            etmax_layer_state state = layers->states[layers->current + at];
            if (!etmax_f2_visit(context, STATE_EFFORT, deadline) || !expand(&self, &state)) {
                return ETMAX_UNDECIDED;
            }
        }
        if (layers->next == layers->count) {
            return ETMAX_REFUTED;
        }
    }
    etmax_layers_advance(layers);
    return layers->whole && trace(&self, order) ? ETMAX_FOUND : ETMAX_UNDECIDED;
}
