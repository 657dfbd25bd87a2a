/* Giving a new instance the windows, weights, deadlines, families and changeovers that were read.
 */
#ifndef ETMAX_IO_READ_BUILD_RULES_H
#define ETMAX_IO_READ_BUILD_RULES_H

#include "io/read/builder.h"

/* Follows etmax_builder_finish(). A failure releases the instance, and leaves NULL. */
etmax_code etmax_build_rules(const etmax_builder *builder, const etmax_reading *reading,
                             etmax_instance **instance);

#endif
