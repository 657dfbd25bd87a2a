#ifndef ETMAX_IO_WRITE_CHECK_REPORT_H
#define ETMAX_IO_WRITE_CHECK_REPORT_H

#include <etmax/write.h>

/* Fails unless the report can be written. `trusted` is the report without a solver or a front that
 * is of another instance, since their proofs say nothing about this one. */
etmax_code etmax_check_report(const etmax_report *report, etmax_output output,
                              etmax_report *trusted, etmax_error *error);

#endif
