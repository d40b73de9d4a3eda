/* fks_dict.h against an array, with allocations that fail at random. */
#include "table/table.h"
#include "unit.h"

#include <stdlib.h>
#include <string.h>

enum { NAMES = 1500, OPERATIONS = 300000 };

static struct random chance;
static size_t live_blocks, failures;

static void *unreliable_malloc(size_t size)
{
    if (random_below(&chance, 4) == 0) {
        failures++;
        return NULL;
    }
    live_blocks++;
    return malloc(size);
}

static void counted_free(void *block)
{
    live_blocks--;
    free(block);
}

#define FKS_DICT_MALLOC unreliable_malloc
#define FKS_DICT_FREE counted_free
#include "fks_dict.h"

/* The model: every name that is ever used, and its entry while it should be present. */
static struct name {
    char bytes[40];
    size_t length;
    struct fks_dict_entry *entry;
} names[NAMES];

/* Runs of NULs, the empty one too, then names that share a long prefix. */
static void make_names(void)
{
    for (size_t i = 0; i < NAMES; i++) {
        const int width = (int)(i % 30);
        names[i] = (struct name){.length = i};
        if (i >= 30)
            names[i].length = (size_t)snprintf(names[i].bytes, 40, "\xff%*zu", width, i);
    }
}

static bool insert(struct fks_dict *dict, struct name *name)
{
    struct fks_dict_entry *entry;
    const size_t before = failures;
    const enum fks_dict_status status = fks_dict_insert(dict, name->bytes, name->length, &entry);
    if (name->entry)
        return status == FKS_DICT_PRESENT && entry == name->entry;
    if (failures > before)
        return status == FKS_DICT_NO_MEMORY && !entry;
    if (status != FKS_DICT_ADDED || entry->value)
        return false;
    entry->value = name;
    name->entry = entry;
    return true;
}

static bool erase(struct fks_dict *dict, struct name *name)
{
    const bool was_there = name->entry != NULL;
    name->entry = NULL;
    return fks_dict_delete(dict, name->bytes, name->length) == was_there;
}

static void expect_same_contents(const struct fks_dict *dict)
{
    size_t present = 0, visited = 0;
    for (size_t i = 0; i < NAMES; i++)
        present += names[i].entry != NULL;
    for (const struct fks_dict_entry *entry = NULL; (entry = fks_dict_next(dict, entry));) {
        const struct name *name = entry->value;
        if (name->entry != entry || entry->length != name->length ||
            memcmp(fks_dict_key(entry), name->bytes, name->length + 1) != 0)
            ck_abort_msg("a wrong entry");
        visited++;
    }
    ck_assert(visited == present && dict->count == present && present <= dict->bucket_count);
}

START_TEST(the_dictionary_agrees_with_a_model)
{
    struct fks_dict dict;
    chance.state = (uint64_t)_i;
    make_names();
    fks_dict_init(&dict, (uint64_t)_i);
    for (uint64_t step = 1; step <= OPERATIONS; step++) {
        struct name *name = &names[random_below(&chance, NAMES)];
        const uint64_t tide = step / 10000 % 5; /* from only inserting to only deleting */
        const bool agrees =
            random_below(&chance, 4) >= tide ? insert(&dict, name) : erase(&dict, name);
        name = &names[random_below(&chance, NAMES)];
        if (!agrees || fks_dict_find(&dict, name->bytes, name->length) != name->entry)
            ck_abort_msg("they part at step %u", (unsigned)step);
        if (step % 1000 == 0 || step < 1000)
            expect_same_contents(&dict);
        if (step % 75000 == 0) {
            fks_dict_clear(&dict);
            make_names();
            ck_assert_uint_eq(live_blocks, 0);
        }
    }
    ck_assert_uint_gt(failures, 0);
}
END_TEST

/* Its keys are on the heap with no room around them, for the sanitizers. */
static enum fks_dict_status insert_changed_run(struct fks_dict *dict, size_t length, size_t changed)
{
    struct fks_dict_entry *entry;
    enum fks_dict_status status;
    char *key = length > 0 ? calloc(length, 1) : NULL;
    if (length > 0 && !key)
        abort();
    if (changed < length)
        key[changed] = '\x80';
    do
        status = fks_dict_insert(dict, key, length, &entry);
    while (status == FKS_DICT_NO_MEMORY);
    free(key);
    return status;
}

/* With constants of 0 all keys share a chain, so only the comparison tells them apart. */
START_TEST(every_byte_is_compared)
{
    struct fks_dict dict = {0};
    for (int round = 0; round < 2; round++) {
        for (size_t length = 0; length <= 42; length++) {
            for (size_t changed = 0; changed <= length; changed++)
                ck_assert_int_eq(insert_changed_run(&dict, length, changed),
                                 round == 0 ? FKS_DICT_ADDED : FKS_DICT_PRESENT);
        }
    }
    fks_dict_clear(&dict);
}
END_TEST

START_TEST(the_arithmetic_is_mod_the_prime)
{
    __extension__ typedef unsigned __int128 wide;
    for (int i = 0; i < 10000; i++) {
        uint64_t n[3];
        for (int j = 0; j < 3; j++)
            n[j] =
                i >> j & 1 ? FKS_DICT_PRIME - random_below(&chance, 2) : random_next(&chance) >> 3;
        ck_assert_uint_eq(fks_dict_multiply_add(n[0], n[1], n[2]),
                          (uint64_t)(((wide)n[0] * n[1] + n[2]) % FKS_DICT_PRIME));
    }
}
END_TEST

void add_dictionary_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_dictionary_agrees_with_a_model, 0, 4);
    tcase_add_test(tests, every_byte_is_compared);
    tcase_add_test(tests, the_arithmetic_is_mod_the_prime);
}
