/* A program for release 1.2, which calls each function that it added. */
#include <etmax/etmax.h>
#include <stdio.h>
#include <stdlib.h>

#define EXPECT(condition) expect(condition, __LINE__)
#define CALL(function, ...) expect(function(__VA_ARGS__, &error) == ETMAX_OK, __LINE__)

static etmax_error error = ETMAX_ERROR_INIT;

static void expect(bool met, int line) {
    if (!met) {
        fprintf(stderr, "line %d does not hold; the latest error is '%s'\n", line, error.message);
        exit(EXIT_FAILURE);
    }
}

int main(void) {
    etmax_instance *shop = NULL;
    CALL(etmax_instance_create, 0, 1, NULL, NULL, &shop);
    CALL(etmax_instance_set_changeover, shop, 0, "red", "blue", 4);
    CALL(etmax_instance_forget_unused_families, shop);
    EXPECT(etmax_instance_changeover(shop, 0, "red", "blue") == 0);
    etmax_instance_free(shop);
    return EXIT_SUCCESS;
}
