/* Whether the cores and the lattice of the general search hold a known order. */
#include "bnb/general/node.h"
#include "bnb/general/tree.h"
#include "support/known.h"
#include "support/shop.h"

/* With the jobs of the set, or all the free jobs for NULL. */
static void restrict_to(known_order *order, const etmax_fm_shop *shop, const etmax_job_bits *set) {
    int32_t number[KNOWN_JOBS]; /* of each job of the instance, plus 1 */
    memset(number, 0, (size_t)shop->instance->jobs * sizeof *number);
    for (int32_t job = 0; job < shop->jobs; job++) {
        number[shop->original[job]] = !set || etmax_has_job(set, job) ? job + 1 : 0;
    }
    order->count = 0;
    for (const int32_t *job = order->jobs; job < order->jobs + shop->instance->jobs; job++) {
        if (number[*job]) {
            order->own[order->count++] = number[*job] - 1;
        }
    }
}

/* Exchanges neighbouring twins until none is before one whose window is no later. */
static void order_twins(known_order *order, const etmax_fm_context *context) {
    const etmax_window *window = context->question.window;
    int32_t place[KNOWN_JOBS];
    memset(place, -1, (size_t)context->question.shop->jobs * sizeof *place);
    for (int32_t position = 0; position < order->count; position++) {
        place[order->own[position]] = position;
    }
    for (int32_t position = 0; context->twins->any && position < order->count;) {
        int32_t job = order->own[position];
        int32_t twin = context->twins->nearer[ETMAX_FIRST][job];
        if (twin != ETMAX_NO_JOB && place[twin] > position &&
            etmax_no_later(window[twin], window[job])) {
            order->own[place[job] = place[twin]] = job;
            order->own[place[twin] = position] = twin;
        } else {
            position++;
        }
    }
}

static bool run_in_window(const etmax_core *core, int32_t job, etmax_availability *at) {
    etmax_append(core, job, at);
    int64_t end = at->free_at[core->shop->machines - 1];
    return core->window[job].opens <= end && end <= core->window[job].closes;
}

/* The job behind the core must be able to start by its deadlines. */
static bool solves(const known_order *order, const etmax_core *core, etmax_availability at) {
    const etmax_fm_shop *shop = core->shop;
    int64_t free_at[SHOP_MAX_MACHINES];
    at.free_at = memcpy(free_at, at.free_at, (size_t)shop->machines * sizeof *free_at);
    bool fits = order->count > 0;
    for (int32_t position = 0; fits && position < order->count; position++) {
        fits = run_in_window(core, order->own[position], &at);
    }
    for (int32_t machine = 0; fits && machine < shop->machines; machine++) {
        etmax_operations last =
            etmax_fm_before(shop, order->own[order->count - 1], at.family[ETMAX_LAST]);
        fits = free_at[machine] + etmax_changeover_on(last.changeover, machine) <=
               at.deadline[machine];
    }
    return fits;
}

static bool wrongs_node(known_order *order, const etmax_fm_node *node, bool left) {
    restrict_to(order, node->core->shop, node->core->set);
    order->held = solves(order, node->core, *node->available);
    if (!order->held) {
        return false;
    }
    order_twins(order, node->context);
    const etmax_candidate_list *at = node->candidates->at;
    return !left || !solves(order, node->core, *node->available) ||
           !etmax_has_job(at[ETMAX_FIRST].set, order->own[0]) ||
           !etmax_has_job(at[ETMAX_LAST].set, order->own[order->count - 1]);
}

/* A refutation that leans on the jobs behind the core holds only with those. */
static bool wrongs_level(known_order *order, const etmax_tree *tree, const etmax_level *at) {
    const etmax_core *core = &tree->core;
    const etmax_instance *instance = core->shop->instance;
    restrict_to(order, core->shop, core->set);
    order->held = core->count > 0 && solves(order, core, at->node.available);
    if (!order->held || !(at->reasons & ETMAX_ON_SUFFIX)) {
        return order->held;
    }
    int32_t sequence[KNOWN_JOBS];
    int64_t free_at[SHOP_MAX_MACHINES];
    memcpy(sequence, tree->sequence, (size_t)instance->jobs * sizeof *sequence);
    for (int32_t position = 0; position < order->count; position++) {
        sequence[at->position + position] = core->shop->original[order->own[position]];
    }
    etmax_reset_machines(instance, free_at);
    for (int32_t position = 0; order->held && position < instance->jobs; position++) {
        int32_t job = sequence[position];
        etmax_window window = etmax_window_of(instance, job, core->question->limits);
        int64_t end = etmax_run_job_within(instance, etmax_job_before(sequence, position), job,
                                           core->question->limits.earliness, free_at);
        order->held = window.opens <= end && end <= window.closes;
    }
    return order->held;
}

/* The known order on its way through the lattice. */
typedef struct path {
    etmax_core core;
    etmax_availability at;
    int64_t free_at[SHOP_MAX_MACHINES];
    etmax_job_set set;
    int32_t size;
} path;

static void start_path(path *self, const etmax_lattice *lattice) {
    const etmax_fm_question *question = lattice->members.question;
    const etmax_instance *instance = question->shop->instance;
    *self =
        (path){.core = {question->shop, question, question->window, .waiting = instance->waiting}};
    self->at = (etmax_availability){
        self->free_at, NULL, {etmax_family_after(instance, etmax_last_of_prefix(instance))}};
    etmax_run_prefix(instance, question->limits.earliness, self->free_at);
}

/* False if the bits cannot hold the set. */
static bool advance(path *self, const etmax_lattice *lattice, int32_t job) {
    etmax_append(&self->core, job, &self->at);
    return etmax_extend_set(&lattice->members, self->size++, lattice->members.member[job],
                            &self->set);
}

/* Finds whether the order fits with some delay that the question allows. */
static void enter_lattice(known_order *order, const etmax_lattice *lattice) {
    const etmax_fm_question *question = lattice->members.question;
    path self;
    start_path(&self, lattice);
    restrict_to(order, question->shop, NULL);
    order_twins(order, lattice->context);
    etmax_window delays = {0, question->delay};
    for (int32_t position = 0; position < order->count; position++) {
        int32_t job = order->own[position];
        etmax_append(&self.core, job, &self.at);
        int64_t end = self.free_at[question->shop->machines - 1];
        delays.opens = etmax_max(delays.opens, question->window[job].opens - end);
        delays.closes = etmax_min(delays.closes, question->window[job].closes - end);
    }
    order->held = delays.opens <= delays.closes;
    order->delay = delays.opens;
}

/* The state that the order is in must lead to one whose intervals hold the order's next times. */
static bool wrongs_state(known_order *order, const etmax_lattice *lattice, const int32_t place[2]) {
    const etmax_states *states = &lattice->states;
    if (place[0] == 0) {
        enter_lattice(order, lattice);
    }
    path self;
    start_path(&self, lattice);
    bool in_bits = order->held;
    while (in_bits && self.size < place[0]) {
        in_bits = advance(&self, lattice, order->own[self.size]);
    }
    const etmax_state *state = etmax_state_at(states, place[0], place[1]);
    if (!in_bits || memcmp(&state->set, &self.set, sizeof self.set) != 0 ||
        state->family != self.at.family[ETMAX_FIRST]) {
        return false;
    }
    advance(&self, lattice, order->own[self.size]);
    const etmax_state *next =
        etmax_find_state(states, self.size, self.set, self.at.family[ETMAX_FIRST]);
    bool holds = next != NULL;
    for (int32_t machine = 0; holds && machine < states->machines; machine++) {
        int64_t time = self.free_at[machine] + order->delay;
        holds = next->rows[machine] <= time && time <= next->rows[states->machines + machine];
    }
    return !holds;
}

static bool wrongs_needs(const known_order *order, const etmax_lattice *lattice) {
    path self;
    start_path(&self, lattice);
    bool kept = true;
    while (order->held && order->delay == 0 && kept && self.size < order->count) {
        kept = advance(&self, lattice, order->own[self.size]) &&
               etmax_lattice_slack(lattice, self.set, self.size, self.at) >= 0;
    }
    return !kept;
}

bool wrongs_general(known_order *order, etmax_event event, const void *subject,
                    const void *detail) {
    switch (event) {
    case ETMAX_CORE_NARROWED:
        return wrongs_node(order, subject, *(const bool *)detail);
    case ETMAX_CORE_REFUTED:
        return wrongs_level(order, subject, detail);
    case ETMAX_STATE_EXPANDED:
        return wrongs_state(order, subject, detail);
    default:
        return wrongs_needs(order, subject);
    }
}
