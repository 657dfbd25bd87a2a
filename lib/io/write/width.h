/* How many columns text takes in a terminal. */
#ifndef ETMAX_IO_WRITE_WIDTH_H
#define ETMAX_IO_WRITE_WIDTH_H

#include <stddef.h>
#include <stdint.h>

/* What a text's next character adds: 0, 1 or 2. `previous` starts as 0, and is updated. */
size_t etmax_next_width(uint32_t *previous, uint32_t character);

#endif
