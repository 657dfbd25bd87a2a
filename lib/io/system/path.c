#include "io/system/path.h"

#include <string.h>

#include "support/alloc.h"

#ifdef _WIN32
#define SEPARATORS "/\\:"
#else
#define SEPARATORS "/"
#endif

const char *etmax_file_name(const char *path) {
    const char *name = path + strlen(path);
    while (name > path && !strchr(SEPARATORS, name[-1])) {
        name--;
    }
    return name;
}

char *etmax_path_beside(const char *neighbour, const char *name) {
    size_t folder = name[0] == '/' ? 0 : (size_t)(etmax_file_name(neighbour) - neighbour);
    size_t size = strlen(name) + 1;
    char *path = etmax_alloc(folder + size, 1);
    if (path) {
        memcpy(path, neighbour, folder);
        memcpy(path + folder, name, size);
    }
    return path;
}
