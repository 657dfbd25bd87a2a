/* Forgetting families, so that a long-lived instance stays as large as its present jobs need. */
#ifndef ETMAX_MODEL_UNUSED_FAMILIES_H
#define ETMAX_MODEL_UNUSED_FAMILIES_H

#include "model/instance.h"

/* Whenever the table has doubled, drops the families that no call can tell from new ones: those
 * without a job, a machine or a changeover of their own. This renumbers the others and moves their
 * names. Without the memory for it, nothing changes. */
void etmax_tidy_families(etmax_instance *instance);

#endif
