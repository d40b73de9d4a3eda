/* fks_dict.h on each target: the same hash everywhere, and a round trip. */
#include "fks_dict.h"

int main(void)
{
    static const char name[] = "a name of several digits: \377";
    struct fks_dict dict;
    struct fks_dict_entry *entry;
    bool ok = true;
    fks_dict_init(&dict, 1);
    for (size_t length = 0; length < sizeof name; length++)
        ok = fks_dict_insert(&dict, name, length, &entry) == FKS_DICT_ADDED && ok;
    ok = ok && fks_dict_delete(&dict, name, 3) && !fks_dict_find(&dict, name, 3) &&
         fks_dict_find(&dict, name, sizeof name - 1) == entry &&
         entry->hash == UINT64_C(2808679987);
    fks_dict_clear(&dict);
    return ok ? 0 : 1;
}
