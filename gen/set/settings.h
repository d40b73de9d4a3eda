/* What an input says besides its keywords. */
#ifndef SET_SETTINGS_H
#define SET_SETTINGS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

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
    const char *fallback; /* NULL if every keyword must give the field */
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
    setting_reader *reader;     /* for what a member alone cannot do */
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

/* Whether a value of this type is text to be escaped, and not C. */
bool type_is_string(const char *type);

#endif
