#include "support/settings.h"

#include "bnb/choose.h"
#include "model/presolve.h"
#include "support/shop.h"

static const etmax_rule SHORTCUTS[] = {ETMAX_RULE_FIRST_ORDERS, ETMAX_RULE_SHORT_TRIES,
                                       ETMAX_RULE_LOCAL_SEARCH};

void search_deeply(etmax_solver *solver, bool deep) {
    const etmax_thresholds usual = ETMAX_USUAL_THRESHOLDS;
    etmax_thresholds *set = &solver->settings.thresholds;
#define LEAST(name, usual, least, greatest) least,
    *set = deep ? (etmax_thresholds){ETMAX_THRESHOLDS(LEAST)} : usual;
    /* Lowering these weakens a rule. */
    set->most_periods = usual.most_periods;
    set->bits_a_set = usual.bits_a_set;
    set->families_with_tours = usual.families_with_tours;
    set->families_compared = usual.families_compared;
    for (size_t i = 0; i < sizeof SHORTCUTS / sizeof *SHORTCUTS; i++) {
        solver->settings.off[SHORTCUTS[i]] = deep;
    }
}

void draw_settings(etmax_solver *solver, uint64_t *draws) {
#define DRAW(name, usual, least, greatest)                                                         \
    solver->settings.thresholds.name =                                                             \
        (const int32_t[]){least, least, usual, greatest}[shop_draw(draws, 0, 3)];
    ETMAX_THRESHOLDS(DRAW)
    for (size_t i = 0; i < sizeof SHORTCUTS / sizeof *SHORTCUTS; i++) {
        solver->settings.off[SHORTCUTS[i]] = shop_draw(draws, 0, 2) > 0;
    }
}

etmax_method method_for(const etmax_instance *instance) {
    etmax_instance presolved = etmax_presolved(instance);
    return etmax_choose_method(&presolved, ETMAX_METHOD_EDD_LIST);
}
