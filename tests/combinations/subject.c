/* Holds every function of a table to a plain search of its model. */
#include "subject.h"

#include "model.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { PADDING = 16, TAIL = 20 };

struct match {
    int64_t position;
    size_t length;
};

static const struct model *model;
static const struct subject *subject;
static uint32_t table_number;
static enum condition false_condition;

static void expect(const char *what, struct query query, int64_t got, int64_t wanted)
{
    if (got == wanted)
        return;
    fprintf(stderr, "t%" PRIu32 ": %s is %" PRId64 ", not %" PRId64 ", for ", table_number, what,
            got, wanted);
    for (size_t i = 0; i < query.len; i++)
        fprintf(stderr, "\\x%02x", (unsigned)(unsigned char)query.s[i]);
    fprintf(stderr, " (%zu bytes) or the number %" PRIu64 "\n", query.len, query.number);
    exit(1);
}

static bool exists(const struct spelling *spelling)
{
    return model->keywords[spelling->keyword].condition != false_condition;
}

static const struct spelling *search(const char *s, size_t len, uint64_t number)
{
    const struct spelling *found = model_search(model, s, len, number);
    return found && exists(found) ? found : NULL;
}

static int64_t position_of(const struct spelling *spelling)
{
    return spelling ? model->first_position + (int64_t)spelling->keyword : model->not_found;
}

static int value_of(const struct spelling *spelling)
{
    if (spelling && exists(spelling) && !model->keywords[spelling->keyword].omits_value)
        return (int)spelling->keyword + 1;
    return model->has_default ? DEFAULT_VALUE : 0;
}

/* A copy on the heap, followed by `extra` bytes of `fill` and no other room. NULL if empty. */
static char *exact_copy(struct query query, size_t extra, char fill)
{
    if (query.len + extra == 0)
        return NULL;
    char *copy = malloc(query.len + extra);
    if (!copy)
        abort();
    memset(copy, fill, query.len + extra);
    if (query.len > 0)
        memcpy(copy, query.s, query.len);
    return copy;
}

static bool is_letter_up_to(char c, char last)
{
    return (c >= 'a' && c <= last) || (model->ignore_case && c >= 'A' && c <= last - 'a' + 'A');
}

static bool is_word(char c)
{
    const bool is_lower = is_letter_up_to(c, 'z');
    if (model->word == LOWER_WORD)
        return is_lower || c == '-';
    if (model->word == WIDE_WORD)
        return (unsigned char)c >= ' ' && c != 0x7f;
    return is_lower || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
}

static bool starts_word(char c)
{
    return model->has_word_start ? is_letter_up_to(c, 'm') || c == '<' : is_word(c);
}

static struct match plain_scan(const char *s, size_t len)
{
    size_t n = 0;
    while (n < len && (n == 0 ? starts_word(s[n]) : is_word(s[n])))
        n++;
    return (struct match){position_of(search(s, n, 0)), n};
}

static struct match plain_prefix(const char *s, size_t len)
{
    const struct spelling *best = NULL;
    for (size_t i = 0; i < model->spelling_count; i++) {
        const struct spelling *each = &model->spellings[i];
        const size_t n = each->length;
        if (!exists(each) || !model_starts_with(model, s, len, each) || (best && n < best->length))
            continue;
        if (!model->has_whole_words || n == 0 || n >= len || !is_word(s[n - 1]) || !is_word(s[n]))
            best = each;
    }
    return (struct match){position_of(best), best ? best->length : 0};
}

static void expect_match(const char *what, struct query query, int position, const size_t *length,
                         struct match wanted)
{
    expect(what, query, position, wanted.position);
    expect("the length", query, (int64_t)*length, (int64_t)wanted.length);
}

static void probe_text(struct query query, const char *terminated)
{
    size_t n[5] = {SIZE_MAX, SIZE_MAX, SIZE_MAX, SIZE_MAX, SIZE_MAX};
    if (subject->word_length)
        expect("word_length", query, (int64_t)subject->word_length(query.s, query.len),
               (int64_t)plain_scan(query.s, query.len).length);
    if (subject->scan)
        expect_match("scan", query, subject->scan(query.s, query.len, &n[0]), &n[0],
                     plain_scan(query.s, query.len));
    if (subject->scan_str)
        expect_match("scan_str", query, subject->scan_str(terminated, &n[1]), &n[1],
                     plain_scan(terminated, strlen(terminated)));
    if (subject->scan_padded) {
        char *padded = exact_copy((struct query){terminated, query.len + 1, 0}, PADDING, 'a');
        expect_match("scan_padded", query, subject->scan_padded(padded, &n[4]), &n[4],
                     plain_scan(query.s, query.len));
        free(padded);
    }
    if (subject->prefix)
        expect_match("prefix", query, subject->prefix(query.s, query.len, &n[2]), &n[2],
                     plain_prefix(query.s, query.len));
    if (subject->prefix_str)
        expect_match("prefix_str", query, subject->prefix_str(terminated, &n[3]), &n[3],
                     plain_prefix(terminated, strlen(terminated)));
}

/* Other text may get the position of any keyword. */
static void probe_candidate(struct query query, const struct spelling *found)
{
    const int64_t got = subject->candidate(query), index = got - model->first_position;
    if (found || index < 0 || index >= (int64_t)model->keyword_count)
        expect("candidate", query, got, position_of(found));
}

static void probe(const char *s, size_t len, uint64_t number)
{
    static unsigned char junk;
    struct query query = {s, len, model_narrow(model, number)};
    const struct spelling *found = search(s, len, query.number);
    char *exact = exact_copy(query, 0, 0), *terminated = exact_copy(query, 1, 0);
    char *padded = exact_copy(query, PADDING, (char)(junk += 37));
    query.s = exact;
    if (subject->lookup)
        expect("lookup", query, subject->lookup(query), position_of(found));
    if (subject->candidate)
        probe_candidate(query, found);
    if (subject->lookup_padded)
        expect("lookup_padded", query, subject->lookup_padded(padded, len), position_of(found));
    if (subject->value)
        expect("value", query, subject->value(query), value_of(found));
    if (subject->find)
        expect("find", query, subject->find(query), found ? (int64_t)found->keyword + 1 : 0);
    if (subject->lookup_str)
        expect("lookup_str", query, subject->lookup_str(terminated),
               position_of(search(terminated, strlen(terminated), 0)));
    probe_text(query, terminated);
    free(exact);
    free(terminated);
    free(padded);
}

/* The spelling with a byte changed, cut short, and followed by more text. */
static void probe_near_text(const struct spelling *spelling)
{
    static const char flips[] = "\x01\x20\x80", tails[] = {'a', '\0', '\n'};
    const size_t length = spelling->length;
    char s[MOST_BYTES + TAIL] = {0};
    probe(s, length, 0); /* NULs, whose x is that of an empty slot */
    memcpy(s, spelling->bytes, length);
    for (size_t i = 0; i < length; i += i < 34 || i + 20 > length ? 1 : 7) {
        probe(s, i, 0);
        for (const char *flip = flips; *flip; flip++) {
            s[i] = (char)(spelling->bytes[i] ^ *flip);
            probe(s, length, 0);
        }
        s[i] = spelling->bytes[i];
    }
    for (size_t i = 0; i < sizeof tails; i++) {
        memset(s + length, tails[i], TAIL);
        probe(s, length + 1, 0);
        probe(s, length + TAIL, 0);
    }
}

static void probe_near_number(uint64_t number)
{
    probe("", 0, number - 1);
    probe("", 0, number + 1);
    for (unsigned bit = 0; bit < 64; bit++)
        probe("", 0, number ^ UINT64_C(1) << bit);
}

static bool is_written(struct query key, struct written wanted)
{
    return key.len == wanted.length && memcmp(key.s, wanted.bytes, key.len + 1) == 0;
}

static void check_key(int64_t position, const struct spelling *wanted)
{
    const struct query at = {"", 0, (uint64_t)position}, key = subject->key((int)position);
    bool is_right;
    if (model->key_type != STRING)
        is_right = key.number == (wanted ? wanted->number : 0);
    else if (wanted)
        is_right = key.s && is_written(key, model_write(model, wanted));
    else
        is_right = !key.s && key.len == 0;
    expect("whether key is right", at, is_right, true);
}

static void check_position(int64_t position)
{
    if (position < INT32_MIN || position > INT32_MAX)
        return;
    const int64_t index = position - model->first_position;
    const struct spelling *wanted = index >= 0 && index < (int64_t)model->keyword_count
                                        ? &model->spellings[model->keywords[index].first_spelling]
                                        : NULL;
    const struct query at = {"", 0, (uint64_t)position};
    if (subject->key)
        check_key(position, wanted);
    if (subject->value_at)
        expect("value_at", at, subject->value_at((int)position), value_of(wanted));
    if (subject->find_at)
        expect("find_at", at, subject->find_at((int)position),
               wanted && exists(wanted) ? index + 1 : 0);
}

static void check_position_of(int value)
{
    const struct spelling *first = NULL;
    for (size_t i = model->keyword_count; i-- > 0;) {
        const struct spelling *each = &model->spellings[model->keywords[i].first_spelling];
        first = exists(each) && value_of(each) == value ? each : first;
    }
    expect("position_of", (struct query){"", 0, (uint64_t)value}, subject->position_of(value),
           position_of(first));
}

static void check_by_position(void)
{
    const int64_t count = (int64_t)model->keyword_count;
    const int64_t strangers[] = {INT32_MIN, -1, 0, INT32_MAX, model->not_found};
    for (int64_t i = -2; i <= (int64_t)model->spelling_count + 1; i++)
        check_position(model->first_position + i);
    for (size_t i = 0; i < sizeof strangers / sizeof *strangers; i++)
        check_position(strangers[i]);
    for (int value = DEFAULT_VALUE; subject->position_of && value < 300; value++)
        check_position_of(value);
    for (int64_t i = 0; subject->values && i < count; i++) {
        const struct query at = {"", 0, (uint64_t)i};
        const struct spelling *spelling = &model->spellings[model->keywords[i].first_spelling];
        expect("values", at, subject->values((size_t)i), value_of(spelling));
    }
}

static void check_constants(void)
{
    const struct query none = {"", 0, 0};
    size_t shortest = model->spelling_count ? SIZE_MAX : 0, longest = 0;
    for (size_t i = 0; i < model->spelling_count; i++) {
        const size_t length = model->spellings[i].length;
        shortest = length < shortest ? length : shortest;
        longest = length > longest ? length : longest;
    }
    expect("COUNT", none, subject->count, (int64_t)model->keyword_count);
    expect("FIRST_POSITION", none, subject->first_position, model->first_position);
    if (model->key_type == STRING) {
        expect("MIN_LENGTH", none, subject->min_length, (int64_t)shortest);
        expect("MAX_LENGTH", none, subject->max_length, (int64_t)longest);
    }
    if (model->has_not_found || model->has_enum)
        expect("NOT_FOUND", none, subject->not_found, model->not_found);
    if (model->has_enum && model->keyword_count > 0) {
        expect("the first enumerator", none, subject->first_id, model->first_position);
        expect("the last enumerator", none, subject->last_id,
               model->first_position + subject->count - 1);
    }
}

void subject_check(uint32_t number, int side, const struct subject *table)
{
    model = model_draw(number);
    subject = table;
    table_number = number;
    false_condition = side ? ON_SIDE_0 : ON_SIDE_1;
    check_constants();
    check_by_position();
    probe("", 0, 0);
    probe("?", 1, UINT64_MAX);

    /* Every spelling is looked up, but in a larger set only some get the search for near misses. */
    const size_t stride = 1 + model->spelling_count / 16;
    for (size_t i = 0; i < model->spelling_count; i++) {
        const struct spelling *spelling = &model->spellings[i];
        probe(spelling->bytes, spelling->length, spelling->number);
        if (i % stride == 0 && model->key_type == STRING)
            probe_near_text(spelling);
        else if (i % stride == 0)
            probe_near_number(spelling->number);
    }
}
