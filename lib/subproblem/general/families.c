#include "subproblem/general/families.h"

#include "support/alloc.h"

static bool number_families(etmax_families *families, const etmax_fm_shop *shop) {
    int32_t *seen = etmax_alloc_zeroed((size_t)shop->changeovers->families.count + 1, sizeof *seen);
    for (int32_t job = 0; seen && job < shop->jobs; job++) {
        int32_t number = shop->family[job];
        if (seen[number] == 0) {
            families->number[families->count] = number;
            seen[number] = ++families->count;
        }
        families->index[job] = seen[number] - 1;
    }
    free(seen);
    return families->count > 0;
}

static void find_entries(etmax_families *families, const etmax_fm_shop *shop, int32_t to,
                         bool compared) {
    const etmax_instance *instance = shop->instance;
    int64_t *shortest = families->shortest_entry + etmax_row(shop, to);
    int64_t *longest = families->longest_entry + etmax_row(shop, to);
    int32_t first = etmax_family_after(instance, etmax_last_of_prefix(instance));
    etmax_changeover from_first =
        etmax_changeover_of(shop->changeovers, first, families->number[to]);
    for (int32_t machine = 0; machine < shop->machines; machine++) {
        shortest[machine] = compared ? instance->extent.longest_changeover : 0;
        longest[machine] = compared ? etmax_changeover_on(from_first, machine)
                                    : instance->extent.longest_changeover;
    }
    for (int32_t from = 0; compared && from < families->count; from++) {
        etmax_changeover changeover =
            etmax_changeover_of(shop->changeovers, families->number[from], families->number[to]);
        for (int32_t machine = 0; machine < shop->machines; machine++) {
            int64_t time = etmax_changeover_on(changeover, machine);
            shortest[machine] = from == to ? shortest[machine] : etmax_min(shortest[machine], time);
            longest[machine] = etmax_max(longest[machine], time);
        }
    }
}

bool etmax_families_open(etmax_families *families, const etmax_fm_shop *shop, int32_t most_compared,
                         etmax_meter meter) {
    *families = (etmax_families){
        .index = etmax_alloc((size_t)shop->jobs, sizeof(int32_t)),
        .number = etmax_alloc((size_t)shop->jobs, sizeof(int32_t)),
    };
    if (!families->index || !families->number || !number_families(families, shop)) {
        return false;
    }
    families->shortest_entry = etmax_alloc(etmax_row(shop, families->count), sizeof(int64_t));
    families->longest_entry = etmax_alloc(etmax_row(shop, families->count), sizeof(int64_t));
    bool made = families->shortest_entry && families->longest_entry;
    bool compared = families->count <= most_compared;
    int64_t effort = (int64_t)shop->machines * (compared ? families->count : 1);
    for (int32_t family = 0; made && family < families->count; family++) {
        find_entries(families, shop, family, compared);
        made = etmax_charge(meter, effort);
    }
    return made;
}

void etmax_families_close(etmax_families *families) {
    free(families->index);
    free(families->number);
    free(families->shortest_entry);
    free(families->longest_entry);
}
