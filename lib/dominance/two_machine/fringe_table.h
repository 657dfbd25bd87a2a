/* A transposition table of refuted fringe nodes, for one thread. It forgets when entries collide.
 * Entries carry over to the questions that give the same pool. */
#ifndef ETMAX_DOMINANCE_TWO_MACHINE_FRINGE_TABLE_H
#define ETMAX_DOMINANCE_TWO_MACHINE_FRINGE_TABLE_H

#include "subproblem/two_machine/fringe.h"

/* Zeroed, it is empty and stores nothing. */
typedef struct etmax_fringe_table {
    struct etmax_fringe_entry *entries;
} etmax_fringe_table;

/* Allocates it, unless that is done, takes more than `bytes`, or fails. */
void etmax_fringe_table_reserve(etmax_fringe_table *table, size_t bytes);
void etmax_fringe_table_close(etmax_fringe_table *table);

bool etmax_fringe_table_refutes(const etmax_fringe_table *table, const etmax_fringe *fringe,
                                const etmax_fringe_node *node);
void etmax_fringe_table_store(etmax_fringe_table *table, const etmax_fringe *fringe,
                              const etmax_fringe_node *node);

#endif
