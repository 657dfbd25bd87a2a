/* Notes on the families that only the changeovers or only the jobs have, as after a typing error.
 */
#ifndef ETMAX_IO_READ_CHANGEOVERS_FAMILY_NOTES_H
#define ETMAX_IO_READ_CHANGEOVERS_FAMILY_NOTES_H

#include "io/read/reader.h"
#include "model/instance.h"

/* `instance` is as it was before the changeovers that name the `listed` families. */
etmax_code etmax_note_families(const etmax_reading *reading, const etmax_names *listed,
                               const etmax_instance *instance);

#endif
