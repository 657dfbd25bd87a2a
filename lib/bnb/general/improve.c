#include "bnb/general/improve.h"

#include "bnb/general/node.h"
#include "support/alloc.h"

enum {
    LEAST_CAUTION = 4,
    CAUTIONS = 7,
    SMALL_GAIN = 32, /* parts of the gap */
    MANY_JOBS = 100, /* with fewer a proof is likelier, and the shares are smaller */
    START_UP = 16,   /* steps an operation: a shorter run would only get ready */
    PATIENCE = 4     /* times the effort up to the last success */
};

static const double SHARES[ETMAX_FM_HEURISTICS] = {
    [ETMAX_FM_ANNEALING] = 1,
    [ETMAX_FM_SOFT_ANNEALING] = 1,
    [ETMAX_FM_REPAIR] = 2,
    [ETMAX_FM_BEAM] = 4,
};

bool etmax_fm_improver_open(etmax_fm_improver *improver, etmax_fm_context *context) {
    etmax_worker *worker = context->worker;
    const etmax_instance *instance = worker->instance;
    etmax_host host = etmax_worker_host(worker);
    bool front = worker->engine->front != NULL;
    bool plain = etmax_has_equal_windows(instance) && !etmax_has_changeovers(instance);
    uint64_t seed = etmax_random_next(&worker->random);
    *improver = (etmax_fm_improver){
        .context = context,
        .annealer = plain ? etmax_annealer_create(instance, host, seed, front) : NULL,
        .soft_annealer = etmax_soft_annealer_create(instance, host, etmax_mix(seed), front),
        .repairer = etmax_soft_annealer_create(instance, host, etmax_mix(~seed), false),
        .incumbent = etmax_alloc((size_t)instance->jobs, sizeof(int32_t)),
        .width = 1,
        .caution = LEAST_CAUTION + CAUTIONS / 2,
    };
    return (improver->annealer || !plain) && improver->soft_annealer && improver->repairer &&
           improver->incumbent &&
           etmax_beam_open(&improver->beam, context, etmax_bytes_a_thread(worker, 4));
}

void etmax_fm_improver_close(etmax_fm_improver *improver) {
    etmax_annealer_free(improver->annealer);
    etmax_soft_annealer_free(improver->soft_annealer);
    etmax_soft_annealer_free(improver->repairer);
    etmax_beam_close(&improver->beam);
    free(improver->incumbent);
}

/* The beam looks for less tardiness than the incumbent has, and no more earliness. The best caution
 * differs from shop to shop, so it is drawn, or kept after a success. */
static void run_beam(etmax_fm_improver *improver, etmax_point incumbent) {
    etmax_worker *worker = improver->context->worker;
    etmax_fm_account *account = &improver->accounts[ETMAX_FM_BEAM];
    const etmax_fm_shop *shop = improver->beam.core.shop;
    int32_t width = (int32_t)etmax_min(improver->width, improver->beam.widest);
    int64_t least = (int64_t)width * shop->jobs * etmax_node_steps(shop);
    incumbent.tardiness--;
    if (account->credit < etmax_max(improver->beam_effort, least) / 2 || incumbent.tardiness < 0 ||
        width == 0 || !etmax_fm_pose(improver->context, incumbent)) {
        return;
    }
    uint64_t before = worker->effort;
    int64_t value = etmax_best_value(worker);
    etmax_beam_search(&improver->beam, width, 1 << improver->caution);
    improver->beam_effort = (int64_t)(worker->effort - before);
    /* One that dies early pays in full, or its width would outgrow its share. */
    account->credit -= etmax_max(0, least - improver->beam_effort);
    if (value - etmax_best_value(worker) <= (value - worker->engine->bound) / SMALL_GAIN) {
        improver->width = width + 1 + width / 4;
        improver->caution = LEAST_CAUTION + etmax_random_below(&worker->random, CAUTIONS);
    }
}

static void run(etmax_fm_improver *improver, etmax_fm_heuristic heuristic,
                etmax_fm_verdict verdict) {
    etmax_worker *worker = improver->context->worker;
    etmax_fm_account *account = &improver->accounts[heuristic];
    etmax_point incumbent = etmax_copy_incumbent(worker, improver->incumbent);
    int64_t value = etmax_best_value(worker);
    uint64_t before = worker->effort;
    if (heuristic == ETMAX_FM_ANNEALING) {
        etmax_anneal(improver->annealer, improver->incumbent, account->credit);
    } else if (heuristic == ETMAX_FM_SOFT_ANNEALING) {
        etmax_soft_anneal(improver->soft_annealer, improver->incumbent, verdict.guess,
                          account->credit);
    } else if (heuristic == ETMAX_FM_BEAM) {
        run_beam(improver, incumbent);
    } else if (verdict.answer == ETMAX_UNDECIDED &&
               etmax_cost(worker->instance, verdict.limits) < value) {
        etmax_soft_repair(improver->repairer, improver->incumbent, verdict.guess, verdict.limits,
                          account->credit);
    }
    account->credit -= (int64_t)(worker->effort - before);
    account->spent += worker->effort - before;
    account->successful = etmax_best_value(worker) < value ? account->spent : account->successful;
}

/* Times the search's effort. A share falls as the heuristic's last success recedes; but not far
 * while the gap is wide, since little else can narrow it then. */
static double share_of(const etmax_fm_improver *improver, etmax_fm_heuristic heuristic) {
    const etmax_worker *worker = improver->context->worker;
    const etmax_fm_account *account = &improver->accounts[heuristic];
    if (heuristic == ETMAX_FM_ANNEALING && !improver->annealer) {
        return 0;
    }
    bool wide = etmax_is_wide_gap(worker->engine->bound, etmax_best_value(worker));
    double least = wide && heuristic != ETMAX_FM_BEAM ? 0.25 : 0.0625;
    double hope = PATIENCE * (double)(account->successful + 1) / (double)(account->spent + 1);
    hope = hope > least ? hope : least;
    int64_t jobs = etmax_min(improver->beam.core.shop->jobs, MANY_JOBS);
    if (heuristic == ETMAX_FM_ANNEALING || heuristic == ETMAX_FM_BEAM) {
        jobs = etmax_max(jobs, MANY_JOBS / 2); /* these pay on short lists too */
    }
    return SHARES[heuristic] * (hope < 1 ? hope : 1) * (double)jobs / MANY_JOBS;
}

void etmax_fm_improve(etmax_fm_improver *improver, etmax_fm_verdict verdict) {
    const etmax_worker *worker = improver->context->worker;
    double effort = (double)verdict.effort / (verdict.answer == ETMAX_UNDECIDED ? 1 : 3);
    for (int index = 0; index < ETMAX_FM_HEURISTICS; index++) {
        etmax_fm_heuristic heuristic = (etmax_fm_heuristic)index;
        etmax_fm_account *account = &improver->accounts[heuristic];
        account->credit += (int64_t)(share_of(improver, heuristic) * effort);
        if (account->credit > START_UP * worker->instance->extent.operations &&
            !etmax_stopped(worker)) {
            run(improver, heuristic, verdict);
        }
    }
}
