#include <etmax/etmax.h>
#include <stdio.h>

int main(void) {
    const int64_t times[] = {9, 6, 4, 11, 7, 3, 8, 7}; /* four jobs on two machines */
    const int64_t due[] = {30, 12, 36, 20};
    etmax_error error = ETMAX_ERROR_INIT;
    etmax_instance *shop = NULL;
    etmax_solver *solver = NULL;
    etmax_schedule *best = NULL;
    if (etmax_instance_create(4, 2, times, due, &shop, &error) ||
        etmax_solver_create(&solver, &error) || etmax_solve(solver, shop, &best, &error)) {
        fprintf(stderr, "%s\n", error.message);
    }
    for (size_t position = 0; position < etmax_schedule_jobs(best); position++) {
        printf("job %zu ends at %lld\n", etmax_schedule_sequence(best)[position],
               (long long)etmax_schedule_end(best, position, 1));
    }
    etmax_schedule_free(best);
    etmax_solver_free(solver);
    etmax_instance_free(shop);
    return error.code != ETMAX_OK;
}
