#include "bounds/general/cover.h"

#include <string.h>

#include "support/arith.h"

void etmax_cover_offer(etmax_cover *cover, int64_t work, int64_t cost) {
    if (work == 0) {
        return;
    }
    if (cover->count == ETMAX_COVER_JOBS) {
        cover->job[1].work += cover->job[0].work;
        cover->count--;
        memmove(cover->job, cover->job + 1, (size_t)cover->count * sizeof *cover->job);
    }
    int64_t rate = cost / work;
    int place = cover->count++;
    for (; place > 0 && cover->job[place - 1].rate < rate; place--) {
        cover->job[place] = cover->job[place - 1];
    }
    cover->job[place] = (struct etmax_cover_job){rate, work};
}

bool etmax_cover_reach(etmax_cover *cover, int64_t overrun) {
    while (cover->moved < overrun && cover->count > 0 && cover->budget >= 0) {
        struct etmax_cover_job *cheapest = &cover->job[cover->count - 1];
        int64_t part = etmax_min(cheapest->work, overrun - cover->moved);
        cover->budget -= cheapest->rate * part;
        cover->moved += part;
        cheapest->work -= part;
        cover->count -= cheapest->work == 0;
    }
    return cover->moved >= overrun && cover->budget >= 0;
}
