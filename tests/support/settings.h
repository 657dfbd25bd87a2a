/* A solver's internal settings, as tests want them. */
#ifndef TESTS_SUPPORT_SETTINGS_H
#define TESTS_SUPPORT_SETTINGS_H

#include "bnb/solver.h"

/* With `deep`, nothing finds a schedule or settles a question before the deep rules run, and every
 * threshold that keeps a rule from small instances is at its least. Without, all is as usual. */
void search_deeply(etmax_solver *solver, bool deep);

/* Sets each threshold to its least, its usual or its greatest value, and switches each of the
 * shortcuts on or off. */
void draw_settings(etmax_solver *solver, uint64_t *draws);

/* The method that a solve would take. */
etmax_method method_for(const etmax_instance *instance);

#endif
