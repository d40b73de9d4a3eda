/* What a keyword set is: its keywords, its settings, and the checks on both. */
#ifndef SET_SET_H
#define SET_SET_H

#include "c/c.h"

/* ---- What an input says besides its keywords: settings.c ---- */

enum setting_id {
    SETTING_NAME,
    SETTING_KEYWORDS,
    SETTING_KEYWORDS_FROM,
    SETTING_VALUE_TYPE,
    SETTING_DEFAULT,
    SETTING_FIELDS,
    SETTING_TOKEN,
    SETTING_CONFIG_HEADER,
    SETTING_HEADERS,
    SETTING_INCLUDES,
    SETTING_NAMESPACE,
    SETTING_BANNER,
    SETTING_ENUM,
    SETTING_LAYOUT,
    SETTING_LEVEL_ONE,
    SETTING_FAMILY,
    SETTING_OPTIMIZE,
    SETTING_KEY_TYPE,
    SETTING_IGNORE_CASE,
    SETTING_SEED,
    SETTING_FUNCTIONS,
    SETTING_WORD,
    SETTING_WORD_START,
    SETTING_WHOLE_WORDS,
    SETTING_FIRST_POSITION,
    SETTING_NOT_FOUND,
    SETTING_ARRAYS,
    SETTING_CONSTEXPR,
    SETTING_COUNT
};

/* In each of these the default comes first, and the order is that of the setting's choices. */
enum key_type { KEY_STRING, KEY_UINT32, KEY_UINT64, KEY_INT32, KEY_INT64 };
enum layout_id { LAYOUT_FKS, LAYOUT_FLAT, LAYOUT_CLASSIC, LAYOUT_DIRECT, LAYOUT_COUNT };
enum family { FAMILY_CARTER_WEGMAN, FAMILY_MULTIPLY_SHIFT };
enum goal { GOAL_SPEED, GOAL_SIZE, GOAL_CLARITY };
enum level_one { LEVEL_ONE_AUTO, LEVEL_ONE_RANDOM };

enum { MOST_FUNCTIONS = 16 };

/* `word` or `word_start`, as it was written. */
struct byte_set {
    bool has[UINT8_MAX + 1];
};

struct field {
    const char *name, *type;
    const char *fallback; /* the default; NULL if every keyword must give the field */
    size_t place, type_place, fallback_place;
    bool fallback_is_null; /* a null pointer, whatever its text */
};

/* A setting as the input or an option wrote it. A scalar has one item, and one not given has none. */
struct written {
    bool is_given;
    const char **items;
    size_t count, capacity;
};

/* All zero is all defaults. Text that was not given is NULL. */
struct settings {
    const char *name, *value_type, *fallback, *banner, *token, *cxx_namespace;
    struct field *fields;
    size_t field_count;
    bool fallback_is_null, enumerate, ignore_case, whole_words;
    bool hides_arrays; /* `arrays` is false */
    bool is_constexpr;
    bool is_stand_in; /* the set is from gperf's input, and the output has gperf's interface */
    enum key_type key_type;
    bool is_utf16; /* the keys are KEY_STRING, and are matched as 16-bit units */
    enum layout_id layout;
    enum family family;
    enum goal goal;
    enum level_one level_one;
    bool functions[MOST_FUNCTIONS]; /* in the order of set/functions.c */
    struct byte_set word, word_start;
    int32_t first_position, not_found;
    const char *first_position_name, *not_found_name; /* each leaves its number 0 */
    uint64_t seed;
    bool random_seed; /* `seed` is still to be drawn from the system */
    struct written written[SETTING_COUNT];
    size_t places[SETTING_COUNT]; /* of each value; 0 where the input gives none */
};

/* Settings from the command line, as text that settings_apply accepts, or NULL. */
struct overrides {
    const char *of[SETTING_COUNT];
};

/* Whether an option can override a setting. The file's first comment records each that one can. */
enum setting_option {
    NO_OPTION,
    RECORDED_ALWAYS,   /* as "layout fks" */
    RECORDED_AS_OPTION /* as "--enum", where it is given */
};

/* Takes a scalar, or one item of a list. Returns what is wrong with the text, or NULL. */
typedef const char *setting_reader(struct settings *settings, enum setting_id id, const char *text);

struct setting {
    const char *name;
    const char *const *choices; /* a list that ends with NULL, if the setting is a choice */
    const char *list_example;   /* if it is a list of scalars */
    size_t offset, size;        /* of the member of struct settings that takes the text or choice */
    const char *(*check)(const char *text); /* returns what is wrong, or NULL */
    setting_reader *reader;                 /* for what a member alone cannot do */
    enum setting_option option;
    const char *argument, *help; /* of the option; a choice's help is its choices by default */
};

/* The one description of each setting. The YAML reader walks those that are not scalars or lists. */
extern const struct setting setting_table[SETTING_COUNT];

/* Their names, in a list that ends with NULL. */
const char *const *settings_names(void);

/* "--key-type" for key_type. */
const char *settings_option_name(enum setting_id id);

bool settings_have(const struct settings *settings, enum setting_id id);

/* A setting that has an option, as that option would give it. NULL for a list that is not given. */
const char *settings_show(const struct settings *settings, enum setting_id id);

/* Sets a scalar, or a list from items with commas between them. Returns what is wrong with the text, or NULL. */
const char *settings_apply(struct settings *settings, enum setting_id id, const char *text);

/* Empties a list, which then counts as given. Adding an item returns what is wrong, or NULL. */
void settings_start_list(struct settings *settings, enum setting_id id);
const char *settings_add_item(struct settings *settings, enum setting_id id, const char *text);

/* These three give the default where the input is silent. Words follow ignore_case. */
bool settings_is_word(const struct settings *settings, unsigned char byte);
bool settings_starts_word(const struct settings *settings, unsigned char byte);
int32_t settings_not_found(const struct settings *settings);

/* Whether first_position or not_found is a name, whose value only the compiler knows. */
bool settings_number_by_name(const struct settings *settings);

/* `value_type` and `default`, as a field named "value". Its type is NULL if there are no values. */
struct field settings_value_field(const struct settings *settings);

bool settings_have_field(const struct settings *settings, const char *name);

/* Where to point when a setting is at fault: its value if the input has one, else the keywords. */
size_t settings_place(const struct settings *settings, enum setting_id id);

/* Whether the input names a header, which could define any name. */
bool settings_have_headers(const struct settings *settings);

/* A header's name as it follows #include, with its quotes or angle brackets. */
const char *settings_header_name(const char *text);

/* ---- What every reader produces, and all that the later stages know of the input: keyset.c ---- */

/* A keyword's value, its id, its aliases, its condition, or one of the user's fields. */
struct attribute {
    const char *name;
    const char *text; /* NULL if it was unreadable, which has been reported */
    size_t length;
    size_t name_place, place;
    bool is_null;     /* a string that is a null pointer */
    bool spans_lines; /* as it was written */
    /* Only `aliases` may be a list. Any other is an error, and `text` is then a C initializer. */
    bool is_list;
    struct attribute *items; /* which have no names */
    struct attribute *next;
};

struct keyword {
    const char *text; /* as the input spelt it; it may hold NULs, and one follows it */
    uint32_t length, place;
    uint64_t number; /* an integer key, modulo 2^64 */
    struct attribute *attributes;
};

struct keywords_from; /* of list/list.h */

struct keyset {
    struct settings settings;
    struct keyword *keys; /* a row for each spelling: the keywords, and then their aliases */
    size_t count, capacity;
    uint32_t *owners; /* by alias: the row of its keyword */
    size_t alias_count, alias_capacity;
    bool has_attributes;      /* if no keyword has one, a large set is spared several passes */
    size_t shortest, longest; /* 0 for the empty set */
    const struct keywords_from *from; /* or NULL; `keys` has its rows once the input is read */
    const char *list_path;            /* the file that keywords_from read, or NULL */
};

/* Copies the text. Past a limit, reports an error and returns NULL. */
struct keyword *keyset_add(struct keyset *set, struct source *source, size_t place,
                           const char *text, size_t length);

size_t keyset_keyword_count(const struct keyset *set);

/* The row of the keyword that this row spells. */
size_t keyset_owner(const struct keyset *set, size_t row);

/* Whether a reader should give up: there are too many keys, or too many errors. */
bool keyset_is_hopeless(const struct keyset *set, const struct source *source);

/* Reports keywords that are listed under the name of a group, which the input has no form for. */
void keyset_refuse_group(struct source *source, size_t place, const char *group);

/* For each key, the position of the first key equal to it. The caller may release the array. */
uint32_t *keyset_find_firsts(const struct keyset *set);

/* The lowest integer key, in the order of its type. */
uint64_t keyset_lowest_number(const struct keyset *set);

const struct attribute *keyword_attribute(const struct keyword *key, const char *name);
struct attribute *keyword_attribute_to_change(struct keyword *key, const char *name);
const char *keyword_quote(const struct keyword *key);

/* `aliases` or `when`. NULL if the keyword has none, or if the name is one of the user's fields. */
const struct attribute *keyword_addition(const struct settings *settings, const struct keyword *key,
                                         const char *name);

bool keyset_has_conditions(const struct keyset *set);

/* The preprocessor condition under which the keyword exists, or NULL for always. */
const char *keyword_condition(const struct settings *settings, const struct keyword *key);

/*
 * Reads a decimal or 0x integer of the given type; a negative one comes out modulo 2^64. Returns
 * NULL, or the rest of a sentence about the text: "is not ...".
 */
const char *number_parse(const char *text, size_t length, enum key_type type, uint64_t *value);

bool number_type_is_signed(enum key_type type);
size_t number_type_size(enum key_type type);

/* ---- The checks on a set: check.c ---- */

/* Reports the problem as an error unless it is NULL, and returns whether it did. */
bool check_refuse(struct source *source, size_t place, const char *problem);

/* Gives integer keys their numbers, and reports whatever keeps the set from making a table. */
void check_keyset(struct keyset *set, struct source *source);

/* Reports only the duplicates, for a set whose settings could not be read. */
void check_duplicates(const struct keyset *set, struct source *source);

/* ---- The public functions, each of which is emitted from templates/api/NAME.c: functions.c ---- */

/* What a function asks of the input and of the emitted file, as bits. */
enum function_need {
    NEEDS_STRINGS = 1 << 0,
    NEEDS_VALUES = 1 << 1,
    NEEDS_FIELDS = 1 << 2,
    NEEDS_KEYS = 1 << 3,        /* the keywords themselves, as the user may see them */
    NEEDS_SAFE_LOOKUP = 1 << 4, /* one that reads nothing outside the key */
    NEEDS_ANY_LOOKUP = 1 << 5,  /* that or the padded one */
    NEEDS_PADDING = 1 << 6,     /* from its caller */
    NEEDS_WORD_END = 1 << 7,    /* to look the word up, so a keyword must be one word */
    NEEDS_PREFIXES = 1 << 8,
    NEEDS_BYTES = 1 << 9,     /* so it cannot serve 16-bit text */
    NEEDS_LENGTH = 1 << 10,   /* of the text, where the keys are strings */
    NEEDS_EQUALITY = 1 << 11, /* of the values */
};

struct function {
    const char *name;
    bool is_default; /* an input without `functions` gets it, where it applies */
    unsigned needs;
};

/* In the order of the emitted file. A NULL name ends the list. */
extern const struct function functions[];

/* Their names, in a list that ends with NULL. */
const char *const *functions_names(void);

bool functions_want(const struct settings *settings, const struct function *function);

/* False also for a name that no function has. */
bool functions_want_named(const struct settings *settings, const char *name);

/* Whether some function that is wanted has one of these needs. */
bool functions_need(const struct settings *settings, unsigned needs);

/* ---- Names that become part of the emitted C: names.c ---- */

/* Each check returns what is wrong, or NULL. `what` starts the message: "id", "field name". */
const char *identifier_check(const char *what, const char *text, size_t length);
const char *identifier_check_field(const char *name);

/* The file's stem, made a name that a table can have. */
const char *identifier_from_path(const char *path);

/* Adds the keyword's name in the table's enum. */
void enumerator_add_name(struct text *text, const struct settings *settings,
                         const struct keyword *key);

/* The name that the user's header gives the keyword, by the setting `token`. */
const char *token_name(const struct settings *settings, const struct keyword *key);

/* The same as one identifier, with _ in place of each ::. */
const char *token_identifier(const struct settings *settings, const struct keyword *key);

/* ---- The system's macros: macro_names.c ---- */

/* The macros of <limits.h>, and among them the limits of C99's integer types. Spaces separate them. */
extern const char macro_limits[], macro_integer_limits[];

#endif
