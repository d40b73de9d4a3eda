#include "base/base.h"

#include <string.h>

enum { LONGEST_WORD = 40 };

bool spelling_find(const char *word, const char *const *choices, size_t *index)
{
    for (*index = 0; choices[*index]; ++*index) {
        if (string_equal(word, choices[*index]))
            return true;
    }
    return false;
}

static size_t least(size_t a, size_t b)
{
    return a < b ? a : b;
}

/* Insertions, deletions, changes and swaps of neighbours. A change of case is free. */
static size_t distance(const char *a, size_t a_length, const char *b, size_t b_length)
{
    size_t cost[LONGEST_WORD + 1][LONGEST_WORD + 1];
    for (size_t i = 0; i <= a_length; i++) {
        for (size_t j = 0; j <= b_length; j++) {
            cost[i][j] = i + j;
            if (i == 0 || j == 0)
                continue;
            const size_t change = char_lower(a[i - 1]) != char_lower(b[j - 1]);
            cost[i][j] =
                least(cost[i - 1][j - 1] + change, least(cost[i - 1][j], cost[i][j - 1]) + 1);
            if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    }
    return cost[a_length][b_length];
}

const char *spelling_nearest(const char *word, const char *const *choices)
{
    const size_t length = strlen(word);
    const char *nearest = NULL;
    size_t to_beat = (length + 1) / 3 + 1;
    for (; *choices && length <= LONGEST_WORD; choices++) {
        const size_t other = strlen(*choices);
        const size_t cost =
            other <= LONGEST_WORD ? distance(word, length, *choices, other) : to_beat;
        if (cost < to_beat) {
            to_beat = cost;
            nearest = *choices;
        }
    }
    return nearest;
}

const char *spelling_list(const char *const *choices)
{
    struct text list = {0};
    for (size_t i = 0; choices[i]; i++)
        text_format(&list, "%s%s", i == 0 ? "" : choices[i + 1] ? ", " : " or ", choices[i]);
    return text_finish(&list);
}

const char *spelling_advice(const char *word, const char *const *choices)
{
    const char *nearest = spelling_nearest(word, choices);
    return nearest ? string_format("did you mean '%s'?", nearest)
                   : string_format("expected %s", spelling_list(choices));
}
