#include "model/unused_families.h"

#include "support/alloc.h"
#include "support/error.h"

enum { SMALL_TABLE = 256 /* families and rows */ };

/* Marks the families that stay. Returns whether any family or row would go. */
static bool mark_kept(const etmax_changeovers *table, bool keep_listed, bool *kept) {
    bool any_goes = false;
    for (int32_t machine = 0; machine < table->machines; machine++) {
        kept[table->present[machine]] = true;
    }
    for (size_t row = ETMAX_FIRST_LISTED_ROW; keep_listed && row < table->row_count; row++) {
        if (etmax_is_exception(table, row)) {
            kept[table->pairs[row].from] = kept[table->pairs[row].to] = true;
        } else {
            any_goes = true;
        }
    }
    for (int32_t family = 1; family <= table->families.count; family++) {
        kept[family] |= table->jobs[family] > 0;
        any_goes |= !kept[family];
    }
    return any_goes;
}

static void replace_table(etmax_instance *instance, etmax_changeovers *fewer) {
    for (int32_t job = 0; job < instance->jobs; job++) {
        if (instance->family[job] != ETMAX_NO_FAMILY) {
            const char *name =
                etmax_names_get(&instance->changeovers->families, instance->family[job] - 1);
            instance->family[job] = etmax_family_named(fewer, name);
        }
    }
    etmax_changeovers_free(instance->changeovers);
    instance->changeovers = fewer;
    instance->extent.longest_changeover = etmax_longest_changeover(fewer);
}

/* False when out of memory. */
static bool forget(etmax_instance *instance, bool keep_listed) {
    const etmax_changeovers *table = instance->changeovers;
    bool *kept = etmax_alloc_zeroed((size_t)table->families.count + 1, sizeof *kept);
    bool done = kept != NULL;
    if (kept && mark_kept(table, keep_listed, kept)) {
        etmax_changeovers *fewer = etmax_changeovers_copy(table, kept);
        done = fewer != NULL;
        if (fewer) {
            replace_table(instance, fewer);
        }
    }
    free(kept);
    return done;
}

static size_t size_of(const etmax_changeovers *table) {
    return (size_t)table->families.count + table->row_count;
}

void etmax_tidy_families(etmax_instance *instance) {
    if (size_of(instance->changeovers) >= SMALL_TABLE + instance->changeovers->next_tidying) {
        forget(instance, true);
        /* It takes time for each job too. */
        instance->changeovers->next_tidying =
            2 * size_of(instance->changeovers) + (size_t)instance->jobs / 8;
    }
}

etmax_code etmax_instance_forget_unused_families(etmax_instance *instance, etmax_error *error) {
    if (!instance) {
        return etmax_fail_null(error, "instance");
    }
    return !instance->changeovers || forget(instance, false) ? ETMAX_OK : etmax_fail_memory(error);
}
