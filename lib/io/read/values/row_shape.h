/* Refusing a job's row whose cells may not stand under their headings. */
#ifndef ETMAX_IO_READ_VALUES_ROW_SHAPE_H
#define ETMAX_IO_READ_VALUES_ROW_SHAPE_H

#include "io/read/roles/roles.h"

etmax_code etmax_check_row_shape(const etmax_roles *roles, const etmax_record *record);

#endif
