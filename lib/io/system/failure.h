#ifndef ETMAX_IO_SYSTEM_FAILURE_H
#define ETMAX_IO_SYSTEM_FAILURE_H

#include "support/error.h"

/* Fails with ETMAX_ERROR_IO: "cannot <action>: <what the errno means>". Leaves that in errno. */
etmax_code etmax_fail_system(etmax_error *error, const char *action, int number);

#endif
