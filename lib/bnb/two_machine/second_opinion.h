/* second_opinion: a short list that holds out against the two-machine search also goes to the
 * general one. Its lattice needs neither narrow windows nor distinct jobs, and is not hurt by
 * chains of critical jobs. */
#ifndef ETMAX_BNB_TWO_MACHINE_SECOND_OPINION_H
#define ETMAX_BNB_TWO_MACHINE_SECOND_OPINION_H

#include "bnb/general/decide.h"

/* A zeroed one is ready for use. It allocates when it is first needed. */
typedef struct etmax_second_opinion {
    bool is_open;
    bool has_helped;  /* with the latest question that it got */
    bool has_refuted; /* the latest question; whoever asks another must clear this */
    etmax_fm_shared shared;
    etmax_fm_decider decider;
} etmax_second_opinion;

void etmax_second_opinion_close(etmax_second_opinion *opinion);

/* For a question that has stayed undecided within this budget. */
etmax_answer etmax_ask_second_opinion(etmax_second_opinion *opinion, etmax_worker *worker,
                                      etmax_point limits, uint64_t budget);

/* As in etmax_oracle. */
bool etmax_second_opinion_refutes_diagonal(etmax_second_opinion *opinion, etmax_point limits,
                                           int64_t length, uint64_t budget);

#endif
