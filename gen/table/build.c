/* Chooses a set's lookup and layout from one ordered table, and runs the Las Vegas loop on them. */
#include "table/private.h"

/* One way for a lookup to read a key. */
struct reading {
    enum lookup lookup;
    const char *template;        /* in templates/lookup */
    bool by_length;              /* level one is the key's length */
    struct candidate digests[6]; /* from the cheapest to the surest */
};

/* clang-format off */
static const struct reading
    words = {LOOKUP_WORDS, "drawn", false, {
        {DIGEST_ENDS, .draws = 1}, {DIGEST_PAIR, .draws = 2}, {DIGEST_WORDS, .draws = 2},
        {DIGEST_WORDS, 16, .spreads = true}}},
    words_by_length = {LOOKUP_WORDS, "lengths", true, {
        {DIGEST_ENDS, .draws = 1}, {DIGEST_PAIR, .draws = 1}, {DIGEST_ENDS, 1, .has_window = true},
        {DIGEST_WORDS, .draws = 2}, {DIGEST_WORDS, 2, .spreads = true}}},
    padded = {LOOKUP_PADDED, "padded", true, {
        {DIGEST_FRONT, .draws = 1}, {DIGEST_WINDOWS, .draws = 1}}},
    plain = {LOOKUP_PLAIN, "plain", true, {{DIGEST_PICKED, .draws = 1}}},
    textbook = {LOOKUP_PLAIN, "classic", false, {{DIGEST_DOT, .draws = ENDLESS_DRAWS}}},
    bytes = {LOOKUP_BYTES, "bytes", false, {{DIGEST_BYTES, .draws = 64}}},
    bytes_by_length = {LOOKUP_BYTES, "bytes", true, {{DIGEST_PICKED, .draws = 1}}},
    bytes_split = {LOOKUP_BYTES, "bytes", false, {
        {DIGEST_BYTES, .draws = 16}, {DIGEST_BYTES, 64, .splits = true}}},
    integer = {LOOKUP_INTEGER, "integer", false, {
        {DIGEST_LOW_HALF, .draws = 1}, {DIGEST_PRODUCT, .draws = ENDLESS_DRAWS}}},
    residue = {LOOKUP_INTEGER, "integer", false, {
        {DIGEST_RESIDUE, .draws = 1}, {DIGEST_PRODUCT, .draws = ENDLESS_DRAWS}}},
    offset = {LOOKUP_INTEGER, "integer", false, {{DIGEST_OFFSET, .draws = ENDLESS_DRAWS}}},
    small_offset = {LOOKUP_INTEGER, "small_integer", false, {{DIGEST_OFFSET, .draws = ENDLESS_DRAWS}}},
    small = {LOOKUP_INTEGER, "small_integer", false, {{DIGEST_SMALL_PRODUCT, .draws = 64}}},
    small_split = {LOOKUP_INTEGER, "small_integer", false, {
        {DIGEST_SMALL_PRODUCT, .draws = 16}, {DIGEST_SMALL_PRODUCT, 64, .splits = true}}};
/* clang-format on */

enum {
    MOST_FEW_KEYS = 4096,      /* beyond this, the bytes of a key matter more than a load */
    MOST_FLAT_INTEGERS = 40,   /* which take fewer bytes without a level one */
    LONGEST_PADDED = UINT8_MAX /* a bucket holds its offsets in bytes */
};

/* The settings `optimize` and `layout`, as bits. */
enum { SPEED = 1 << GOAL_SPEED, SIZE = 1 << GOAL_SIZE, CLARITY = 1 << GOAL_CLARITY };
enum { TUNED = SPEED | SIZE, ANY = TUNED | CLARITY };
enum {
    FKS = 1 << LAYOUT_FKS,
    FLAT = 1 << LAYOUT_FLAT,
    CLASSIC = 1 << LAYOUT_CLASSIC,
    DIRECT = 1 << LAYOUT_DIRECT
};

/* What else may hold of an input, as bits. */
enum trait {
    FEW = 1 << 0,      /* it has at most MOST_FEW_KEYS */
    TINY = 1 << 1,     /* it has at most MOST_FLAT_INTEGERS, and `level_one` is auto */
    LENGTHS = 1 << 2,  /* it has few strings, and `level_one` is auto */
    PICKABLE = 1 << 3, /* no key is empty, or too long for gperf's stand-in if it is for that */
    PADDED = 1 << 4,   /* every function may read past a key, and no key passes LONGEST_PADDED */
    STAND_IN = 1 << 5, /* it is gperf's input */
    UTF16 = 1 << 6,
    WIDE = 1 << 7,     /* it is utf16, and some key is not ASCII */
    OVERSIZE = 1 << 8, /* it is utf16, and the keys' words do not fit in shared slots */
};

/*
 * The rows are tried from the top, and the first that applies and gives a table is taken. A row that
 * persists is tried with one digest after another, and any other with only the first that tells the
 * keys apart. The last four rows always end with a table or a refusal.
 */
/* clang-format off */
static const struct layout {
    unsigned goals, layouts, needs, unless;
    const struct reading *strings, *integers;
    bool (*fill)(struct build *build);
    enum form form;
    bool persists;
} layouts[] = {
  /* goals    layouts        needs                          unless          strings           integers       fill                  form          persists */
    {SIZE,    FLAT,          FEW,                           WIDE,           &bytes,           &small,        fill_small_flat,      FORM_SMALL,   false},
    {SIZE,    FKS,           TINY,                          0,              NULL,             &small,        fill_small_flat,      FORM_SMALL,   false},
    {SIZE,    FKS,           LENGTHS | PICKABLE,            WIDE,           &bytes_by_length, NULL,          fill_small_by_length, FORM_SMALL,   false},
    {SIZE,    FKS,           FEW,                           WIDE,           &bytes_split,     &small_split,  fill_small_drawn,     FORM_SMALL,   false},
    {SIZE,    FKS,           LENGTHS | WIDE,                0,              &words_by_length, NULL,          fill_by_length,       FORM_LENGTHS, false},
    {CLARITY, FKS,           TINY,                          0,              NULL,             &residue,      fill_flat,            FORM_CLASSIC, false},
    {CLARITY, FKS,           LENGTHS | PICKABLE,            0,              &plain,           NULL,          fill_by_length,       FORM_PICKED,  false},
    {SPEED,   FKS,           LENGTHS | PICKABLE | STAND_IN, 0,              &plain,           NULL,          fill_by_length,       FORM_PICKED,  false},
    {SPEED,   FKS,           LENGTHS | PADDED,              UTF16,          &padded,          NULL,          fill_by_length,       FORM_LENGTHS, false},
    {SPEED,   FKS,           LENGTHS,                       0,              &words_by_length, NULL,          fill_by_length,       FORM_LENGTHS, false},
    {SPEED,   FKS,           FEW,                           0,              &words,           &integer,      fill_even,            FORM_EVEN,    true},
    {SIZE,    FKS,           FEW | UTF16,                   0,              &words,           NULL,          fill_even,            FORM_EVEN,    true},
    {SIZE,    FKS,           FEW,                           UTF16,          &words,           &integer,      fill_shared,          FORM_SHARED,  true},
    {TUNED,   FKS,           0,                             FEW | OVERSIZE, &words,           &integer,      fill_shared,          FORM_SHARED,  true},
    {TUNED,   FLAT,          0,                             0,              &words,           &integer,      fill_flat,            FORM_FLAT,    true},
    {ANY,     FLAT,          0,                             0,              &textbook,        &residue,      fill_flat,            FORM_CLASSIC, true},
    {SIZE,    DIRECT,        0,                             0,              NULL,             &small_offset, fill_direct,          FORM_DIRECT,  true},
    {ANY,     DIRECT,        0,                             0,              NULL,             &offset,       fill_direct,          FORM_DIRECT,  true},
    {ANY,     FKS | CLASSIC, 0,                             0,              &textbook,        &residue,      fill_classic,         FORM_CLASSIC, true},
};
/* clang-format on */

/* What the bits of a shared slot can hold. With more keys, their words make too large a file. */
enum { MOST_STORED_KEYS = (1 << 18) - 1, LONGEST_STORED_KEY = (1 << 14) - 1 };

/*
 * Whether a large set takes more bytes with its words in the slots than with its text. The text is
 * free where the input lists `key`. A file that has that function only by default may never call it,
 * and the linker then drops the text unless the lookup needs it.
 */
static bool words_are_larger(const struct keyset *set)
{
    enum { TEXT_CODE_BYTES = 256 };
    const size_t count = words_needed(set, false), slots = set->count + set->count / 16;
    const bool has_text = settings_have(&set->settings, SETTING_FUNCTIONS) &&
                          functions_need(&set->settings, NEEDS_KEYS);
    size_t text = set->count, between = 0;
    for (size_t i = 0; i < set->count; i++) {
        text += set->keys[i].length;
        between += words_between(set, &set->keys[i], count);
    }
    text += set->count * (text > UINT16_MAX ? 4 : 2);
    const size_t as_words =
        slots * (count * WORD_BYTES + 4) + between * WORD_BYTES + (between > 0 ? set->count : 0);
    const size_t as_text =
        slots * (set->count > UINT16_MAX ? 4 : 2) + TEXT_CODE_BYTES + (has_text ? 0 : text);
    return as_words > as_text;
}

static bool fits_in_slots(const struct keyset *set)
{
    return set->count <= MOST_STORED_KEYS && set->longest <= LONGEST_STORED_KEY;
}

/* The keywords' text is in bytes, so 16-bit units cannot be compared with it a word at a time. */
static bool stores_words(const struct keyset *set, enum form form)
{
    const bool may_save = set->settings.goal == GOAL_SIZE && !set->settings.is_utf16;
    return form != FORM_SHARED || (fits_in_slots(set) && !(may_save && words_are_larger(set)));
}

static unsigned traits_of(const struct keyset *set)
{
    const struct settings *settings = &set->settings;
    const bool is_few = set->count <= MOST_FEW_KEYS, has_strings = settings->key_type == KEY_STRING;
    const bool may_choose = settings->level_one == LEVEL_ONE_AUTO;
    const bool is_pickable =
        set->shortest > 0 && (!settings->is_stand_in || set->longest <= LONGEST_STAND_IN_KEY);
    const bool is_padded = set->longest <= LONGEST_PADDED &&
                           functions_need(settings, NEEDS_ANY_LOOKUP) &&
                           !functions_need(settings, NEEDS_SAFE_LOOKUP);
    unsigned traits = is_few ? FEW : 0;
    traits |= may_choose && !has_strings && set->count <= MOST_FLAT_INTEGERS ? TINY : 0;
    traits |= may_choose && has_strings && is_few ? LENGTHS : 0;
    traits |= is_pickable ? PICKABLE : 0;
    traits |= is_padded ? PADDED : 0;
    traits |= settings->is_stand_in ? STAND_IN : 0;
    traits |= settings->is_utf16 ? UTF16 : 0;
    traits |= units_are_wide(set) ? WIDE : 0;
    traits |= settings->is_utf16 && !fits_in_slots(set) ? OVERSIZE : 0;
    return traits;
}

static bool applies(const struct layout *layout, const struct settings *settings, unsigned traits)
{
    return (layout->goals >> settings->goal & 1) && (layout->layouts >> settings->layout & 1) &&
           (traits & (layout->needs | layout->unless)) == layout->needs;
}

static enum scheme scheme_for(enum family family, enum form form)
{
    const bool shifts = family == FAMILY_MULTIPLY_SHIFT;
    if (form == FORM_SMALL)
        return shifts ? SCHEME_SMALL_SHIFT : SCHEME_SMALL_SCALED;
    if (form == FORM_PICKED)
        return shifts ? SCHEME_SHIFT_32 : SCHEME_SMALL_MODULO;
    return shifts ? SCHEME_MULTIPLY_SHIFT : form == FORM_CLASSIC ? SCHEME_MODULO : SCHEME_SCALED;
}

static void begin(struct table *table, const struct reading *reading, enum form form)
{
    const struct keyset *set = table->set;
    *table = (struct table){table->input,
                            set,
                            reading->lookup,
                            reading->template,
                            form,
                            .digest.by_length = reading->by_length,
                            .scheme = scheme_for(set->settings.family, form)};
    table->stores_words = table->lookup == LOOKUP_WORDS && stores_words(set, form);
    table->compares_by_loads = form == FORM_PICKED && set->settings.goal == GOAL_SPEED;
    size_t *count = &table->digest.word_count;
    if (table->lookup == LOOKUP_WORDS || table->lookup == LOOKUP_PADDED || table->compares_by_loads)
        *count = words_needed(set, reading->by_length);
    if (*count > 2 && table->lookup == LOOKUP_PADDED)
        *count = MOST_WORDS; /* it compares two at a time */
    else if (*count > 2 && table->lookup == LOOKUP_WORDS && !table->stores_words)
        *count = 2; /* it reads the text as well as the key */
}

/* Whether the layout took the set. Only one that persists can set `refusal`. */
static bool try_layout(struct table *table, const struct layout *layout, const char **refusal)
{
    const struct keyset *set = table->set;
    const struct reading *reading =
        set->settings.key_type == KEY_STRING ? layout->strings : layout->integers;
    struct xy *xys = mem_zeroed(set->count, sizeof *xys);
    struct build build = {.table = table, .xys = xys, .count = (uint32_t)set->count};
    struct random seeds = {set->settings.seed};
    bool done = false;
    begin(table, reading, layout->form);
    while (search_digest(&table->digest, reading->digests, set, random_next(&seeds), xys)) {
        build.first_stream = (struct random){random_next(&seeds)};
        build.second_seed = random_next(&seeds);
        done = layout->fill(&build);
        if (done || !layout->persists || build.refusal)
            break;
    }
    *refusal = layout->persists ? build.refusal : NULL;
    mem_release(xys);
    return done;
}

bool table_build(struct table *table, const struct keyset *set, struct source *source)
{
    const struct settings *settings = &set->settings;
    const char *refusal = layout_refusal(set);
    *table = (struct table){.input = set, .set = units_of(set), .lookup_template = "empty"};
    const unsigned traits = traits_of(table->set);
    bool done = set->count == 0;
    for (const struct layout *layout = layouts; !done && !refusal; layout++) {
        INVARIANT(layout < layouts + COUNT_OF(layouts));
        done = applies(layout, settings, traits) && try_layout(table, layout, &refusal);
    }
    if (refusal) {
        source_error(source, settings_place(settings, SETTING_LAYOUT), "layout %s %s",
                     settings_show(settings, SETTING_LAYOUT), refusal);
        return false;
    }
    if (functions_need(settings, NEEDS_PREFIXES))
        trie_build(&table->trie, set);
    INVARIANT(table_verify(table));
    return true;
}
