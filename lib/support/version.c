#include <etmax/common.h>

#define TEXT(number) #number
#define VERSION(major, minor, patch) TEXT(major) "." TEXT(minor) "." TEXT(patch)

const char *etmax_version(void) {
    return VERSION(ETMAX_VERSION_MAJOR, ETMAX_VERSION_MINOR, ETMAX_VERSION_PATCH);
}
