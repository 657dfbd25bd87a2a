/* The kernels, which rate all the candidates for one end of a core, and the choice among them. */
#ifndef ETMAX_SUBPROBLEM_GENERAL_LANES_KERNELS_H
#define ETMAX_SUBPROBLEM_GENERAL_LANES_KERNELS_H

#include "subproblem/general/lanes/lanes.h"

#if defined(__GNUC__) && defined(__x86_64__) && !defined(_WIN32) /* whose stack is not aligned */
#define ETMAX_X86_KERNELS 1
#else
#define ETMAX_X86_KERNELS 0
#endif

/* The candidates for one end. The last end counts time backwards, so that one code serves both. */
typedef struct etmax_candidate_list {
    int32_t count;
    int32_t blocks;
    etmax_job_bits *set;
    etmax_lane_table start; /* on each machine; at the last end, minus the job's end */
    etmax_lane_table slack; /* how much later it could start on its tightest machine */
    int64_t *least;         /* for each machine, the least start */
} etmax_candidate_list;

/* The columns of a question's table. */
enum { ETMAX_LANE_RELEASE, ETMAX_LANE_OPENS, ETMAX_LANE_CLOSES, ETMAX_LANE_LIMITS };

/* What timing the jobs at one end takes. */
typedef struct etmax_end_timing {
    const etmax_lane_table *time;
    const etmax_lane_table *limits;
    const int64_t *border; /* when the machines are free, or at the last end needed */
    const int64_t *latest; /* start on each machine */
    bool changeovers;      /* the list's starts hold these beforehand */
    bool waiting;
    int64_t least_end; /* of the last job */
} etmax_end_timing;

/* Why jobs were struck out. */
typedef struct etmax_struck {
    int32_t past_latest;
    bool too_early; /* from this very start */
} etmax_struck;

/* A candidate's rank is `base`, less its slack times a weight, plus the share of idle time that it
 * leaves on each machine. */
typedef struct etmax_ranking {
    const etmax_lane_table *time;
    int64_t origin;         /* of the end's time */
    const int64_t *no_idle; /* for each machine, the start that would mean no idle time so far */
    float base;
    float slack_weight;
    float cutoff; /* only the candidates of lower rank stay */
} etmax_ranking;

/* Finds the starts and the slack, and strikes out the jobs that do not fit. */
typedef etmax_struck etmax_timing_kernel(const etmax_end_timing *timing,
                                         etmax_candidate_list *list);

/* Each works on the list's set, and updates its count. */
typedef struct etmax_kernels {
    bool narrow;
    etmax_timing_kernel *time_first;
    etmax_timing_kernel *time_last;
    /* For a list that is not empty. */
    void (*find_least)(etmax_candidate_list *list);
    /* Updates the slack, and strikes out the jobs that have less than 0. */
    void (*keep_by)(const int64_t *latest, etmax_candidate_list *list);
    /* `rank` has room for whole blocks. */
    void (*rank)(const etmax_ranking *ranking, etmax_candidate_list *list, float *rank);
} etmax_kernels;

typedef enum etmax_instructions {
    ETMAX_ANY_INSTRUCTIONS,
    ETMAX_UP_TO_AVX2,
    ETMAX_PORTABLE_INSTRUCTIONS
} etmax_instructions;

/* The fastest that are allowed, that this processor has, and that can count to a few spans. */
const etmax_kernels *etmax_choose_kernels(etmax_instructions allowed, int64_t span);

extern const etmax_kernels etmax_portable_kernels;
#if ETMAX_X86_KERNELS
extern const etmax_kernels etmax_avx2_kernels;
extern const etmax_kernels etmax_avx512_kernels;
#endif

#endif
