/* Moving an instance to a finer time unit. */
#ifndef ETMAX_MODEL_RESCALE_H
#define ETMAX_MODEL_RESCALE_H

#include "model/instance.h"

/* Multiplies every time and date, in O(nm) time. A failure changes nothing. */
etmax_code etmax_scale_times(etmax_instance *instance, int64_t factor, etmax_error *error);

#endif
