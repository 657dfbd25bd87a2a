/* Moving an instance to a finer time unit. */
#ifndef ETMAX_MODEL_RESCALE_H
#define ETMAX_MODEL_RESCALE_H

#include "model/instance.h"

/* Raises the decimal places, and scales every time so that it keeps its worth. Fails, and changes
 * nothing, if that would pass the limit on total time. */
etmax_code etmax_refine_unit(etmax_instance *instance, int decimals, etmax_error *error);

#endif
