#include "bounds/general/credits.h"

#include "support/alloc.h"
#include "support/boltzmann.h"

static const double STEP = 0.5; /* temperatures */
static const float MOMENTUM = 0.7F;
static const double NEGLIGIBLE = 0.02;
static const double SOFTER_NEEDS = 12;     /* times the temperature */
static const double UNSURE_PROFIT = 0.125; /* mean times: such a job is partly on each side */

typedef struct etmax_weighted_transfer {
    int32_t period;
    int32_t critical;
    double weight;
    double price;
} weighted_transfer;

bool etmax_credits_open(etmax_credits *credits, etmax_profile *profile) {
    size_t cells = etmax_row(profile->shop, profile->shop->jobs);
    size_t periods = (size_t)profile->most_periods;
    *credits = (etmax_credits){
        .profile = profile,
        .raise = etmax_alloc_zeroed(cells, sizeof(float)),
        .momentum = etmax_alloc_zeroed(cells, sizeof(float)),
        .weight = etmax_alloc(periods, sizeof(double)),
        .share = etmax_alloc(periods, sizeof(double)),
        .transfers = etmax_alloc(periods, sizeof(weighted_transfer)),
    };
    return credits->raise && credits->momentum && credits->weight && credits->share &&
           credits->transfers;
}

void etmax_credits_close(etmax_credits *credits) {
    free(credits->raise);
    free(credits->momentum);
    free(credits->weight);
    free(credits->share);
    free(credits->transfers);
}

static void weigh_needs(etmax_credits *credits, double temperature) {
    const etmax_profile *profile = credits->profile;
    int32_t count = profile->periods.count;
    double least = etmax_profile_margin(profile, profile->tightest);
    double total = 0;
    for (int32_t period = 0; period < count; period++) {
        double excess = (etmax_profile_margin(profile, period) - least) / temperature;
        total += credits->weight[period] = etmax_boltzmann(excess / SOFTER_NEEDS);
    }
    for (int32_t period = 0; period < count; period++) {
        credits->weight[period] /= total;
    }
}

/* A cell's bound is the greatest of the transfers so far. Each gets a share by its Boltzmann
 * weight. */
static void find_shares(etmax_credits *credits, int32_t machine, double temperature) {
    const etmax_profile *profile = credits->profile;
    int64_t before = profile->periods.ready[machine];
    double total = 1;
    for (int32_t period = 0; period < profile->periods.count; period++) {
        const etmax_profile_cell *cell = &etmax_profile_row(profile, period)[machine];
        double own = etmax_boltzmann((double)(cell->idle - cell->transfer.idle) / temperature);
        total = total * etmax_boltzmann((double)etmax_max(cell->idle - before, 0) / temperature);
        total += own;
        credits->share[period] = own / total;
        before = cell->idle;
    }
}

/* Hands the weights of a machine's cells on to its transfers, and by their prices to the machine
 * before. Returns the number of transfers that count. */
static int32_t weigh_transfers(etmax_credits *credits, int32_t machine) {
    const etmax_profile *profile = credits->profile;
    double unit = (double)(INT64_C(1) << profile->precision);
    double left = 0;
    double gathered = 0;
    int32_t count = 0;
    for (int32_t period = profile->periods.count - 1; period >= 0; period--) {
        const etmax_profile_cell *cell = &etmax_profile_row(profile, period)[machine];
        left += credits->weight[period];
        gathered += left * credits->share[period];
        left -= left * credits->share[period];
        credits->weight[period] = 0;
        if (gathered > NEGLIGIBLE && cell->transfer.critical != ETMAX_NO_JOB) {
            weighted_transfer transfer = {period, cell->transfer.critical, gathered,
                                          cell->transfer.price / unit};
            credits->transfers[count++] = transfer;
            credits->weight[period] = transfer.weight * transfer.price;
            gathered = 0;
        }
    }
    return count;
}

/* How far the job is before the transfer into the machine, from 0 to 1. */
static double side_of(const etmax_profile *profile, weighted_transfer transfer, int32_t job,
                      const int64_t *credit) {
    const etmax_fm_job_periods *of = &profile->periods.job[job];
    if (of->forced <= transfer.period || job == transfer.critical) {
        return 1;
    }
    if (of->allowed > transfer.period) {
        return 0;
    }
    double profit = transfer.price * (double)credit[-1] - (double)credit[0];
    double side = 0.5 + profit / (UNSURE_PROFIT * (double)profile->shop->mean_time);
    side = side < 1 ? side : 1;
    return side > 0 ? side : 0;
}

static bool add_gradient(etmax_credits *credits, int32_t machine, int32_t transfers,
                         etmax_meter meter) {
    const etmax_profile *profile = credits->profile;
    for (int32_t job = 0; job < profile->shop->jobs; job++) {
        size_t cell = etmax_row(profile->shop, job) + (size_t)machine;
        double before = 0;
        double after = 0;
        for (const weighted_transfer *transfer = credits->transfers;
             transfer < credits->transfers + transfers; transfer++) {
            double weight =
                transfer->weight * side_of(profile, *transfer, job, profile->credit + cell);
            before += weight * transfer->price;
            after += weight;
        }
        credits->momentum[cell - 1] += (float)before;
        credits->momentum[cell] -= (float)after;
        if (!etmax_charge(meter, 3 * (int64_t)transfers)) {
            return false;
        }
    }
    return true;
}

/* The first and the last machine lie between no two transfers, so their credits stay the least. No
 * credit need pass the greatest of the job's least ones, which keeps their sums within the span. */
static void step(etmax_credits *credits, int32_t job, double temperature) {
    etmax_profile *profile = credits->profile;
    const etmax_fm_shop *shop = profile->shop;
    size_t row = etmax_row(shop, job);
    double mean_time = (double)shop->mean_time;
    int64_t greatest = 0;
    for (int32_t machine = 0; machine < shop->machines; machine++) {
        greatest = etmax_max(greatest, etmax_least_credit(profile, job, machine));
    }
    credits->momentum[row] = credits->momentum[row + (size_t)shop->machines - 1] = 0;
    for (int32_t machine = 1; machine < shop->machines - 1; machine++) {
        size_t cell = row + (size_t)machine;
        int64_t least = etmax_least_credit(profile, job, machine);
        double most = (double)(greatest - least) / mean_time;
        double raise = credits->raise[cell] - STEP * temperature * credits->momentum[cell];
        raise = raise < most ? raise : most;
        raise = raise > 0 ? raise : 0;
        credits->raise[cell] = (float)raise;
        credits->momentum[cell] *= MOMENTUM;
        profile->credit[cell] = etmax_min(greatest, least + (int64_t)(raise * mean_time + 0.5));
    }
}

bool etmax_improve_credits(etmax_credits *credits, double temperature, etmax_meter meter) {
    const etmax_fm_shop *shop = credits->profile->shop;
    double in_time = temperature * (double)shop->mean_time;
    weigh_needs(credits, in_time);
    for (int32_t machine = shop->machines - 1; machine > 0; machine--) {
        find_shares(credits, machine, in_time);
        if (!add_gradient(credits, machine, weigh_transfers(credits, machine), meter)) {
            return false;
        }
    }
    for (int32_t job = 0; job < shop->jobs; job++) {
        step(credits, job, temperature);
        if (!etmax_charge(meter, 8 * (int64_t)shop->machines)) {
            return false;
        }
    }
    return true;
}
