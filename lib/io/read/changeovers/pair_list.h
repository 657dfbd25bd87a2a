/* Changeovers as a list, with a row for each pair of families and perhaps each machine. */
#ifndef ETMAX_IO_READ_CHANGEOVERS_PAIR_LIST_H
#define ETMAX_IO_READ_CHANGEOVERS_PAIR_LIST_H

#include "io/read/changeovers/draft.h"

etmax_code etmax_read_pair_list(etmax_draft *draft);

#endif
