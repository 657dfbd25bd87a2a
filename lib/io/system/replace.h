/* Writing a file so that a failure leaves the old one as it was. */
#ifndef ETMAX_IO_SYSTEM_REPLACE_H
#define ETMAX_IO_SYSTEM_REPLACE_H

#include "io/system/outlet.h"

/* Sends the same text each time. It keeps a failure of its own in the context, and returns false
 * then. */
typedef struct etmax_source {
    bool (*send)(void *context, etmax_outlet *outlet);
    void *context;
} etmax_source;

/* Returns an errno or 0; ECANCELED if the source has failed. */
int etmax_replace_file(const char *path, etmax_source source);

#endif
