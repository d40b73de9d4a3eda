#include "model.h"
#include "subject.h"

#include <string.h>

#define PICK(array) ((array)[below(sizeof(array) / sizeof *(array))])

enum { LARGE_COUNT = 4200 };

struct shape {
    const char *alphabet; /* NULL for every byte */
    size_t shortest, longest;
    uint64_t base, spread; /* of integer keys; a spread of 0 is the whole type */
};

static uint64_t state;

static uint64_t draw(void)
{
    uint64_t x = state += UINT64_C(0x9e3779b97f4a7c15);
    x = (x ^ x >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    x = (x ^ x >> 27) * UINT64_C(0x94d049bb133111eb);
    return x ^ x >> 31;
}

static size_t below(size_t limit)
{
    return (size_t)(draw() % limit);
}

static bool one_in(size_t count)
{
    return below(count) == 0;
}

static int fold(const struct model *model, char c)
{
    return model->ignore_case && c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c;
}

uint64_t model_narrow(const struct model *model, uint64_t bits)
{
    if (model->key_type == INT32 && (bits >> 31 & 1))
        return bits | ~(uint64_t)UINT32_MAX;
    return model->key_type == INT32 || model->key_type == UINT32 ? bits & UINT32_MAX : bits;
}

bool model_has_words(const struct model *model)
{
    return model->functions[WORD_LENGTH] || model->functions[SCAN] || model->functions[SCAN_STR] ||
           model->functions[SCAN_PADDED] || model->has_whole_words;
}

bool model_starts_with(const struct model *model, const char *s, size_t len,
                       const struct spelling *spelling)
{
    size_t i = 0;
    while (i < len && i < spelling->length && fold(model, s[i]) == fold(model, spelling->bytes[i]))
        i++;
    return i == spelling->length;
}

const struct spelling *model_search(const struct model *model, const char *s, size_t len,
                                    uint64_t number)
{
    for (size_t i = 0; i < model->spelling_count; i++) {
        const struct spelling *each = &model->spellings[i];
        if (model->key_type == STRING
                ? each->length == len && model_starts_with(model, s, len, each)
                : each->number == number)
            return each;
    }
    return NULL;
}

/* The layouts and the kinds of key take turns, so that a short run has them all. */
static void draw_settings(struct model *model, uint32_t number, bool is_large)
{
    static const enum layout layouts[] = {FKS, FKS, FKS,  FLAT,    FKS,   CLASSIC,
                                          FKS, FKS, FLAT, CLASSIC, DIRECT};
    const size_t turn = number % (number < FIRST_PLAIN ? sizeof layouts / sizeof *layouts : 3),
                 string_turns = 7;
    model->key_type = turn < string_turns ? STRING : (enum key_type)(UINT32 + below(4));
    model->layout = layouts[turn];
    if (is_large && model->layout == FLAT)
        model->layout = FKS;
    model->goal = number < FIRST_PLAIN ? (enum goal)below(3) : CLARITY;
    if (model->goal == SIZE && model->layout == CLASSIC)
        model->goal = SPEED;
    model->multiply_shift = model->layout != DIRECT && one_in(2);
    model->is_utf16 = model->key_type == STRING && one_in(3);
    model->lists_headers = one_in(2);
    model->random_level_one = model->layout == FKS && one_in(number < FIRST_PLAIN ? 3 : 6);
    model->ignore_case = model->key_type == STRING && one_in(3);
    model->word = model->key_type == STRING ? (enum word)below(3) : DEFAULT_WORD;
    model->value_type = (enum value_type)below(4);
    model->has_default = model->value_type != NO_VALUE && one_in(2);
    model->has_fields = one_in(2);
    model->has_enum = one_in(2);
    model->has_header = one_in(2);
    model->is_static = one_in(number < FIRST_PLAIN ? 3 : 2);
    model->hides_arrays = one_in(2);
    model->is_constexpr = one_in(2);
    model->is_standalone = one_in(2);
}

static bool can_have(const struct model *model, enum function function)
{
    if (function == VALUE || function == VALUE_AT)
        return model->value_type != NO_VALUE;
    if (function == POSITION_OF)
        return model->value_type == INT_VALUE;
    if (function == FIND || function == FIND_AT)
        return model->has_fields;
    if (model->is_utf16 && (function == LOOKUP_PADDED || function >= SCAN_PADDED))
        return false;
    return function == LOOKUP || function == KEY || model->key_type == STRING;
}

static bool needs_safe_lookup(enum function function)
{
    return function == LOOKUP || function == VALUE || function == FIND || function == LOOKUP_STR ||
           function == SCAN_STR || function == CANDIDATE;
}

/* A plain file makes the lookup the body of its only caller. */
static void draw_lone_function(struct model *model)
{
    const enum function lone = PICK(((const enum function[]){VALUE, VALUE, FIND, CANDIDATE}));
    if (model->goal != CLARITY || !can_have(model, lone) || one_in(2))
        return;
    memset(model->functions, false, sizeof model->functions);
    model->functions[lone] = model->lists_functions = true;
}

/*
 * A third of the lists are short, since a function that is alone can lean on no other. Some leave
 * the file with only the padded lookup.
 */
static void draw_functions(struct model *model)
{
    const size_t in_eight = PICK(((const size_t[]){1, 4, 7}));
    const bool is_padded = model->key_type == STRING && one_in(3);
    model->lists_functions = is_padded || !one_in(6);
    for (bool has_any = false; !has_any;) {
        for (enum function each = LOOKUP; each < FUNCTION_COUNT; each++) {
            model->functions[each] = can_have(model, each) &&
                                     !(is_padded && needs_safe_lookup(each)) &&
                                     (model->lists_functions ? below(8) < in_eight : each <= FIND);
            has_any = has_any || model->functions[each];
        }
    }
    if (model->functions[CANDIDATE] && in_eight > 1 && one_in(2))
        model->functions[CANDIDATE] = false; /* which leaves room for aliases and conditions */
    draw_lone_function(model);
    model->has_whole_words =
        (model->functions[PREFIX] || model->functions[PREFIX_STR]) && one_in(2);
    model->has_word_start = model_has_words(model) && one_in(2);
}

static struct shape draw_shape(const struct model *model, size_t count)
{
    static const char *const alphabets[] = {"ab", "abcdefghijklmnopqrstuvwxyz", "aAbBzZ_09",
                                            "<=>+-*/?\\\"@[`{", NULL};
    static const size_t lengths[] = {1, 3, 4, 7, 8, 9, 15, 16, 17, 32, 33, 64, 255, 256, 300};
    static const uint64_t bases[] = {0, 1000, UINT64_C(1) << 40};
    struct shape shape = {.alphabet = PICK(alphabets)};
    if (model->is_utf16 && one_in(2))
        shape.alphabet = "aA{\xc1\xe1\xc2\xe2";
    shape.longest = count == LARGE_COUNT ? 16 + below(3) * 8 : PICK(lengths);
    shape.shortest = one_in(3) ? below(shape.longest + 1) : !one_in(model->goal == CLARITY ? 8 : 2);
    if (model->layout == DIRECT || one_in(2)) {
        shape.spread = 2 * count + 2;
        shape.base = model->key_type >= INT32 && one_in(2) ? 0 - (uint64_t)count : PICK(bases);
    }
    return shape;
}

static char draw_byte(const struct shape *shape)
{
    if (!shape->alphabet)
        return (char)below(256);
    return shape->alphabet[below(strlen(shape->alphabet))];
}

/* Half of the spellings are an earlier one that is cut or lengthened, and may differ in a byte. */
static void draw_text(const struct model *model, const struct shape *shape, struct spelling *out)
{
    const size_t range = shape->longest - shape->shortest + 1;
    const size_t usual = range > 12 && !one_in(4) ? 12 : range;
    out->length = one_in(8) ? shape->longest : shape->shortest + below(usual);
    for (size_t i = 0; i < out->length; i++)
        out->bytes[i] = draw_byte(shape);
    if (model->spelling_count > 0 && out->length > 0 && one_in(2)) {
        const struct spelling *earlier = &model->spellings[below(model->spelling_count)];
        const size_t changed = below(2 * out->length);
        memcpy(out->bytes, earlier->bytes, earlier->length);
        if (changed < out->length)
            out->bytes[changed] = draw_byte(shape);
    }
    out->bytes[out->length] = '\0';
}

static uint64_t draw_number(const struct shape *shape)
{
    static const uint64_t edges[] = {0,         UINT64_MAX,       INT32_MAX, UINT64_C(1) << 31,
                                     INT64_MAX, UINT64_C(1) << 63};
    if (shape->spread)
        return shape->base + draw() % shape->spread;
    return one_in(4) ? PICK(edges) : draw();
}

/* Fails if the shape has few spellings left. */
static bool add_spelling(struct model *model, const struct shape *shape)
{
    struct spelling *spelling = &model->spellings[model->spelling_count];
    for (size_t tries = 0; tries < 100; tries++) {
        draw_text(model, shape, spelling);
        spelling->number = model_narrow(model, draw_number(shape));
        spelling->keyword = model->keyword_count;
        if (!model_search(model, spelling->bytes, spelling->length, spelling->number)) {
            model->spelling_count++;
            return true;
        }
    }
    return false;
}

static void draw_keywords(struct model *model, bool is_large)
{
    static const size_t counts[] = {0, 1, 1, 2, 3, 4, 6, 9, 15, 30, 45, 70, 127, 128, 256};
    const size_t count = is_large ? LARGE_COUNT : PICK(counts);
    const struct shape shape = draw_shape(model, count);
    const bool has_aliases = !model->functions[CANDIDATE] && (is_large || one_in(2));
    while (model->keyword_count < count && add_spelling(model, &shape)) {
        struct keyword *keyword = &model->keywords[model->keyword_count];
        *keyword = (struct keyword){model->spelling_count - 1, 1, ALWAYS, false};
        keyword->omits_value = model->has_default && one_in(4);
        while (has_aliases && one_in(4) && add_spelling(model, &shape))
            keyword->spelling_count++;
        model->keyword_count++;
    }
}

static void draw_conditions(struct model *model)
{
    enum { FIRST, LAST, ALL_ALIKE, ALL, SOME };
    const size_t which = below(SOME + 4), count = model->keyword_count;
    const enum condition common = one_in(2) ? ON_SIDE_0 : ON_SIDE_1;
    for (size_t i = 0; i < count && !model->functions[CANDIDATE]; i++) {
        if (which == ALL_ALIKE || (which == FIRST && i == 0) || (which == LAST && i == count - 1))
            model->keywords[i].condition = common;
        else if (which == ALL || (which == SOME && one_in(3)))
            model->keywords[i].condition = one_in(2) ? ON_SIDE_0 : ON_SIDE_1;
    }
}

/* The numbers lie at the edges of each integer type that a table might keep its answers in. */
static void draw_numbering(struct model *model)
{
    const int64_t count = (int64_t)model->keyword_count, last = count ? count - 1 : 0;
    const int64_t firsts[] = {0,
                              1,
                              258,
                              -3,
                              -count,
                              -128,
                              127 - last,
                              128 - last,
                              255 - last,
                              -32768,
                              32767 - last,
                              32768 - last,
                              INT32_MIN,
                              -INT32_MAX,
                              INT32_MAX - last};
    model->has_first_position = !one_in(3);
    const int64_t first = model->first_position = model->has_first_position ? PICK(firsts) : 0;
    const int64_t others[] = {first - 1, first + count, 0,   -1,    -2,        127,
                              128,       -129,          257, 32768, INT32_MIN, INT32_MAX};
    do {
        model->has_not_found = !one_in(3);
        model->not_found = model->has_not_found ? PICK(others) : -1;
    } while ((model->not_found >= first && model->not_found < first + count) ||
             model->not_found < INT32_MIN || model->not_found > INT32_MAX);
    model->names_first_position = model->has_first_position && one_in(3);
    model->names_not_found = model->has_not_found && one_in(3);
}

const struct model *model_draw(uint32_t number)
{
    static struct model model;
    const bool is_large = number % 100 == 1;
    state = number;
    model.keyword_count = model.spelling_count = 0;
    draw_settings(&model, number, is_large);
    draw_functions(&model);
    draw_keywords(&model, is_large);
    draw_conditions(&model);
    draw_numbering(&model);
    return &model;
}

struct written model_write(const struct model *model, const struct spelling *spelling)
{
    struct written out = {.length = 0};
    for (size_t i = 0; i < spelling->length; i++) {
        const unsigned unit = model->is_utf16 ? unit_of((unsigned char)spelling->bytes[i]) : 0;
        if (unit >= 0x800)
            out.bytes[out.length++] = (char)(0xe0 | unit >> 12);
        if (unit >= 0x80)
            out.bytes[out.length++] = (char)((unit >= 0x800 ? 0x80 : 0xc0) | (unit >> 6 & 0x3f));
        out.bytes[out.length++] =
            (char)(unit >= 0x80 ? 0x80 | (unit & 0x3f) : (unsigned char)spelling->bytes[i]);
    }
    return out;
}
