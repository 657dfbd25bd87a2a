#include "support/shop.h"

int64_t shop_draw(uint64_t *state, int64_t low, int64_t high) {
    *state = *state * UINT64_C(6364136223846793005) + UINT64_C(1442695040888963407);
    uint64_t bits = (*state ^ (*state >> 29)) * UINT64_C(0xd6e8feb86659fd93);
    return low + (int64_t)((bits >> 8) % (uint64_t)(high - low + 1));
}

/* Returns a rough makespan. */
static int64_t draw_times(small_shop *made, uint64_t *state) {
    static const int64_t ranges[][2] = {{0, 1}, {0, 3}, {1, 4}, {0, 9}, {5, 25}, {0, 25}, {1, 60}};
    const int64_t *range = ranges[shop_draw(state, 0, 6)];
    int64_t type = shop_draw(state, 0, 11); /* 0: later machines are slower; 1: the first is */
    int64_t total = 0;
    for (int job = 0; job < made->jobs; job++) {
        for (int machine = 0; machine < made->machines; machine++) {
            bool slow = (type == 0 && machine > 0) || (type == 1 && machine == 0);
            made->time[job][machine] =
                shop_draw(state, range[0], range[1]) + (slow ? range[1] - range[0] : 0);
            total += made->time[job][machine];
        }
    }
    return total / made->machines + made->machines * range[1] / 2;
}

static void draw_due_dates(small_shop *made, uint64_t *state, int64_t horizon) {
    static const int64_t percents[][2] = {{50, 110}, {10, 70}, {0, 120}, {0, 160},  {-40, 120},
                                          {0, 100},  {50, 70}, {60, 60}, {20, 130}, {100, 200}};
    const int64_t *percent = percents[shop_draw(state, 0, 9)];
    int64_t grain = shop_draw(state, 0, 3) == 0 ? 1 + horizon / 4 : 1;
    for (int job = 0; job < made->jobs; job++) {
        int64_t due = shop_draw(state, percent[0] * horizon / 100, percent[1] * horizon / 100);
        made->due[job] = due / grain * grain;
    }
}

static void draw_prefix(small_shop *made, uint64_t *state) {
    for (int position = 0; position < made->jobs; position++) {
        int64_t other = shop_draw(state, 0, position);
        made->prefix[position] = made->prefix[other];
        made->prefix[other] = (size_t)position;
    }
    int longest = shop_draw(state, 0, 4) == 0 ? made->jobs : made->jobs / 3;
    made->prefix_length = (int)shop_draw(state, 0, longest);
}

/* Weights of 0 and deadlines that cannot be met are common. */
static void draw_terms(small_shop *made, uint64_t *state, unsigned rules, int64_t horizon) {
    made->weighted = (rules & SHOP_JOB_WEIGHTS) != 0;
    int64_t lightest = shop_draw(state, 0, 2) > 0;
    int64_t odds = shop_draw(state, 0, 3);
    for (int job = 0; job < made->jobs; job++) {
        made->early_weight[job] = shop_draw(state, lightest, 3);
        made->late_weight[job] = shop_draw(state, lightest, 4);
        if ((rules & SHOP_WINDOWS) && shop_draw(state, 0, 2) > 0) {
            made->width[job] = shop_draw(state, 0, 1 + horizon / 3);
        }
        made->has_deadline[job] = (rules & SHOP_DEADLINES) && shop_draw(state, 0, odds) == 0;
        made->deadline[job] = shop_draw(state, horizon / 4, 3 * horizon / 2);
    }
}

/* Often against the triangle inequality, and sometimes with a family for each job. */
static void draw_changeovers(small_shop *made, uint64_t *state, int64_t horizon) {
    made->families = (int)shop_draw(state, 1, shop_draw(state, 0, 2) ? 3 : SHOP_MAX_FAMILIES);
    int64_t longest = 1 + shop_draw(state, 0, 2 * horizon / (made->jobs + 1));
    int64_t shortest = shop_draw(state, 0, 1) * shop_draw(state, 0, longest);
    bool within_families = shop_draw(state, 0, 4) == 0;
    int first_family = shop_draw(state, 0, 4) > 0;
    for (int job = 0; job < made->jobs; job++) {
        made->family[job] = made->families == SHOP_MAX_FAMILIES
                                ? 1 + job % SHOP_MAX_FAMILIES
                                : (int)shop_draw(state, first_family, made->families);
    }
    for (int machine = 0; machine < made->machines; machine++) {
        made->present_family[machine] =
            (int)(shop_draw(state, 0, 1) * shop_draw(state, 1, made->families));
        for (int from = 1; from <= made->families; from++) {
            for (int to = 1; to <= made->families; to++) {
                bool needed = from != to || within_families;
                made->changeover[machine][from][to] =
                    needed ? shop_draw(state, shortest, longest) : 0;
            }
        }
    }
}

static void convert(int64_t *values, int count, int64_t divisor, int64_t factor) {
    for (int i = 0; i < count; i++) {
        values[i] = values[i] / divisor * factor;
    }
}

/* Dividing makes most times 0, and multiplying gives them all a common divisor. */
static void coarsen(small_shop *made, int64_t divisor, int64_t factor) {
    int64_t *dates[] = {made->due, made->release, made->width, made->deadline};
    for (size_t i = 0; i < sizeof dates / sizeof *dates; i++) {
        convert(dates[i], made->jobs, divisor, factor);
    }
    for (int job = 0; job < made->jobs; job++) {
        convert(made->time[job], made->machines, divisor, factor);
    }
    convert(made->ready, made->machines, divisor, factor);
    for (int machine = 0; machine < made->machines; machine++) {
        for (int from = 1; from <= made->families; from++) {
            convert(made->changeover[machine][from], made->families + 1, divisor, factor);
        }
    }
}

small_shop shop_random(uint64_t seed, int jobs, int machines, unsigned options) {
    small_shop made = {.seed = seed, .jobs = jobs, .machines = machines};
    uint64_t state = seed * UINT64_C(0x2545f4914f6cdd1d);
    int64_t horizon = draw_times(&made, &state);
    draw_due_dates(&made, &state, horizon);
    unsigned rules = options & SHOP_ALL_RULES;
    options &= (unsigned)shop_draw(&state, 0, SHOP_ALL_OPTIONS);
    made.earliness_weight = made.tardiness_weight = 1;
    if (options & SHOP_WEIGHTS) {
        made.earliness_weight = shop_draw(&state, 0, 4);
        made.tardiness_weight = shop_draw(&state, made.earliness_weight == 0, 4);
    }
    for (int machine = 0; (options & SHOP_READY) && machine < machines; machine++) {
        made.ready[machine] = shop_draw(&state, 0, horizon / 3);
    }
    for (int job = 0; (options & SHOP_RELEASE) && job < jobs; job++) {
        made.release[job] = shop_draw(&state, 0, 2) ? shop_draw(&state, 0, 2 * horizon / 3) : 0;
    }
    if (options & SHOP_PREFIX) {
        draw_prefix(&made, &state);
    }
    made.waiting = (options & SHOP_WAITING) != 0;
    rules &= (unsigned)shop_draw(&state, 0, SHOP_ANYTHING);
    if (rules & SHOP_TERMS) {
        draw_terms(&made, &state, rules, horizon);
    }
    if (rules & SHOP_CHANGEOVERS) {
        draw_changeovers(&made, &state, horizon);
    }
    if (rules && shop_draw(&state, 0, 2) == 0) {
        int64_t divisor = shop_draw(&state, 2, 2 + horizon / (jobs + 1));
        coarsen(&made, divisor, shop_draw(&state, 1, 3));
    }
    return made;
}
