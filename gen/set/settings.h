/* What an input says besides its keywords. */
#ifndef SET_SETTINGS_H
#define SET_SETTINGS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum setting_id {
    SETTING_NAME,
    SETTING_KEYWORDS,
    SETTING_VALUE_TYPE,
    SETTING_DEFAULT,
    SETTING_FIELDS,
    SETTING_INCLUDES,
    SETTING_BANNER,
    SETTING_ENUM,
    SETTING_IGNORE_CASE,
    SETTING_KEY_TYPE,
    SETTING_LAYOUT,
    SETTING_FAMILY,
    SETTING_OPTIMIZE,
    SETTING_SEED,
    SETTING_LEVEL_ONE,
    SETTING_FUNCTIONS,
    SETTING_WORD,
    SETTING_WORD_START,
    SETTING_WHOLE_WORDS,
    SETTING_FIRST_POSITION,
    SETTING_NOT_FOUND,
    SETTING_COUNT
};

/* In each of these the default comes first, and the order is that of setting_choices. */
enum key_type { KEY_STRING, KEY_UINT32, KEY_UINT64, KEY_INT32, KEY_INT64 };
enum layout_id { LAYOUT_FKS, LAYOUT_FLAT, LAYOUT_CLASSIC, LAYOUT_DIRECT, LAYOUT_COUNT };
enum family { FAMILY_CARTER_WEGMAN, FAMILY_MULTIPLY_SHIFT };
enum goal { GOAL_SPEED, GOAL_SIZE };
enum level_one { LEVEL_ONE_AUTO, LEVEL_ONE_RANDOM };

enum { MOST_FUNCTIONS = 16 };

/* `word` or `word_start`, as it was written. */
struct byte_set {
    bool is_set, has[UINT8_MAX + 1];
};

struct field {
    const char *name, *type;
    const char *fallback; /* NULL if every keyword must give the field */
    size_t place, type_place, fallback_place;
    bool fallback_is_null; /* a null pointer, whatever its text */
};

/* All zero is all defaults. Text that was not given is NULL. */
struct settings {
    const char *name, *value_type, *fallback, *banner;
    const char **includes; /* each with its quotes or angle brackets */
    struct field *fields;
    size_t include_count, include_capacity, field_count;
    bool fallback_is_null, enumerate, ignore_case;
    enum key_type key_type;
    enum layout_id layout;
    enum family family;
    enum goal goal;
    enum level_one level_one;
    bool has_functions, functions[MOST_FUNCTIONS]; /* in the order of set/functions.c */
    struct byte_set word, word_start;
    bool has_whole_words, whole_words;
    bool has_first_position, has_not_found;
    int32_t first_position, not_found;
    const char *first_position_name, *not_found_name; /* each leaves its number 0 */
    uint64_t seed;
    bool random_seed;             /* `seed` is still to be drawn from the system */
    size_t places[SETTING_COUNT]; /* of each value; 0 where the input gives none */
};

/* Settings from the command line, as text that settings_apply accepts, or NULL. */
struct overrides {
    const char *of[SETTING_COUNT];
};

extern const char *const setting_names[SETTING_COUNT + 1];

/* A list that ends with NULL, or NULL for a setting that is not a choice. */
extern const char *const *const setting_choices[SETTING_COUNT];

/* For a setting that is a list of scalars, an example of one. NULL for the others. */
extern const char *const setting_list_examples[SETTING_COUNT];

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

/* Whether a value of this type is text to be escaped, and not C. */
bool type_is_string(const char *type);

#endif
