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
    SETTING_COUNT
};

/* In each of these the default comes first, and the order is that of setting_choices. */
enum key_type { KEY_STRING, KEY_UINT32, KEY_UINT64, KEY_INT32, KEY_INT64 };
enum layout_id { LAYOUT_FKS, LAYOUT_FLAT, LAYOUT_CLASSIC, LAYOUT_DIRECT, LAYOUT_COUNT };
enum family { FAMILY_CARTER_WEGMAN, FAMILY_MULTIPLY_SHIFT };
enum goal { GOAL_SPEED, GOAL_SIZE };

struct field {
    const char *name, *type;
    const char *fallback; /* NULL if every keyword must give the field */
    size_t place;
};

/* All zero is all defaults. Text that was not given is NULL. */
struct settings {
    const char *name, *value_type, *fallback, *banner;
    const char **includes; /* each with its quotes or angle brackets */
    struct field *fields;
    size_t include_count, field_count;
    bool enumerate, ignore_case;
    enum key_type key_type;
    enum layout_id layout;
    enum family family;
    enum goal goal;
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

/* Sets a setting that is one scalar. Returns what is wrong with the text, or NULL. */
const char *settings_apply(struct settings *settings, enum setting_id id, const char *text);

/* Where to point when a setting is at fault: its value if the input has one, else the keywords. */
size_t settings_place(const struct settings *settings, enum setting_id id);

/* Whether a value of this type is text to be escaped, and not C. */
bool type_is_string(const char *type);

#endif
