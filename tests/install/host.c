/* A host with a function of the library's name, which the plugin must not bind to. */
#include <etmax/etmax.h>

size_t plugin_machines(void);

size_t etmax_instance_machines(const etmax_instance *instance) {
    return instance ? 1 : 0;
}

int main(void) {
    return plugin_machines() == 3 ? 0 : 1;
}
