/* Compiled for each fks_dict.h, with INTERN as the function's name. */
#include "intern.h"

#include "fks_dict.h"

struct interned INTERN(const struct stream *names) {
    struct fks_dict dict;
    uint64_t sum = 0;
    fks_dict_init(&dict, 1);
    for (size_t i = 0; i < names->count; i++) {
        const struct span *name = &names->spans[i];
        struct fks_dict_entry *entry;
        if (fks_dict_insert(&dict, names->text + name->offset, name->length, &entry) ==
            FKS_DICT_ADDED)
            entry->value = (void *)name;
        sum += entry ? ((const struct span *)entry->value)->offset : 0;
    }
    const struct interned result = intern_result(dict.count, sum);
    fks_dict_clear(&dict);
    return result;
}
