#include "io/write/lp/families.h"

#include "model/timing.h"
#include "support/alloc.h"

bool etmax_lp_find_families(const etmax_instance *instance, etmax_lp_families *families) {
    *families = (etmax_lp_families){0, NULL};
    if (!etmax_has_changeovers(instance)) {
        return true;
    }
    bool *seen =
        etmax_alloc_zeroed((size_t)instance->changeovers->families.count + 1, sizeof *seen);
    families->first_job = seen ? etmax_alloc((size_t)instance->jobs, sizeof(int32_t)) : NULL;
    for (int32_t job = 0; families->first_job && job < instance->jobs; job++) {
        if (!seen[instance->family[job]]) {
            seen[instance->family[job]] = true;
            families->first_job[families->count++] = job;
        }
    }
    free(seen);
    return families->first_job != NULL;
}

/* The successions into a position that leave a family, or that enter it, add up to 1 if the
 * position on that side holds the family, and else to 0. */
static void put_balance(etmax_lp *lp, const etmax_lp_families *families, int position, int family,
                        bool leaving) {
    etmax_put_format(lp->sink, " %s_%d_%d:", leaving ? "leave" : "enter", position, family);
    for (int other = 1; other <= families->count; other++) {
        etmax_lp_make_room(lp);
        etmax_put_format(lp->sink, " %sx_%d_%d_%d", other > 1 ? "+ " : "", position,
                         leaving ? family : other, leaving ? other : family);
    }
    int32_t first = families->first_job[family - 1];
    for (int32_t job = first; job < lp->instance->jobs; job++) {
        if (lp->instance->family[job] == lp->instance->family[first]) {
            etmax_lp_make_room(lp);
            etmax_put_format(lp->sink, " - z_%d_%d", job + 1, leaving ? position - 1 : position);
        }
    }
    etmax_lp_end_row(lp, "=", 0);
}

void etmax_lp_put_successions(etmax_lp *lp, const etmax_lp_families *families) {
    for (int position = 2; position <= lp->instance->jobs && !lp->sink->outlet->failure;
         position++) {
        for (int family = 1; family <= families->count; family++) {
            put_balance(lp, families, position, family, true);
            put_balance(lp, families, position, family, false);
        }
    }
}

static int64_t changeover(const etmax_instance *instance, int32_t previous, int32_t job,
                          int machine) {
    return etmax_changeover_on(etmax_operations_of(instance, previous, job).changeover,
                               machine - 1);
}

void etmax_lp_subtract_changeover(etmax_lp *lp, const etmax_lp_families *families, int position,
                                  int machine) {
    const etmax_instance *instance = lp->instance;
    if (position == 1) {
        for (int32_t job = 0; job < instance->jobs; job++) {
            etmax_lp_add_if_placed(lp, -changeover(instance, ETMAX_NO_JOB, job, machine), job, 1);
        }
        return;
    }
    for (int from = 0; from < families->count && !lp->sink->outlet->failure; from++) {
        for (int to = 0; to < families->count; to++) {
            int64_t time =
                changeover(instance, families->first_job[from], families->first_job[to], machine);
            if (time > 0) {
                etmax_lp_put_coefficient(lp, -time, lp->sink->decimals);
                etmax_put_format(lp->sink, " x_%d_%d_%d", position, from + 1, to + 1);
            }
        }
    }
}
