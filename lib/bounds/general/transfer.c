#include "bounds/general/transfer.h"

enum { MOST_TRIALS = 8 };

/* The bound at one price, times the price's unit. It is convex in the price. */
typedef struct trial {
    int64_t price;
    int64_t value;
    int64_t slope;
    int32_t critical;
} trial;

static trial try_price(const etmax_transfer *transfer, int64_t price) {
    int64_t unit = INT64_C(1) << transfer->precision;
    int64_t profits = 0;
    int64_t length = transfer->length;
    int64_t best_share = INT64_MIN;
    int32_t critical = 0;
    for (int32_t i = 0; i < transfer->count; i++) {
        const etmax_transfer_job *job = &transfer->jobs[i];
        int64_t priced = price * job->before;
        int64_t profit = priced - unit * job->after;
        int64_t taken = -(int64_t)(profit > 0 && i < transfer->open); /* a mask */
        int64_t share = priced + (price - unit) * job->transit + unit * job->own - (profit & taken);
        profits += profit & taken;
        length += job->before & taken;
        critical = share > best_share ? i : critical;
        best_share = etmax_max(best_share, share);
    }
    const etmax_transfer_job *job = &transfer->jobs[critical];
    bool counted = critical < transfer->open && price * job->before > unit * job->after;
    int64_t time = price > unit ? transfer->period.opens : transfer->period.closes;
    return (trial){
        .price = price,
        .value = price * transfer->length + (unit - price) * time - unit * transfer->after +
                 profits + best_share,
        .slope = length + (counted ? 0 : job->before) + job->transit - time,
        .critical = critical,
    };
}

/* Where the tangents at two trials meet. No price gives less than they do there. */
static trial meet(trial low, trial high) {
    int64_t rise = low.value - high.value + high.slope * (high.price - low.price);
    int64_t step = rise / (high.slope - low.slope);
    return (trial){.price = low.price + etmax_max(step, 1), .value = low.value + low.slope * step};
}

etmax_transfer_bound etmax_bound_transfer(const etmax_transfer *transfer, int32_t price,
                                          int64_t enough, int64_t tolerance, int64_t *effort) {
    int64_t unit = INT64_C(1) << transfer->precision;
    int64_t dearest = transfer->is_last ? ETMAX_DEAREST_TRANSFER * unit : unit;
    int64_t step = etmax_max(unit / 16, 1);
    trial best = try_price(transfer, price);
    trial low = {.price = -1};
    trial high = {.price = -1};
    int trials = 1;
    for (trial latest = best;
         trials < MOST_TRIALS && latest.slope != 0 && etmax_divide_down(best.value, unit) > enough;
         trials++, step *= 3) {
        *(latest.slope < 0 ? &low : &high) = latest;
        int64_t next =
            etmax_max(0, etmax_min(latest.price + (latest.slope < 0 ? step : -step), dearest));
        if (low.price >= 0 && high.price >= 0) {
            trial least = meet(low, high);
            bool close = etmax_divide_down(best.value, unit) <=
                         etmax_divide_down(least.value, unit) + tolerance;
            next = close || least.price >= high.price ? latest.price : least.price;
        }
        if (next == latest.price) {
            break;
        }
        latest = try_price(transfer, next);
        best = latest.value < best.value ? latest : best;
    }
    *effort += 4 * (int64_t)trials * (transfer->count + 8);
    return (etmax_transfer_bound){etmax_divide_down(best.value, unit), (int32_t)best.price,
                                  best.critical};
}
