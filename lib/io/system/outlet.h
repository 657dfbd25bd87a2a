/* Where text goes: a descriptor, a stream, or memory. */
#ifndef ETMAX_IO_SYSTEM_OUTLET_H
#define ETMAX_IO_SYSTEM_OUTLET_H

#include <stdint.h>
#include <stdio.h>

#include "io/system/files.h"

typedef struct etmax_outlet {
    int descriptor; /* or ETMAX_NO_DESCRIPTOR, for the stream */
    FILE *stream;   /* or NULL, for the memory */
    char *memory;   /* takes as much as fits */
    size_t capacity;
    uint64_t length; /* of all that was sent */
    int failure;     /* the errno of the first write that failed, or 0 */
} etmax_outlet;

/* Flushes the stream if the text is to go past its buffer. */
etmax_outlet etmax_stream_outlet(FILE *stream);

/* Does nothing after a failure. */
void etmax_send(etmax_outlet *outlet, const char *bytes, size_t count);

void etmax_flush_stream(etmax_outlet *outlet);

#endif
