/* The searches show a test what they rule out, so that it can hold each step against a schedule
 * that it knows. Without an observer this costs one comparison. */
#ifndef ETMAX_BNB_OBSERVER_H
#define ETMAX_BNB_OBSERVER_H

/* What has happened, with the types of its subject and its detail. */
typedef enum etmax_event {
    ETMAX_QUADRANT_REFUTED, /* etmax_point, in the axes of etmax_in_axes(); etmax_rule_set */
    ETMAX_BOUND_RAISED,     /* int64_t */
    ETMAX_PREFIX_PRUNED,    /* a sequence, and the int32_t length of its start */
    ETMAX_PREFIX_DOMINATED, /* the same, by exchanging the last two jobs of that start */
    ETMAX_TASKS_REFUTED,    /* etmax_machine */
    ETMAX_SEGMENT_NARROWED, /* etmax_f2_node, and the etmax_rule of the bound */
    ETMAX_SEGMENT_REFUTED,  /* etmax_segment */
    ETMAX_CUT_ENTERED,      /* etmax_cut, etmax_inference */
    ETMAX_CUT_NARROWED,     /* etmax_cut, and a bool that is false if nothing is left */
    ETMAX_CORE_NARROWED,    /* etmax_fm_node, and a bool likewise */
    ETMAX_CORE_REFUTED,     /* etmax_tree, etmax_level */
    ETMAX_STATE_EXPANDED,   /* etmax_lattice, and the layer and index as two int32_t */
    ETMAX_LATTICE_BUILT     /* etmax_lattice */
} etmax_event;

struct etmax_worker;

typedef struct etmax_observer {
    void (*see)(void *context, const struct etmax_worker *worker, etmax_event event,
                const void *subject, const void *detail);
    void *context;
} etmax_observer;

#endif
