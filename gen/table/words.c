#include "table/words.h"

#include "fks.h"

/*
 * Finding a long keyword mispredicts a branch, which costs what this many lookups spend on one more
 * word. A table by length is small, so a word costs it less.
 */
enum { KEYS_PER_LONG_KEY = 16, KEYS_PER_LONG_KEY_BY_LENGTH = 40 };

bool words_load(const struct keyset *set, struct reading reading, size_t size)
{
    if (size > 1 && size > set->longest)
        return false;
    return set->shortest < 2 * size || (size == 4 && reading.count == 1);
}

static void mix(struct words *words, const struct keyset *set, const struct keyword *key,
                struct reading reading)
{
    const char *end = key->text + key->length;
    words->tail = 0;
    for (size_t size = 1; size <= 4 && size <= key->length; size *= 2) {
        if (words_load(set, reading, size))
            words->tail ^= (uint32_t)fks_load(end - size, size);
    }
    words->word[1] = words->tail ^ (key->length < WORD_BYTES ? 0 : fks_load(end - 8, 8));
}

struct words words_of(const struct keyset *set, const struct keyword *key, struct reading reading)
{
    const struct fks_words ends = fks_read(key->text, key->length, 0, SIZE_MAX);
    struct words words = {.word = {ends.first, ends.last}};
    if (reading.count > 2 && key->length >= 16) {
        words.word[2] = fks_load(key->text + 8, 8);
        words.word[3] = fks_load(key->text + key->length - 16, 8);
    }
    for (size_t i = 0; set->settings.ignore_case && i < MOST_WORDS; i++)
        words.word[i] = fks_fold_word(words.word[i]);
    words.head = (uint32_t)words.word[0];
    words.tail = (uint32_t)(words.word[1] >> 32);
    if (reading.mixes)
        mix(&words, set, key, reading);
    if (reading.count == 1)
        words.word[0] = words.head | (uint64_t)words.tail << 32;
    return words;
}

static bool cover_most(const struct keyset *set, size_t count, bool by_length)
{
    size_t longer = 0;
    for (size_t i = 0; i < set->count; i++)
        longer += set->keys[i].length > count * WORD_BYTES;
    return longer * (by_length ? KEYS_PER_LONG_KEY_BY_LENGTH : KEYS_PER_LONG_KEY) <= set->count;
}

/* Text holds the bytes as they are, and so must words whose case is to be ignored. */
struct reading words_plan(const struct keyset *set, bool is_fitted, bool by_length)
{
    struct reading reading = {.count = is_fitted && set->longest <= WORD_BYTES ? 1 : 2};
    while (is_fitted && reading.count < MOST_WORDS && !cover_most(set, reading.count, by_length))
        reading.count++;
    reading.may_mix = is_fitted && !set->settings.ignore_case && set->shortest < WORD_BYTES;
    return reading;
}

size_t words_front(struct reading reading)
{
    return (reading.count + 1) / 2 * WORD_BYTES;
}
