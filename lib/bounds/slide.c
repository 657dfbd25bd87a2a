#include "bounds/slide.h"

static int64_t delay_at(etmax_slide slide, int64_t earliness) {
    return slide.weight > 0 ? earliness / slide.weight - slide.low / slide.weight : 0;
}

/* Each of the next two is linear in the earliness but for rounding. So its extreme is at one end of
 * the range, or passes that by 1. */

static int64_t most_ahead(etmax_slide slide, int64_t weight) {
    if (slide.weight == 0 || slide.weight == weight) {
        return slide.high / weight - delay_at(slide, slide.high);
    }
    return etmax_max(slide.low / weight, slide.high / weight - delay_at(slide, slide.high)) + 1;
}

static int64_t most_behind(const etmax_instance *instance, etmax_slide slide, int64_t weight) {
    int64_t rate = instance->tardiness_weight * weight;
    int64_t at_low = (slide.cost - instance->earliness_weight * slide.low) / rate;
    int64_t at_high = (slide.cost - instance->earliness_weight * slide.high) / rate;
    if (slide.weight == 0) {
        return at_low;
    }
    if (etmax_weights_match(instance, slide.weight, weight)) {
        return slide.cost / rate - slide.low / slide.weight;
    }
    return etmax_max(at_low, at_high + delay_at(slide, slide.high)) + 1;
}

/* No window opens later than at the range's start, so none needs to stay open past the span. */
etmax_window etmax_sliding_window(const etmax_instance *instance, int32_t job, etmax_slide slide) {
    etmax_terms terms = etmax_terms_of(instance, job);
    etmax_window window = {0, etmax_span(instance)};
    if (terms.early_weight > 0) {
        window.opens = etmax_max(0, etmax_due_window(instance, job).opens -
                                        most_ahead(slide, terms.early_weight));
    }
    if (terms.late_weight > 0) {
        window.closes = etmax_min(
            window.closes, instance->due[job] + most_behind(instance, slide, terms.late_weight));
    }
    if (terms.deadline != ETMAX_NO_DEADLINE) {
        window.closes = etmax_min(window.closes, terms.deadline + delay_at(slide, slide.high));
    }
    return window;
}
