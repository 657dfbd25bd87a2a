#include "bnb/general/plant.h"

#include "bounds/longest_path.h"
#include "model/orders.h"
#include "support/alloc.h"
#include "support/sort.h"

enum { PRICING_ROUNDS = 60, PRICING_EFFORT = 1 << 20, SORT_EFFORT = 16 };

static bool allocate(etmax_plant *plant) {
    size_t jobs = (size_t)plant->jobs;
    size_t cells = etmax_row(plant, plant->jobs);
    plant->due = etmax_alloc(jobs, sizeof(int64_t));
    plant->time = etmax_alloc(cells, sizeof(int64_t));
    plant->load = etmax_alloc_zeroed((size_t)plant->machines, sizeof(int64_t));
    plant->longest = etmax_alloc_zeroed((size_t)plant->machines, sizeof(int64_t));
    plant->due_end = etmax_alloc(cells, sizeof(int64_t));
    plant->first_start = etmax_alloc(cells, sizeof(int64_t));
    plant->by_due_end = etmax_alloc(cells, sizeof(int32_t));
    plant->by_first_start = etmax_alloc(plant->released ? cells : 0, sizeof(int32_t));
    plant->by_due_start = etmax_alloc(jobs, sizeof(int32_t));
    plant->toll = etmax_alloc((size_t)plant->machines, sizeof(int64_t));
    plant->gain = etmax_alloc(cells, sizeof(int64_t));
    plant->top_gain = etmax_alloc(cells, sizeof(int64_t));
    plant->twin_before = etmax_alloc(jobs, sizeof(int32_t));
    plant->twin_after = etmax_alloc(jobs, sizeof(int32_t));
    return plant->due && plant->time && plant->load && plant->longest && plant->due_end &&
           plant->first_start && plant->by_due_end && plant->by_first_start &&
           plant->by_due_start && plant->toll && plant->gain && plant->top_gain &&
           plant->twin_before && plant->twin_after;
}

static bool copy_jobs(etmax_plant *plant, etmax_worker *worker) {
    const etmax_instance *instance = worker->instance;
    for (int32_t job = 0; job < plant->jobs && etmax_spend(worker, 8 * (int64_t)plant->machines);
         job++) {
        int32_t original = plant->original[job];
        const int64_t *time = etmax_job_times(instance, original);
        size_t row = etmax_row(plant, job);
        etmax_copy_rows(plant, plant->time + row, time, 1);
        int64_t start = instance->release[original];
        int64_t end = plant->due[job] = instance->due[original];
        for (int32_t machine = 0; machine < plant->machines; machine++) {
            int32_t mirror = plant->machines - 1 - machine;
            plant->first_start[row + (size_t)machine] = start;
            plant->due_end[row + (size_t)mirror] = end;
            plant->load[machine] += time[machine];
            plant->longest[machine] = etmax_max(plant->longest[machine], time[machine]);
            start += time[machine];
            end -= time[mirror];
        }
    }
    return !etmax_stopped(worker);
}

static bool sort_jobs(const etmax_plant *plant, etmax_worker *worker, const int64_t *key,
                      int32_t *order) {
    for (int32_t job = 0; job < plant->jobs; job++) {
        order[job] = job;
    }
    return etmax_spend(worker, SORT_EFFORT * (int64_t)plant->jobs) &&
           etmax_sort(order, plant->jobs, key);
}

static bool sort_columns(const etmax_plant *plant, etmax_worker *worker, const int64_t *table,
                         int64_t *key, int32_t *orders) {
    for (int32_t machine = 0; machine < plant->machines; machine++) {
        for (int32_t job = 0; job < plant->jobs; job++) {
            key[job] = table[etmax_row(plant, job) + (size_t)machine];
        }
        if (!sort_jobs(plant, worker, key, etmax_order_on(plant, orders, machine))) {
            return false;
        }
    }
    return true;
}

static bool sort_orders(etmax_plant *plant, etmax_worker *worker, int64_t *key) {
    for (int32_t job = 0; job < plant->jobs; job++) {
        key[job] = plant->due[job] - plant->time[etmax_row(plant, job + 1) - 1];
    }
    return sort_jobs(plant, worker, key, plant->by_due_start) &&
           sort_columns(plant, worker, plant->due_end, key, plant->by_due_end) &&
           (!plant->released ||
            sort_columns(plant, worker, plant->first_start, key, plant->by_first_start));
}

static bool are_twins(const etmax_plant *plant, int32_t one, int32_t other) {
    size_t row = etmax_row(plant, one);
    size_t other_row = etmax_row(plant, other);
    return plant->first_start[row] == plant->first_start[other_row] &&
           memcmp(plant->time + row, plant->time + other_row,
                  (size_t)plant->machines * sizeof *plant->time) == 0;
}

/* A stable sort by a hash of the times brings twins together. `order` is scratch. */
static bool link_twins(etmax_plant *plant, etmax_worker *worker, int64_t *key, int32_t *order) {
    for (int32_t job = 0; job < plant->jobs && etmax_spend(worker, plant->machines); job++) {
        uint64_t hash = (uint64_t)plant->first_start[etmax_row(plant, job)];
        for (size_t cell = etmax_row(plant, job); cell < etmax_row(plant, job + 1); cell++) {
            hash = etmax_mix(hash + 1) ^ (uint64_t)plant->time[cell];
        }
        key[job] = (int64_t)(etmax_mix(hash) >> 28);
        plant->twin_before[job] = plant->twin_after[job] = ETMAX_NO_JOB;
    }
    if (!sort_jobs(plant, worker, key, order)) {
        return false;
    }
    for (int32_t i = 1; i < plant->jobs && etmax_rule_on(&worker->rules, ETMAX_RULE_TWIN_ORDER);
         i++) {
        if (key[order[i - 1]] == key[order[i]] && are_twins(plant, order[i - 1], order[i])) {
            plant->twin_before[order[i]] = order[i - 1];
            plant->twin_after[order[i - 1]] = order[i];
        }
    }
    return true;
}

static bool price_paths(etmax_plant *plant, etmax_worker *worker, int64_t *scratch) {
    size_t rounds = PRICING_EFFORT / etmax_row(plant, plant->jobs);
    etmax_price_turns(plant->time, plant->jobs, plant->machines,
                      rounds < PRICING_ROUNDS ? (int32_t)rounds : PRICING_ROUNDS, scratch,
                      plant->toll);
    for (int32_t job = plant->jobs - 1;
         job >= 0 && etmax_spend(worker, 4 * (int64_t)plant->machines); job--) {
        size_t row = etmax_row(plant, job);
        etmax_path_gains(plant->time + row, plant->machines, plant->toll, plant->gain + row);
        for (size_t cell = row; cell < etmax_row(plant, job + 1); cell++) {
            bool last = job == plant->jobs - 1;
            int64_t later = last ? 0 : plant->top_gain[cell + (size_t)plant->machines];
            plant->top_gain[cell] = etmax_max(later, plant->gain[cell]);
        }
    }
    return !etmax_stopped(worker);
}

static bool add_pair(etmax_plant *plant, etmax_worker *worker, int32_t one, int32_t other,
                     int64_t *key) {
    etmax_machine_pair *pair = &plant->pairs[plant->pair_count++];
    *pair = (etmax_machine_pair){one < other ? one : other, one < other ? other : one,
                                 etmax_alloc((size_t)plant->jobs, sizeof(int32_t))};
    for (int32_t job = 0; job < plant->jobs; job++) {
        const int64_t *time = plant->time + etmax_row(plant, job);
        const int64_t *start = plant->first_start + etmax_row(plant, job);
        int64_t lead = start[pair->second] - start[pair->first]; /* the first time and the lag */
        int64_t trail = lead - time[pair->first] + time[pair->second];
        key[job] = lead < trail ? lead : 2 * etmax_span(worker->instance) - trail;
    }
    return pair->order && sort_jobs(plant, worker, key, pair->order);
}

/* Pairs the three machines that have the most work. */
static bool make_pairs(etmax_plant *plant, etmax_worker *worker, int64_t *key) {
    int32_t busiest[ETMAX_MOST_PAIRS + 1];
    int32_t count = 0;
    for (int32_t machine = 0; machine < plant->machines; machine++) {
        int32_t place = count;
        for (; place > 0 && plant->load[busiest[place - 1]] < plant->load[machine]; place--) {
            busiest[place] = busiest[place - 1];
        }
        busiest[place] = machine;
        count += count < ETMAX_MOST_PAIRS;
    }
    bool made = true;
    for (int32_t one = 1; one < count && etmax_rule_on(&worker->rules, ETMAX_RULE_MACHINE_PAIR);
         one++) {
        for (int32_t other = 0; made && other < one; other++) {
            made = add_pair(plant, worker, busiest[one], busiest[other], key);
        }
    }
    return made;
}

bool etmax_plant_open(etmax_plant *plant, etmax_worker *worker) {
    const etmax_instance *instance = worker->instance;
    *plant = (etmax_plant){
        .jobs = instance->jobs - instance->prefix_length,
        .machines = instance->machines,
        .released = instance->extent.latest_release > 0,
        .mean_time = 1 + instance->extent.total_time / instance->jobs / instance->machines,
        .original = etmax_ordered_sequence(instance, ETMAX_ORDER_EDD),
    };
    size_t jobs = (size_t)plant->jobs;
    int64_t *scratch = etmax_alloc(jobs + etmax_row(plant, 2), sizeof *scratch);
    int32_t *order = etmax_alloc(jobs, sizeof *order);
    bool made = plant->original && scratch && order && allocate(plant);
    if (made) {
        if (!worker->rules.eager) {
            etmax_offer(worker, plant->original);
        }
        memmove(plant->original, plant->original + instance->prefix_length, jobs * sizeof *order);
        made = copy_jobs(plant, worker) && sort_orders(plant, worker, scratch) &&
               link_twins(plant, worker, scratch, order) && price_paths(plant, worker, scratch) &&
               make_pairs(plant, worker, scratch);
    }
    free(scratch);
    free(order);
    return made;
}

void etmax_plant_close(etmax_plant *plant) {
    free(plant->original);
    free(plant->due);
    free(plant->time);
    free(plant->load);
    free(plant->longest);
    free(plant->due_end);
    free(plant->first_start);
    free(plant->by_due_end);
    free(plant->by_first_start);
    free(plant->by_due_start);
    for (int32_t pair = 0; pair < plant->pair_count; pair++) {
        free(plant->pairs[pair].order);
    }
    free(plant->toll);
    free(plant->gain);
    free(plant->top_gain);
    free(plant->twin_before);
    free(plant->twin_after);
}
