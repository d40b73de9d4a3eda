#include "set/settings.h"

#include "base/spelling.h"
#include "base/unicode.h"
#include "set/identifier.h"
#include "set/number.h"

#include <string.h>

const char *const setting_names[SETTING_COUNT + 1] = {
    [SETTING_NAME] = "name",
    [SETTING_KEYWORDS] = "keywords",
    [SETTING_VALUE_TYPE] = "value_type",
    [SETTING_DEFAULT] = "default",
    [SETTING_FIELDS] = "fields",
    [SETTING_INCLUDES] = "includes",
    [SETTING_BANNER] = "banner",
    [SETTING_ENUM] = "enum",
    [SETTING_IGNORE_CASE] = "ignore_case",
    [SETTING_KEY_TYPE] = "key_type",
    [SETTING_LAYOUT] = "layout",
    [SETTING_FAMILY] = "family",
    [SETTING_OPTIMIZE] = "optimize",
    [SETTING_SEED] = "seed",
};

static const char *const booleans[] = {"false", "true", NULL};
static const char *const key_types[] = {"string", "uint32", "uint64", "int32", "int64", NULL};
static const char *const layouts[] = {"fks", "flat", "classic", "direct", NULL};
static const char *const families[] = {"carter-wegman", "multiply-shift", NULL};
static const char *const goals[] = {"speed", "size", NULL};

const char *const *const setting_choices[SETTING_COUNT] = {
    [SETTING_ENUM] = booleans,  [SETTING_IGNORE_CASE] = booleans, [SETTING_KEY_TYPE] = key_types,
    [SETTING_LAYOUT] = layouts, [SETTING_FAMILY] = families,      [SETTING_OPTIMIZE] = goals,
};

static bool find_choice(const char *const *choices, const char *text, size_t *index)
{
    static const char *const capitalized[] = {"False", "True", NULL};
    static const char *const capitals[] = {"FALSE", "TRUE", NULL};
    return spelling_find(text, choices, index) ||
           (choices == booleans &&
            (spelling_find(text, capitalized, index) || spelling_find(text, capitals, index)));
}

static const char *apply_seed(struct settings *settings, const char *text)
{
    settings->random_seed = string_equal(text, "random");
    if (settings->random_seed)
        return NULL;
    const char *problem = number_parse(text, strlen(text), KEY_UINT64, &settings->seed);
    return problem ? string_format("seed %s %s", unicode_quote_string(text), problem) : NULL;
}

const char *settings_apply(struct settings *settings, enum setting_id id, const char *text)
{
    size_t choice = 0;
    if (setting_choices[id] && !find_choice(setting_choices[id], text, &choice))
        return string_format("%s cannot be %s; %s", setting_names[id], unicode_quote_string(text),
                             spelling_advice(text, setting_choices[id]));
    switch (id) {
    case SETTING_NAME:
        settings->name = text;
        return identifier_check_prefix(text);
    case SETTING_VALUE_TYPE:
        settings->value_type = text;
        break;
    case SETTING_DEFAULT:
        settings->fallback = text;
        break;
    case SETTING_BANNER:
        settings->banner = text;
        break;
    case SETTING_ENUM:
        settings->enumerate = choice == 1;
        break;
    case SETTING_IGNORE_CASE:
        settings->ignore_case = choice == 1;
        break;
    case SETTING_KEY_TYPE:
        settings->key_type = (enum key_type)choice;
        break;
    case SETTING_LAYOUT:
        settings->layout = (enum layout_id)choice;
        break;
    case SETTING_FAMILY:
        settings->family = (enum family)choice;
        break;
    case SETTING_OPTIMIZE:
        settings->goal = (enum goal)choice;
        break;
    case SETTING_SEED:
        return apply_seed(settings, text);
    case SETTING_KEYWORDS:
    case SETTING_FIELDS:
    case SETTING_INCLUDES:
    case SETTING_COUNT:
        fail_invariant("the setting is a scalar", __func__);
    }
    return NULL;
}

size_t settings_place(const struct settings *settings, enum setting_id id)
{
    return settings->places[settings->places[id] ? id : SETTING_KEYWORDS];
}

bool type_is_string(const char *type)
{
    return string_equal(type, "string");
}
