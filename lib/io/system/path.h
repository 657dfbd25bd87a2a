#ifndef ETMAX_IO_SYSTEM_PATH_H
#define ETMAX_IO_SYSTEM_PATH_H

/* What follows a path's last slash. */
const char *etmax_file_name(const char *path);

/* For free(): `name` in the folder of `neighbour`, unless it is absolute. NULL when out of memory.
 */
char *etmax_path_beside(const char *neighbour, const char *name);

#endif
