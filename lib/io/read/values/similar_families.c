#include "io/read/values/similar_families.h"

enum { LONGEST_KEY = 128, LONGEST_CHARACTER = 4 };

/* The name in small letters, without spaces or a closing point. Returns the length, or 0 for a name
 * that is too long to compare. */
static size_t key_of(etmax_text name, char key[LONGEST_KEY]) {
    size_t length = 0;
    name.end -= name.end[-1] == '.';
    while (name.at < name.end) {
        if (length + LONGEST_CHARACTER > LONGEST_KEY) {
            return 0;
        }
        uint32_t character = etmax_fold_case(etmax_take_character(&name));
        length += etmax_is_blank(character) ? 0 : etmax_encode_character(character, key + length);
    }
    return length;
}

etmax_code etmax_note_similar_families(const etmax_reading *reading, const etmax_names *families) {
    etmax_names keys = {0};
    etmax_code code = ETMAX_OK;
    bool noted = false;
    for (int32_t family = 0; !code && !noted && family < families->count; family++) {
        char key[LONGEST_KEY];
        etmax_text name = etmax_text_of(etmax_names_get(families, family));
        size_t length = key_of(name, key);
        if (length == 0) { /* a key of its own, as no other has a space */
            length = (size_t)snprintf(key, sizeof key, " %d", family);
        }
        int32_t first = etmax_names_add(&keys, key, length);
        if (first == ETMAX_NO_NAME) {
            code = etmax_fail_memory(reading->error);
        } else if (first != family) {
            etmax_note(reading->reader, "took '%s' and '%s' as different families",
                       etmax_excerpt_of(etmax_text_of(etmax_names_get(families, first))).text,
                       etmax_excerpt_of(name).text);
            noted = true;
        }
    }
    etmax_names_clear(&keys);
    return code;
}
