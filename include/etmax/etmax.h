/**
 * @file
 * @brief The whole API of libetmax. Include this header alone.
 */
#ifndef ETMAX_ETMAX_H
#define ETMAX_ETMAX_H

#include <etmax/common.h>
#include <etmax/front.h>
#include <etmax/instance.h>
#include <etmax/schedule.h>
#include <etmax/solver.h>
#if __has_include(<etmax/bounds.h>)
#include <etmax/bounds.h>
#endif
#if __has_include(<etmax/generator.h>)
#include <etmax/generator.h>
#endif
#if __has_include(<etmax/heuristics.h>)
#include <etmax/heuristics.h>
#endif
#if __has_include(<etmax/read.h>)
#include <etmax/read.h>
#endif
#if __has_include(<etmax/write.h>)
#include <etmax/write.h>
#endif

#endif
