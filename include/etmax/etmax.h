/**
 * @file
 * @brief The whole API of libetmax. Include this header alone.
 *
 * Build an ::etmax_instance with etmax_instance_create() or etmax_read_file(), hand it and an
 * ::etmax_solver to etmax_solve(), and read the ::etmax_schedule. common.h has the conventions.
 */
#ifndef ETMAX_ETMAX_H
#define ETMAX_ETMAX_H

#include <etmax/bounds.h>
#include <etmax/calendar.h>
#include <etmax/common.h>
#include <etmax/front.h>
#include <etmax/generator.h>
#include <etmax/heuristics.h>
#include <etmax/instance.h>
#include <etmax/polish.h>
#include <etmax/read.h>
#include <etmax/rules.h>
#include <etmax/schedule.h>
#include <etmax/solver.h>
#include <etmax/write.h>

#endif
