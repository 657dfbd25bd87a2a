/* A note on families such as "White" and "white", which are two, but were likely meant as one. */
#ifndef ETMAX_IO_READ_VALUES_SIMILAR_FAMILIES_H
#define ETMAX_IO_READ_VALUES_SIMILAR_FAMILIES_H

#include "io/read/reader.h"
#include "model/names.h"

etmax_code etmax_note_similar_families(const etmax_reading *reading, const etmax_names *families);

#endif
