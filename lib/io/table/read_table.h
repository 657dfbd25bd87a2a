/* Reading a table of jobs, in stages. Each has its own state, and only reads earlier results.
 *
 *   cells    cell.c splits lines; header.c finds the delimiter and where the table starts
 *   table    records.c yields the rows; table.c reads the headings; sample.c looks below them
 *   roles    choose_roles.c decides which column is what, by the table of roles in roles.c
 *   values   jobs.c goes through the rows: rows.c picks the jobs, and values.c reads their numbers
 *
 * The table stage does not depend on the roles or on how its grid was found. */
#ifndef ETMAX_IO_TABLE_READ_TABLE_H
#define ETMAX_IO_TABLE_READ_TABLE_H

#include "io/reader.h"

etmax_code etmax_read_table(const etmax_reading *reading, etmax_instance **instance);

#endif
