#ifndef ETMAX_SUPPORT_SORT_H
#define ETMAX_SUPPORT_SORT_H

#include <stdbool.h>
#include <stdint.h>

/* Sorts the items by rising key[item], in linear time. Equal keys keep their order, so sorting by
 * a minor key first breaks ties. Allocates; false, with the items unchanged, if that fails. */
bool etmax_sort(int32_t *items, int32_t count, const int64_t *key);

#endif
