/* The readers of the two formats. They fill the package's book. */
#ifndef EXAMPLES_WORKBOOK_FORMATS_H
#define EXAMPLES_WORKBOOK_FORMATS_H

#include "package.h"

void read_xlsx(package *parts);
void read_ods(package *parts);

#endif
