#include "table/words.h"

#include "fks.h"

/* A mispredicted branch costs about what 16 lookups spend on one more word. */
enum { KEYS_PER_LONG_KEY = 16 };

struct words words_of(const struct keyset *set, const struct keyword *key, size_t count)
{
    const struct fks_words ends = fks_read(key->text, key->length, 0, SIZE_MAX);
    struct words words = {.word = {ends.first, ends.last}};
    if (count > 2 && key->length >= 16) {
        words.word[2] = fks_load(key->text + 8, 8);
        words.word[3] = fks_load(key->text + key->length - 16, 8);
    }
    for (size_t i = 0; set->settings.ignore_case && i < MOST_WORDS; i++)
        words.word[i] = fks_fold_word(words.word[i]);
    words.head = (uint32_t)words.word[0];
    words.tail = (uint32_t)(words.word[1] >> 32);
    if (count == 1)
        words.word[0] = words.head | (uint64_t)words.tail << 32;
    return words;
}

bool words_cover_most(const struct keyset *set, size_t count)
{
    size_t longer = 0;
    for (size_t i = 0; i < set->count; i++)
        longer += set->keys[i].length > count * WORD_BYTES;
    return longer * KEYS_PER_LONG_KEY <= set->count;
}

size_t words_to_store(const struct keyset *set)
{
    if (set->longest <= WORD_BYTES)
        return 1;
    size_t count = 2;
    while (count < MOST_WORDS && !words_cover_most(set, count))
        count++;
    return count;
}
