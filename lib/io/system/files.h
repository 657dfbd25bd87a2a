/* What differs between POSIX and Windows in handling files. A function that returns an int, and
 * says nothing else, returns an errno or 0. None is cut short by a signal. */
#ifndef ETMAX_IO_SYSTEM_FILES_H
#define ETMAX_IO_SYSTEM_FILES_H

#include <stdbool.h>
#include <stdint.h>

enum { ETMAX_NO_DESCRIPTOR = -1 };

/* Like open(): binary, and closed in a child process. */
int etmax_open(const char *path, int flags, int permissions, int *descriptor);

/* Replaces a path, which is for free(), with that of the file it links to. If that stands for an
 * open file, as /dev/stdout does, gives a descriptor that writes where that one would. */
int etmax_follow_links(char **path, int *descriptor);

/* Whether it is a file on a disk, and no pipe, socket or device. */
bool etmax_is_plain_file(int descriptor);

/* Gives a fresh file the owner and the permissions of an old one. False if it would still not be
 * the same in its place: if the old one has other names, say. */
bool etmax_make_alike(int fresh, int old, const char *old_path);

/* Whether the process's limits let a file reach this length. */
bool etmax_may_write(uint64_t length);

int etmax_truncate(int descriptor, uint64_t length);

/* Waits until the contents are on the disk. */
int etmax_sync(int descriptor);

/* Puts a file in place of another in the same folder, if there is one. */
int etmax_rename(const char *from, const char *to);

void etmax_remove(const char *path);

#endif
