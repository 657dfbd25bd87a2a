#include "bounds/general/tours.h"

#include "support/alloc.h"
#include "support/bits.h"

enum { MOST_ENTRIES = 1 << 20 };

static int64_t *entry(const etmax_tours *tours, int32_t machine, unsigned set, int32_t from,
                      int32_t to) {
    return &tours->length[etmax_tour_index(tours, machine, set, from, to)];
}

/* The tours through no family, by Floyd and Warshall. */
static void find_shortest_paths(etmax_tours *tours, const etmax_fm_shop *shop,
                                const etmax_families *families, int32_t machine) {
    int32_t count = families->count;
    for (int32_t from = 0; from <= count; from++) {
        for (int32_t to = 0; to <= count; to++) {
            bool change = from != to && from < count && to < count;
            etmax_changeover step = {NULL, NULL};
            if (change) {
                step = etmax_changeover_of(shop->changeovers, families->number[from],
                                           families->number[to]);
            }
            *entry(tours, machine, 0, from, to) = etmax_changeover_on(step, machine);
        }
    }
    for (int32_t via = 0; via < count; via++) {
        for (int32_t pair = 0; pair < count * count; pair++) {
            int64_t *path = entry(tours, machine, 0, pair / count, pair % count);
            *path = etmax_min(*path, etmax_tour(tours, machine, 0, pair / count, via) +
                                         etmax_tour(tours, machine, 0, via, pair % count));
        }
    }
}

/* By Held and Karp: some family of the set comes first. */
static int64_t shortest_tour(const etmax_tours *tours, int32_t machine, unsigned set, int32_t from,
                             int32_t to) {
    int64_t least = INT64_MAX;
    for (unsigned rest = set; rest; rest &= rest - 1) {
        int32_t next = etmax_lowest_bit(rest);
        least = etmax_min(least, etmax_tour(tours, machine, 0, from, next) +
                                     etmax_tour(tours, machine, set & ~(1U << next), next, to));
    }
    return least;
}

bool etmax_tours_open(etmax_tours *tours, const etmax_fm_shop *shop, const etmax_families *families,
                      int32_t most_families, etmax_meter meter) {
    int32_t count = families->count;
    *tours = (etmax_tours){count, NULL};
    if (count > etmax_min(most_families, ETMAX_MOST_TOUR_FAMILIES) ||
        etmax_tour_index(tours, shop->machines, 0, 0, 0) > MOST_ENTRIES) {
        return true;
    }
    tours->length =
        etmax_alloc(etmax_tour_index(tours, shop->machines, 0, 0, 0), sizeof *tours->length);
    bool made = tours->length != NULL;
    for (int32_t machine = 0; made && machine < shop->machines; machine++) {
        find_shortest_paths(tours, shop, families, machine);
        for (unsigned set = 1; set < 1U << count; set++) {
            for (int32_t pair = 0; pair < (count + 1) * (count + 1); pair++) {
                int32_t from = pair / (count + 1);
                int32_t to = pair % (count + 1);
                *entry(tours, machine, set, from, to) =
                    shortest_tour(tours, machine, set, from, to);
            }
        }
        made = etmax_charge(meter, (int64_t)etmax_tour_index(tours, count, 0, 0, 0));
    }
    return made;
}

void etmax_tours_close(etmax_tours *tours) {
    free(tours->length);
}
