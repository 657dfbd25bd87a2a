/* Which method solves an instance. */
#ifndef ETMAX_BNB_CHOOSE_H
#define ETMAX_BNB_CHOOSE_H

#include "bnb/engine.h"

/* The first one from `first` on that suits the machines and covers the features. */
etmax_method etmax_choose_method(const etmax_instance *instance, etmax_method first);

/* Runs that, or the published one if the settings ask for it, until the engine stops. */
void etmax_run_method(etmax_worker *worker);

#endif
