/* family_slices: narrow windows make the machines return to each family again and again.
 *
 * Cut time into slices that share no instant. The jobs whose windows lie within one all end in it,
 * so they lie in one run of the sequence, in which every machine makes a tour of their families.
 * The runs of different slices do not overlap, so the tours add up. A dynamic programme finds the
 * slices that force the most, and that must fit beside the work before each deadline. Seen from the
 * last end, time runs backwards. */
#include "bounds/general/bounds.h"
#include "bounds/general/family_starts.h"

typedef struct slicer {
    const etmax_tours *tours;
    int32_t machine;
    etmax_side side;
    int64_t starts[ETMAX_MOST_TOUR_FAMILIES];

    /* For the deadlines so far: each one, and the least start plus the changeovers forced by then.
     */
    int64_t *deadline;
    int64_t *forced;
    int32_t count;

    /* The families so far, by falling `opens`: the latest start of any of their windows so far. */
    struct visit {
        int32_t family;
        int64_t opens;
        int64_t forced; /* before then */
    } seen[ETMAX_MOST_TOUR_FAMILIES];
    int32_t families;
    unsigned set;
} slicer;

/* Strictly before: jobs without work may end at one instant, in any order. */
static int64_t forced_before(const slicer *self, int64_t time) {
    int32_t low = 0;
    for (int32_t high = self->count; low < high;) {
        int32_t middle = low + (high - low) / 2;
        low = self->deadline[middle] < time ? middle + 1 : low;
        high = self->deadline[middle] < time ? high : middle;
    }
    return low > 0 ? self->forced[low - 1] : -ETMAX_NEVER;
}

/* False if the family has a window that starts later already, so that no new slice is possible. */
static bool note_window(slicer *self, int32_t family, int64_t opens) {
    int32_t place = 0;
    while (place < self->families && self->seen[place].family != family) {
        place++;
    }
    if (place < self->families && self->seen[place].opens >= opens) {
        return false;
    }
    self->families += place == self->families;
    for (; place > 0 && self->seen[place - 1].opens < opens; place--) {
        self->seen[place] = self->seen[place - 1];
    }
    self->seen[place] = (struct visit){family, opens, forced_before(self, opens)};
    return true;
}

/* The most that a last slice up to now forces with those before it. With `far`, the starts at the
 * other end, its tour goes on to there. */
static int64_t best_last_slice(const slicer *self, const int64_t *far) {
    int32_t anywhere = self->tours->anywhere;
    int64_t most = -ETMAX_NEVER;
    unsigned set = 0;
    for (const struct visit *start = self->seen; start < self->seen + self->families; start++) {
        set |= 1U << start->family;
        int64_t tour =
            far ? etmax_start_and_tour(self->tours, self->machine, !self->side, far, set, anywhere)
                : etmax_tour(self->tours, self->machine, set, anywhere, anywhere);
        most = etmax_max(most, start->forced + tour);
    }
    return most;
}

/* Returns the least start plus the changeovers forced by the end of the window. */
static int64_t add_window(slicer *self, int32_t family, etmax_window window) {
    int64_t most = self->count > 0 ? self->forced[self->count - 1] : -ETMAX_NEVER;
    if (!(self->set >> family & 1)) { /* the first slice holds all so far */
        self->set |= 1U << family;
        most =
            etmax_max(most, etmax_start_and_tour(self->tours, self->machine, self->side,
                                                 self->starts, self->set, self->tours->anywhere));
    }
    if (note_window(self, family, window.opens)) {
        most = etmax_max(most, best_last_slice(self, NULL));
    }
    self->deadline[self->count] = window.closes;
    return self->forced[self->count++] = most;
}

/* From the last end, only for the last machine: the others may run as far ahead as they like. */
static bool is_overloaded(const etmax_bounder *with, const etmax_core *core,
                          const etmax_fm_candidates *candidates, etmax_side side, int32_t machine) {
    const etmax_fm_shop *shop = core->shop;
    slicer self = {.tours = with->tours,
                   .machine = machine,
                   .side = side,
                   .deadline = with->room,
                   .forced = with->room + shop->jobs};
    etmax_find_family_starts(shop, with->families, &candidates->at[side], machine, self.starts);
    int64_t work = 0;
    int64_t deadline = -ETMAX_NEVER; /* the latest so far, on this machine */
    for (int32_t i = 0; i < core->count; i++) {
        int32_t job = with->list[i];
        size_t cell = etmax_row(shop, job) + (size_t)machine;
        int64_t time = shop->time[cell];
        etmax_window window = core->window[job];
        window = side == ETMAX_FIRST ? window
                                     : (etmax_window){time - window.closes, time - window.opens};
        work += time;
        deadline = etmax_max(deadline, window.closes - shop->tail[cell]);
        if (add_window(&self, with->families->index[job], window) + work > deadline) {
            return true;
        }
    }
    int64_t far[ETMAX_MOST_TOUR_FAMILIES];
    etmax_find_family_starts(shop, with->families, &candidates->at[!side], machine, far);
    return best_last_slice(&self, far) + work > 0;
}

/* Lists the core by the ends of the windows, as seen from one end. */
static void list_by_deadline(const etmax_core *core, etmax_side side, int32_t *list) {
    const etmax_fm_shop *shop = core->shop;
    const int32_t *by_deadline =
        etmax_order_on(shop, core->question->by_deadline, shop->machines - 1);
    for (int32_t i = 0, listed = 0; listed < core->count; i++) {
        list[listed] = side == ETMAX_FIRST ? by_deadline[i]
                                           : core->question->by_last_release[shop->jobs - 1 - i];
        listed += core->open[list[listed]];
    }
}

bool etmax_apply_family_slices(const etmax_bounder *with, const etmax_core *core,
                               etmax_fm_candidates *candidates) {
    int32_t last = core->shop->machines - 1;
    for (int side = ETMAX_FIRST; with->tours->length && side <= ETMAX_LAST; side++) {
        list_by_deadline(core, (etmax_side)side, with->list);
        for (int32_t machine = last; machine >= (side == ETMAX_FIRST ? 0 : last); machine--) {
            if (is_overloaded(with, core, candidates, (etmax_side)side, machine)) {
                etmax_count_pruning(with->rules, ETMAX_RULE_FAMILY_SLICES);
                return false;
            }
            if (!etmax_charge(with->meter, 16 * (int64_t)core->count)) {
                return false;
            }
        }
    }
    return true;
}
