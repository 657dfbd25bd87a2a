/* The depth-first search of the published method, which places jobs from the front. */
#ifndef ETMAX_BNB_PAPER_TREE_H
#define ETMAX_BNB_PAPER_TREE_H

#include "bnb/engine.h"

/* Searches until the engine stops it. Children come in the order of `guide`, a sequence of all
 * jobs that begins with the fixed prefix. False when out of memory. */
bool etmax_paper_search(etmax_worker *worker, const int32_t *guide);

#endif
