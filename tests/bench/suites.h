/* The benchmark's instances. All come from etmax_generate(), so a seed names them everywhere. */
#ifndef TESTS_BENCH_SUITES_H
#define TESTS_BENCH_SUITES_H

#include <etmax/etmax.h>

/* Ends in NULL. */
extern const char *const suite_names[];

typedef struct suite_member {
    char name[64];
    etmax_generator generator;
} suite_member;

/* A suite's member by its index from 0. False past the last. */
bool suite_member_at(size_t suite, size_t index, uint64_t seed, suite_member *member);

#endif
