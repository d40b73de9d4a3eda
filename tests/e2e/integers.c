/* Holds every table of tables.h to a linear search of keys.hex. */
#include "tables.h"

#include "driver.h"

struct table {
    const char *name;
    int count;
    int (*lookup)(KEY_TYPE);
    KEY_TYPE (*key)(int);
};

#define TABLE(name, NAME, ignores_case) {#name, NAME##_COUNT, name##_lookup, name##_key},

static const struct table tables[] = {TABLES};
static const struct table *const end = tables + sizeof tables / sizeof *tables;
static KEY_TYPE numbers[sizeof keys / sizeof *keys];

static void probe(uint64_t bits)
{
    int position = key_count - 1;
    while (position >= 0 && numbers[position] != (KEY_TYPE)bits)
        position--;
    for (const struct table *table = tables; table < end; table++)
        require(table->lookup((KEY_TYPE)bits) == position, table->name, "wrong answer");
}

int main(void)
{
    static const uint64_t steps[] = {1, UINT64_C(4294967291), UINT64_C(4294967311)};
    load_keys();
    for (int i = 0; i < key_count; i++)
        numbers[i] = (KEY_TYPE)key_number(i);
    for (const struct table *table = tables; table < end; table++) {
        for (int i = 0; i < key_count; i++)
            require(table->lookup(numbers[i]) == i && table->key(i) == numbers[i], table->name,
                    "a key is lost");
        require(table->count == key_count && table->key(-1) == 0 && table->key(key_count) == 0,
                table->name, "wrong count");
    }
    for (int i = 0; i < key_count; i += key_stride()) {
        for (int bit = 0; bit < 64; bit++)
            probe(key_number(i) ^ UINT64_C(1) << bit);
        for (size_t step = 0; step < sizeof steps / sizeof *steps; step++) {
            probe(key_number(i) + steps[step]);
            probe(key_number(i) - steps[step]);
        }
    }
    probe(0);
    probe(UINT64_MAX);
    return 0;
}
