/* CMocka, and assertions that hold the library against the exhaustive solver. */
#ifndef TESTS_SUPPORT_CHECK_H
#define TESTS_SUPPORT_CHECK_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>
#include <etmax/etmax.h>

#include "support/shop.h"

#define assert_ok(call) assert_int_equal((call), ETMAX_OK)

/* How many seeds a test tries: `usual`, scaled by the environment's ETMAX_TEST_PERCENT. */
uint64_t test_seeds(uint64_t usual);

etmax_instance *shop_instance(const small_shop *problem);
etmax_solver *new_solver(void);

/* Asserts that the schedule obeys the instance's rules and that its figures are right. */
void check_schedule(const etmax_instance *instance, const etmax_schedule *schedule);

/* Solves, and asserts a valid schedule, a bound no greater than the optimum, and an outcome that is
 * optimal just when the two meet. Returns the outcome. */
etmax_outcome check_solve(etmax_solver *solver, const small_shop *problem, int64_t optimum);

/* Solves, and asserts that the exhaustive optimum is found and proven, or that there is none. */
void check_optimum(etmax_solver *solver, const small_shop *problem);

/* Asserts that the solver finds the exhaustive front, with a valid schedule for each point. */
void check_front(etmax_solver *solver, const small_shop *problem);

#endif
