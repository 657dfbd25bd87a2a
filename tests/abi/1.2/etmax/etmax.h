/* The headers of this release, as tests/abi/flatten printed them. */

#ifndef ETMAX_COMMON_H
#define ETMAX_COMMON_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#if defined(_WIN32) && defined(ETMAX_BUILDING)
#define ETMAX_API __declspec(dllexport)
#elif defined(__GNUC__) && !defined(_WIN32) && !defined(ETMAX_BUILDING_HIDDEN)
#define ETMAX_API __attribute__((visibility("default")))
#else
#define ETMAX_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

#define ETMAX_VERSION_MAJOR 1
#define ETMAX_VERSION_MINOR 2
#define ETMAX_VERSION_PATCH 0
typedef enum etmax_code {
    ETMAX_OK = 0,
    ETMAX_ERROR_ARGUMENT = 1,
    ETMAX_ERROR_OVERFLOW = 2,
    ETMAX_ERROR_MEMORY = 3,
    ETMAX_ERROR_FORMAT = 4,
    ETMAX_ERROR_IO = 5,
    ETMAX_ERROR_UNSUPPORTED = 6,
    ETMAX_ERROR_INTERNAL = 7
} etmax_code;
typedef struct etmax_error {
    size_t size;
    etmax_code code;
    char message[512];
} etmax_error;
#define ETMAX_ERROR_INIT                                                                           \
    { sizeof(etmax_error), ETMAX_OK, "" }
ETMAX_API const char *etmax_version(void);

#ifdef __cplusplus
}
#endif

#endif

#ifndef ETMAX_INSTANCE_H
#define ETMAX_INSTANCE_H

#ifdef __cplusplus
extern "C" {
#endif

#define ETMAX_MAX_JOBS 100000000
#define ETMAX_MAX_MACHINES 10000
#define ETMAX_MAX_OPERATIONS 200000000
#define ETMAX_MAX_DECIMALS 9
#define ETMAX_MAX_TIME INT64_C(1000000000000000000)
typedef struct etmax_instance etmax_instance;
ETMAX_API etmax_code etmax_instance_create(size_t jobs, size_t machines, const int64_t *times,
                                           const int64_t *due, etmax_instance **instance,
                                           etmax_error *error);
ETMAX_API etmax_code etmax_instance_copy(const etmax_instance *instance, etmax_instance **copy,
                                         etmax_error *error);
ETMAX_API void etmax_instance_free(etmax_instance *instance);
ETMAX_API etmax_code etmax_instance_add_job(etmax_instance *instance, const char *name,
                                            const int64_t *times, size_t machines, int64_t due,
                                            int64_t release, etmax_error *error);
ETMAX_API etmax_code etmax_instance_remove_job(etmax_instance *instance, size_t job,
                                               etmax_error *error);
ETMAX_API etmax_code etmax_instance_set_job_times(etmax_instance *instance, size_t job,
                                                  const int64_t *times, size_t machines,
                                                  etmax_error *error);
ETMAX_API etmax_code etmax_instance_set_release_time(etmax_instance *instance, size_t job,
                                                     int64_t release, etmax_error *error);
ETMAX_API etmax_code etmax_instance_set_names(etmax_instance *instance, const char *const *names,
                                              size_t count, etmax_error *error);
ETMAX_API etmax_code etmax_instance_set_machine_names(etmax_instance *instance,
                                                      const char *const *names, size_t count,
                                                      etmax_error *error);
ETMAX_API etmax_code etmax_instance_set_due_dates(etmax_instance *instance, const int64_t *due,
                                                  size_t count, etmax_error *error);
ETMAX_API etmax_code etmax_instance_set_common_due(etmax_instance *instance, int64_t due,
                                                   etmax_error *error);
ETMAX_API etmax_code etmax_instance_set_release_times(etmax_instance *instance,
                                                      const int64_t *release, size_t count,
                                                      etmax_error *error);
ETMAX_API etmax_code etmax_instance_set_ready_times(etmax_instance *instance, const int64_t *ready,
                                                    size_t count, etmax_error *error);
ETMAX_API etmax_code etmax_instance_set_weights(etmax_instance *instance, int64_t earliness,
                                                int64_t tardiness, etmax_error *error);
ETMAX_API etmax_code etmax_instance_set_waiting(etmax_instance *instance, bool allowed,
                                                etmax_error *error);
ETMAX_API etmax_code etmax_instance_set_prefix(etmax_instance *instance, const size_t *jobs,
                                               size_t count, etmax_error *error);
ETMAX_API etmax_code etmax_instance_set_decimals(etmax_instance *instance, int decimals,
                                                 etmax_error *error);
ETMAX_API size_t etmax_instance_jobs(const etmax_instance *instance);
ETMAX_API size_t etmax_instance_machines(const etmax_instance *instance);
ETMAX_API int64_t etmax_instance_time(const etmax_instance *instance, size_t job, size_t machine);
ETMAX_API int64_t etmax_instance_due(const etmax_instance *instance, size_t job);
ETMAX_API int64_t etmax_instance_release_time(const etmax_instance *instance, size_t job);
ETMAX_API int64_t etmax_instance_ready_time(const etmax_instance *instance, size_t machine);
ETMAX_API const char *etmax_instance_name(const etmax_instance *instance, size_t job);
ETMAX_API const char *etmax_instance_machine_name(const etmax_instance *instance, size_t machine);
ETMAX_API etmax_code etmax_instance_find_job(const etmax_instance *instance, const char *name,
                                             size_t *job, etmax_error *error);
ETMAX_API int64_t etmax_instance_earliness_weight(const etmax_instance *instance);
ETMAX_API int64_t etmax_instance_tardiness_weight(const etmax_instance *instance);
ETMAX_API bool etmax_instance_waiting(const etmax_instance *instance);
ETMAX_API size_t etmax_instance_prefix_length(const etmax_instance *instance);
ETMAX_API size_t etmax_instance_prefix_job(const etmax_instance *instance, size_t position);
ETMAX_API int etmax_instance_decimals(const etmax_instance *instance);

#ifdef __cplusplus
}
#endif

#endif

#ifndef ETMAX_BOUNDS_H
#define ETMAX_BOUNDS_H

#ifdef __cplusplus
extern "C" {
#endif
typedef enum etmax_bound {
    ETMAX_BOUND_OBJECTIVE = 0,
    ETMAX_BOUND_MST2_TARDINESS = 1,
    ETMAX_BOUND_EDD_TARDINESS = 2,
    ETMAX_BOUND_JOHNSON_TARDINESS = 3,
    ETMAX_BOUND_JOHNSON_EARLINESS = 4,
    ETMAX_BOUND_MST_EARLINESS = 5
} etmax_bound;
ETMAX_API etmax_code etmax_compute_bound(const etmax_instance *instance, etmax_bound bound,
                                         int64_t *value, etmax_error *error);

#ifdef __cplusplus
}
#endif

#endif

#ifndef ETMAX_CALENDAR_H
#define ETMAX_CALENDAR_H

#ifdef __cplusplus
extern "C" {
#endif

#define ETMAX_NO_MOMENT INT64_MIN
#define ETMAX_MOMENT_TEXT_SIZE 20
typedef struct etmax_calendar etmax_calendar;
typedef enum etmax_unit {
    ETMAX_UNIT_NONE = 0,
    ETMAX_UNIT_SECONDS = 1,
    ETMAX_UNIT_MINUTES = 2,
    ETMAX_UNIT_HOURS = 3
} etmax_unit;
typedef enum etmax_edge { ETMAX_EDGE_START = 0, ETMAX_EDGE_END = 1 } etmax_edge;
ETMAX_API etmax_code etmax_calendar_create(const char *start, const char *hours,
                                           const char *holidays, etmax_calendar **calendar,
                                           etmax_error *error);
ETMAX_API void etmax_calendar_free(etmax_calendar *calendar);
ETMAX_API int64_t etmax_calendar_working_time(const etmax_calendar *calendar, int64_t moment);
ETMAX_API int64_t etmax_calendar_moment(const etmax_calendar *calendar, int64_t seconds,
                                        etmax_edge edge);
ETMAX_API etmax_code etmax_moment_from_text(const char *text, int64_t *moment, etmax_error *error);
ETMAX_API const char *etmax_moment_to_text(int64_t moment, char text[ETMAX_MOMENT_TEXT_SIZE]);
ETMAX_API etmax_code etmax_instance_set_calendar(etmax_instance *instance, etmax_unit unit,
                                                 const etmax_calendar *calendar,
                                                 etmax_error *error);
ETMAX_API etmax_unit etmax_instance_unit(const etmax_instance *instance);
ETMAX_API int64_t etmax_instance_moment(const etmax_instance *instance, int64_t time,
                                        etmax_edge edge);

#ifdef __cplusplus
}
#endif

#endif

#ifndef ETMAX_SCHEDULE_H
#define ETMAX_SCHEDULE_H

#ifdef __cplusplus
extern "C" {
#endif
typedef struct etmax_schedule etmax_schedule;
ETMAX_API etmax_code etmax_evaluate(const etmax_instance *instance, const size_t *sequence,
                                    size_t count, etmax_schedule **schedule, etmax_error *error);
ETMAX_API void etmax_schedule_free(etmax_schedule *schedule);
ETMAX_API size_t etmax_schedule_jobs(const etmax_schedule *schedule);
ETMAX_API size_t etmax_schedule_machines(const etmax_schedule *schedule);
ETMAX_API const size_t *etmax_schedule_sequence(const etmax_schedule *schedule);
ETMAX_API int64_t etmax_schedule_start(const etmax_schedule *schedule, size_t position,
                                       size_t machine);
ETMAX_API int64_t etmax_schedule_end(const etmax_schedule *schedule, size_t position,
                                     size_t machine);
ETMAX_API int64_t etmax_schedule_objective(const etmax_schedule *schedule);
ETMAX_API int64_t etmax_schedule_max_earliness(const etmax_schedule *schedule);
ETMAX_API int64_t etmax_schedule_max_tardiness(const etmax_schedule *schedule);
ETMAX_API int64_t etmax_schedule_makespan(const etmax_schedule *schedule);
ETMAX_API int64_t etmax_schedule_total_earliness(const etmax_schedule *schedule);
ETMAX_API int64_t etmax_schedule_total_tardiness(const etmax_schedule *schedule);
ETMAX_API bool etmax_schedule_deadlines_met(const etmax_schedule *schedule);
ETMAX_API bool etmax_schedule_waiting(const etmax_schedule *schedule);

#ifdef __cplusplus
}
#endif

#endif

#ifndef ETMAX_FRONT_H
#define ETMAX_FRONT_H

#ifdef __cplusplus
extern "C" {
#endif
typedef struct etmax_front etmax_front;
ETMAX_API void etmax_front_free(etmax_front *front);
ETMAX_API size_t etmax_front_points(const etmax_front *front);
ETMAX_API bool etmax_front_is_complete(const etmax_front *front);
ETMAX_API bool etmax_front_is_abridged(const etmax_front *front);
ETMAX_API int64_t etmax_front_max_earliness(const etmax_front *front, size_t point);
ETMAX_API int64_t etmax_front_max_tardiness(const etmax_front *front, size_t point);
ETMAX_API etmax_code etmax_front_schedule(const etmax_front *front, size_t point,
                                          etmax_schedule **schedule, etmax_error *error);

#ifdef __cplusplus
}
#endif

#endif

#ifndef ETMAX_GENERATOR_H
#define ETMAX_GENERATOR_H

#ifdef __cplusplus
extern "C" {
#endif
typedef enum etmax_negative_due {
    ETMAX_NEGATIVE_DUE_NARROW = 0,
    ETMAX_NEGATIVE_DUE_CLIP = 1,
    ETMAX_NEGATIVE_DUE_KEEP = 2
} etmax_negative_due;
typedef struct etmax_generator {
    size_t size;
    size_t jobs;
    size_t machines;
    uint64_t seed;
    int64_t first_time_low;
    int64_t first_time_high;
    int64_t later_time_low;
    int64_t later_time_high;
    double tardiness_factor;
    double due_range;
    double release_range;
    etmax_negative_due negative_due;
    int64_t early_weight_high;
    int64_t late_weight_high;
    int64_t window_width_high;
    double deadline_share;
    size_t families;
    int64_t changeover_low;
    int64_t changeover_high;
} etmax_generator;
#define ETMAX_GENERATOR_INIT                                                                       \
    {                                                                                              \
        sizeof(etmax_generator), 20, 2, 1, 5, 25, 5, 25, 0.2, 0.6, 0.0, ETMAX_NEGATIVE_DUE_NARROW, \
            0, 0, 0, 0.0, 0, 0, 0                                                                  \
    }
ETMAX_API etmax_code etmax_generate(const etmax_generator *generator, etmax_instance **instance,
                                    etmax_error *error);

#ifdef __cplusplus
}
#endif

#endif

#ifndef ETMAX_HEURISTICS_H
#define ETMAX_HEURISTICS_H

#ifdef __cplusplus
extern "C" {
#endif
typedef enum etmax_heuristic {
    ETMAX_HEURISTIC_EDD = 0,
    ETMAX_HEURISTIC_MST = 1,
    ETMAX_HEURISTIC_MST2 = 2,
    ETMAX_HEURISTIC_JOHNSON = 3,
    ETMAX_HEURISTIC_REVERSE_JOHNSON = 4,
    ETMAX_HEURISTIC_H1 = 5,
    ETMAX_HEURISTIC_H2 = 6,
    ETMAX_HEURISTIC_PROPORTIONAL_TARDINESS = 7,
    ETMAX_HEURISTIC_PROPORTIONAL_EARLINESS = 8
} etmax_heuristic;
ETMAX_API etmax_code etmax_run_heuristic(const etmax_instance *instance, etmax_heuristic heuristic,
                                         etmax_schedule **schedule, etmax_error *error);

#ifdef __cplusplus
}
#endif

#endif

#ifndef ETMAX_SOLVER_H
#define ETMAX_SOLVER_H

#ifdef __cplusplus
extern "C" {
#endif

#define ETMAX_NO_NODE_LIMIT UINT64_MAX
#define ETMAX_MAX_THREADS 256
typedef struct etmax_solver etmax_solver;
typedef enum etmax_algorithm {
    ETMAX_ALGORITHM_AUTO = 0,
    ETMAX_ALGORITHM_PAPER = 1
} etmax_algorithm;
typedef enum etmax_outcome {
    ETMAX_OUTCOME_NONE = 0,
    ETMAX_OUTCOME_OPTIMAL = 1,
    ETMAX_OUTCOME_TIME_LIMIT = 2,
    ETMAX_OUTCOME_NODE_LIMIT = 3,
    ETMAX_OUTCOME_GAP_LIMIT = 4,
    ETMAX_OUTCOME_CANCELLED = 5,
    ETMAX_OUTCOME_INFEASIBLE = 6,
    ETMAX_OUTCOME_MEMORY_LIMIT = 7
} etmax_outcome;
typedef struct etmax_progress {
    size_t size;
    int64_t objective;
    int64_t lower_bound;
    uint64_t nodes;
    double seconds;
} etmax_progress;
typedef bool (*etmax_progress_callback)(const etmax_progress *progress, void *context);
ETMAX_API etmax_code etmax_solver_create(etmax_solver **solver, etmax_error *error);
ETMAX_API void etmax_solver_free(etmax_solver *solver);
ETMAX_API etmax_code etmax_solver_set_algorithm(etmax_solver *solver, etmax_algorithm algorithm,
                                                etmax_error *error);
ETMAX_API etmax_code etmax_solver_set_time_limit(etmax_solver *solver, double seconds,
                                                 etmax_error *error);
ETMAX_API etmax_code etmax_solver_set_node_limit(etmax_solver *solver, uint64_t nodes,
                                                 etmax_error *error);
ETMAX_API etmax_code etmax_solver_set_gap_limit(etmax_solver *solver, double fraction,
                                                etmax_error *error);
ETMAX_API etmax_code etmax_solver_set_memory_limit(etmax_solver *solver, size_t bytes,
                                                   etmax_error *error);
ETMAX_API etmax_code etmax_solver_set_threads(etmax_solver *solver, size_t threads,
                                              etmax_error *error);
ETMAX_API etmax_code etmax_solver_set_warm_start(etmax_solver *solver, const size_t *sequence,
                                                 size_t count, etmax_error *error);
ETMAX_API etmax_code etmax_solver_set_partial_warm_start(etmax_solver *solver,
                                                         const etmax_instance *instance,
                                                         const size_t *jobs, size_t count,
                                                         etmax_error *error);
ETMAX_API etmax_code etmax_solver_set_progress(etmax_solver *solver,
                                               etmax_progress_callback callback, void *context,
                                               etmax_error *error);
ETMAX_API etmax_code etmax_solver_best_so_far(const etmax_solver *solver, etmax_schedule **schedule,
                                              etmax_error *error);
ETMAX_API void etmax_solver_cancel(etmax_solver *solver);
ETMAX_API void etmax_solver_clear_cancel(etmax_solver *solver);
ETMAX_API etmax_code etmax_solve(etmax_solver *solver, const etmax_instance *instance,
                                 etmax_schedule **schedule, etmax_error *error);
ETMAX_API etmax_code etmax_solve_front(etmax_solver *solver, const etmax_instance *instance,
                                       etmax_front **front, etmax_error *error);
ETMAX_API etmax_outcome etmax_solver_outcome(const etmax_solver *solver);
ETMAX_API const char *etmax_outcome_name(etmax_outcome outcome);
ETMAX_API int64_t etmax_solver_lower_bound(const etmax_solver *solver);
ETMAX_API const size_t *etmax_solver_conflict(const etmax_solver *solver, size_t *count);
ETMAX_API uint64_t etmax_solver_nodes(const etmax_solver *solver);
ETMAX_API double etmax_solver_seconds(const etmax_solver *solver);
ETMAX_API const char *etmax_rule_name(size_t rule);
ETMAX_API uint64_t etmax_solver_prunings(const etmax_solver *solver, size_t rule);

#ifdef __cplusplus
}
#endif

#endif

#ifndef ETMAX_POLISH_H
#define ETMAX_POLISH_H

#ifdef __cplusplus
extern "C" {
#endif
typedef enum etmax_keep { ETMAX_KEEP_OBJECTIVE = 0, ETMAX_KEEP_MAXIMA = 1 } etmax_keep;
ETMAX_API etmax_code etmax_polish(etmax_solver *solver, const etmax_instance *instance,
                                  const etmax_schedule *schedule, etmax_keep keep,
                                  etmax_schedule **polished, etmax_error *error);
ETMAX_API double etmax_solver_polish_seconds(const etmax_solver *solver);

#ifdef __cplusplus
}
#endif

#endif

#ifndef ETMAX_READ_H
#define ETMAX_READ_H

#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif

#define ETMAX_MAX_INPUT_BYTES 2000000000
typedef struct etmax_reader etmax_reader;
typedef enum etmax_layout {
    ETMAX_LAYOUT_AUTO = 0,
    ETMAX_LAYOUT_TABLE = 1,
    ETMAX_LAYOUT_TRANSPOSED = 2,
    ETMAX_LAYOUT_VALLADA = 3,
    ETMAX_LAYOUT_TAILLARD = 4,
    ETMAX_LAYOUT_DD_TAILLARD = 5
} etmax_layout;
typedef enum etmax_column_role {
    ETMAX_COLUMN_JOB = 0,
    ETMAX_COLUMN_MACHINE = 1,
    ETMAX_COLUMN_DUE = 2,
    ETMAX_COLUMN_RELEASE = 3,
    ETMAX_COLUMN_IGNORED = 4,
    ETMAX_COLUMN_DUE_FROM = 5,
    ETMAX_COLUMN_WEIGHT = 6,
    ETMAX_COLUMN_EARLY_WEIGHT = 7,
    ETMAX_COLUMN_LATE_WEIGHT = 8,
    ETMAX_COLUMN_DEADLINE = 9,
    ETMAX_COLUMN_FAMILY = 10,
    ETMAX_COLUMN_QUANTITY = 11,
    ETMAX_COLUMN_SETUP = 12,
    ETMAX_COLUMN_STAGE = 13,
    ETMAX_COLUMN_STEP = 14
} etmax_column_role;
typedef enum etmax_remedy {
    ETMAX_REMEDY_NONE = 0,
    ETMAX_REMEDY_LAYOUT = 1,
    ETMAX_REMEDY_COLUMNS = 2,
    ETMAX_REMEDY_DECIMAL_MARK = 3,
    ETMAX_REMEDY_SKIP_DUE = 4,
    ETMAX_REMEDY_WEIGHT_COLUMN = 5,
    ETMAX_REMEDY_FAMILY_COLUMN = 6,
    ETMAX_REMEDY_DEADLINE_COLUMN = 7,
    ETMAX_REMEDY_QUANTITY_COLUMN = 8,
    ETMAX_REMEDY_SETUP_COLUMNS = 9,
    ETMAX_REMEDY_STEP_COLUMN = 10,
    ETMAX_REMEDY_CALENDAR = 11,
    ETMAX_REMEDY_DATE_ORDER = 12,
    ETMAX_REMEDY_UNIT = 13,
    ETMAX_REMEDY_ENCODING = 14
} etmax_remedy;
typedef enum etmax_date_order {
    ETMAX_DATE_ORDER_AUTO = 0,
    ETMAX_DATE_ORDER_DMY = 1,
    ETMAX_DATE_ORDER_MDY = 2
} etmax_date_order;
ETMAX_API etmax_code etmax_reader_create(etmax_reader **reader, etmax_error *error);
ETMAX_API void etmax_reader_free(etmax_reader *reader);
ETMAX_API etmax_code etmax_reader_set_layout(etmax_reader *reader, etmax_layout layout,
                                             etmax_error *error);
ETMAX_API etmax_code etmax_reader_set_index(etmax_reader *reader, size_t index, etmax_error *error);
ETMAX_API etmax_code etmax_reader_set_columns(etmax_reader *reader, etmax_column_role role,
                                              const char *const *names, size_t count,
                                              etmax_error *error);
ETMAX_API etmax_code etmax_reader_set_decimal_mark(etmax_reader *reader, char mark,
                                                   etmax_error *error);
ETMAX_API etmax_code etmax_reader_set_calendar(etmax_reader *reader, const etmax_calendar *calendar,
                                               etmax_error *error);
ETMAX_API etmax_code etmax_reader_set_date_order(etmax_reader *reader, etmax_date_order order,
                                                 etmax_error *error);
ETMAX_API etmax_code etmax_reader_set_unit(etmax_reader *reader, etmax_unit unit,
                                           etmax_error *error);
ETMAX_API etmax_code etmax_reader_set_min_decimals(etmax_reader *reader, int decimals,
                                                   etmax_error *error);
ETMAX_API etmax_code etmax_reader_set_skip_due(etmax_reader *reader, bool skip, etmax_error *error);
ETMAX_API etmax_code etmax_read_memory(etmax_reader *reader, const void *bytes, size_t length,
                                       etmax_instance **instance, etmax_error *error);
ETMAX_API etmax_code etmax_read_stream(etmax_reader *reader, FILE *stream,
                                       etmax_instance **instance, etmax_error *error);
ETMAX_API etmax_code etmax_read_file(etmax_reader *reader, const char *path,
                                     etmax_instance **instance, etmax_error *error);
ETMAX_API etmax_code etmax_read_changeovers_memory(etmax_reader *reader, const void *bytes,
                                                   size_t length, etmax_instance *instance,
                                                   etmax_error *error);
ETMAX_API etmax_code etmax_read_changeovers_file(etmax_reader *reader, const char *path,
                                                 etmax_instance *instance, etmax_error *error);
ETMAX_API etmax_code etmax_read_time(etmax_reader *reader, const char *text, etmax_column_role role,
                                     etmax_instance *instance, int64_t *time, etmax_error *error);
ETMAX_API bool etmax_reader_found_table(const etmax_reader *reader);
ETMAX_API const char *etmax_reader_note(const etmax_reader *reader, size_t note);
ETMAX_API etmax_remedy etmax_reader_note_remedy(const etmax_reader *reader, size_t note);
ETMAX_API etmax_remedy etmax_reader_remedy(const etmax_reader *reader);
ETMAX_API etmax_code etmax_time_from_text(const char *text, int *decimals, int64_t *time,
                                          etmax_error *error);

#ifdef __cplusplus
}
#endif

#endif

#ifndef ETMAX_RULES_H
#define ETMAX_RULES_H

#ifdef __cplusplus
extern "C" {
#endif

#define ETMAX_NO_DEADLINE INT64_MAX
#define ETMAX_ALL_MACHINES SIZE_MAX
ETMAX_API etmax_code etmax_instance_set_job_weights(etmax_instance *instance, size_t job,
                                                    int64_t early, int64_t late,
                                                    etmax_error *error);
ETMAX_API etmax_code etmax_instance_set_weight_decimals(etmax_instance *instance, int decimals,
                                                        etmax_error *error);
ETMAX_API etmax_code etmax_instance_set_due_window(etmax_instance *instance, size_t job,
                                                   int64_t due_from, int64_t due,
                                                   etmax_error *error);
ETMAX_API etmax_code etmax_instance_set_deadline(etmax_instance *instance, size_t job,
                                                 int64_t deadline, etmax_error *error);
ETMAX_API etmax_code etmax_instance_set_family(etmax_instance *instance, size_t job,
                                               const char *family, etmax_error *error);
ETMAX_API etmax_code etmax_instance_set_changeover(etmax_instance *instance, size_t machine,
                                                   const char *from, const char *to, int64_t time,
                                                   etmax_error *error);
ETMAX_API etmax_code etmax_instance_set_common_changeover(etmax_instance *instance, int64_t time,
                                                          etmax_error *error);
ETMAX_API etmax_code etmax_instance_set_present_family(etmax_instance *instance, size_t machine,
                                                       const char *family, etmax_error *error);
ETMAX_API etmax_code etmax_instance_forget_unused_families(etmax_instance *instance,
                                                           etmax_error *error);
ETMAX_API int64_t etmax_instance_early_weight(const etmax_instance *instance, size_t job);
ETMAX_API int64_t etmax_instance_late_weight(const etmax_instance *instance, size_t job);
ETMAX_API int etmax_instance_weight_decimals(const etmax_instance *instance);
ETMAX_API int64_t etmax_instance_due_from(const etmax_instance *instance, size_t job);
ETMAX_API int64_t etmax_instance_deadline(const etmax_instance *instance, size_t job);
ETMAX_API const char *etmax_instance_family(const etmax_instance *instance, size_t job);
ETMAX_API int64_t etmax_instance_changeover(const etmax_instance *instance, size_t machine,
                                            const char *from, const char *to);
ETMAX_API const char *etmax_instance_present_family(const etmax_instance *instance, size_t machine);

#ifdef __cplusplus
}
#endif

#endif

#ifndef ETMAX_WRITE_H
#define ETMAX_WRITE_H

#include <stdio.h>

#ifdef __cplusplus
extern "C" {
#endif
typedef enum etmax_output {
    ETMAX_OUTPUT_TABLE = 0,
    ETMAX_OUTPUT_JSON = 1,
    ETMAX_OUTPUT_CSV = 2,
    ETMAX_OUTPUT_SVG = 3,
    ETMAX_OUTPUT_LP = 4
} etmax_output;
typedef struct etmax_report {
    size_t size;
    const etmax_instance *instance;
    const etmax_schedule *schedule;
    const etmax_solver *solver;
    const etmax_front *front;
} etmax_report;
#define ETMAX_REPORT_INIT                                                                          \
    { sizeof(etmax_report), NULL, NULL, NULL, NULL }
ETMAX_API etmax_code etmax_write_stream(const etmax_report *report, etmax_output output,
                                        FILE *stream, etmax_error *error);
ETMAX_API etmax_code etmax_write_file(const etmax_report *report, etmax_output output,
                                      const char *path, etmax_error *error);
ETMAX_API etmax_code etmax_write_memory(const etmax_report *report, etmax_output output,
                                        char *buffer, size_t capacity, size_t *length,
                                        etmax_error *error);

#define ETMAX_TIME_TEXT_SIZE 24
ETMAX_API const char *etmax_time_to_text(int64_t time, int decimals,
                                         char text[ETMAX_TIME_TEXT_SIZE]);
ETMAX_API const char *etmax_cost_to_text(const etmax_instance *instance, int64_t cost,
                                         char text[ETMAX_TIME_TEXT_SIZE]);

#ifdef __cplusplus
}
#endif

#endif

#ifndef ETMAX_ETMAX_H
#define ETMAX_ETMAX_H

#endif
