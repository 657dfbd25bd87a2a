/* A plugin with a copy of the library of its own. */
#include <etmax/etmax.h>

__attribute__((visibility("default"))) size_t plugin_machines(void);

size_t plugin_machines(void) {
    etmax_instance *shop = NULL;
    (void)etmax_instance_create(0, 3, NULL, NULL, &shop, NULL);
    size_t machines = etmax_instance_machines(shop);
    etmax_instance_free(shop);
    return machines;
}
