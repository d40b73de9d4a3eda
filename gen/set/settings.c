#include "set/settings.h"

#include "base/mem.h"
#include "base/spelling.h"
#include "base/unicode.h"
#include "set/functions.h"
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
    [SETTING_LEVEL_ONE] = "level_one",
    [SETTING_FUNCTIONS] = "functions",
    [SETTING_WORD] = "word",
    [SETTING_WORD_START] = "word_start",
    [SETTING_WHOLE_WORDS] = "whole_words",
    [SETTING_FIRST_POSITION] = "first_position",
    [SETTING_NOT_FOUND] = "not_found",
};

const char *const setting_list_examples[SETTING_COUNT] = {
    [SETTING_INCLUDES] = "[token.h, <stdio.h>]",
    [SETTING_FUNCTIONS] = "[scan, key]",
    [SETTING_WORD] = "[a-z, A-Z, 0-9, _]",
    [SETTING_WORD_START] = "[a-z, A-Z, _]",
};

static const char *const booleans[] = {"false", "true", NULL};
static const char *const key_types[] = {"string", "uint32", "uint64", "int32", "int64", NULL};
static const char *const layouts[] = {"fks", "flat", "classic", "direct", NULL};
static const char *const families[] = {"carter-wegman", "multiply-shift", NULL};
static const char *const goals[] = {"speed", "size", NULL};
static const char *const first_levels[] = {"auto", "random", NULL};

const char *const *const setting_choices[SETTING_COUNT] = {
    [SETTING_ENUM] = booleans,          [SETTING_IGNORE_CASE] = booleans,
    [SETTING_KEY_TYPE] = key_types,     [SETTING_LAYOUT] = layouts,
    [SETTING_FAMILY] = families,        [SETTING_OPTIMIZE] = goals,
    [SETTING_LEVEL_ONE] = first_levels, [SETTING_WHOLE_WORDS] = booleans,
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

static const char *apply_int(enum setting_id id, const char *text, int32_t *value,
                             const char **name)
{
    if (*text && !char_is_digit(*text) && !char_is_in(*text, "+-")) {
        *name = text;
        const char *problem = identifier_check(setting_names[id], text, strlen(text));
        return problem ? string_format("%s %s is neither a number nor a C identifier; give an "
                                       "expression a name in your header, and write that name",
                                       setting_names[id], unicode_quote_string(text))
                       : NULL;
    }
    uint64_t number = 0;
    const char *problem = number_parse(text, strlen(text), KEY_INT32, &number);
    *value = number > INT32_MAX ? -(int32_t)~number - 1 : (int32_t)number;
    if (!problem)
        return NULL;
    return string_format("%s %s %s", setting_names[id], unicode_quote_string(text), problem);
}

static const char *add_include(struct settings *settings, const char *text)
{
    const char *include = char_is_in(text[0], "<\"") ? text : string_format("\"%s\"", text);
    const size_t name_length = strcspn(include + 1, "<>\"\n\r");
    settings->includes = mem_reserve(settings->includes, &settings->include_capacity,
                                     settings->include_count + 1, sizeof *settings->includes);
    settings->includes[settings->include_count++] = include;
    if (name_length > 0 && string_equal(include + 1 + name_length, include[0] == '<' ? ">" : "\""))
        return NULL;
    return string_format("%s cannot be included; write a file's name, such as token.h or <stdio.h>",
                         unicode_quote_string(text));
}

static const char *add_function(struct settings *settings, const char *text)
{
    size_t id;
    if (!spelling_find(text, functions_names(), &id))
        return string_format("there is no function %s; %s", unicode_quote_string(text),
                             spelling_advice(text, functions_names()));
    settings->functions[id] = true;
    return NULL;
}

static struct byte_set *byte_set_of(struct settings *settings, enum setting_id id)
{
    return id == SETTING_WORD ? &settings->word : &settings->word_start;
}

static const char *add_word_bytes(struct settings *settings, enum setting_id id, const char *text)
{
    const size_t length = strlen(text);
    size_t low = 0x80, high = UINT8_MAX;
    if (!unicode_is_ascii(text, length))
        return string_format("%s is not ASCII; write non-ascii, which allows every byte from 0x80",
                             unicode_quote_string(text));
    if (length == 1 || (length == 3 && text[1] == '-')) {
        low = (unsigned char)text[0];
        high = (unsigned char)text[length - 1];
    } else if (!string_equal(text, "non-ascii")) {
        return string_format("%s cannot hold %s; each item is one character, a range such as "
                             "a-z, or non-ascii",
                             setting_names[id], unicode_quote_string(text));
    }
    if (low > high)
        return string_format("the range %s runs backwards; put the lower character first",
                             unicode_quote_string(text));
    memset(byte_set_of(settings, id)->has + low, true, high - low + 1);
    return NULL;
}

void settings_start_list(struct settings *settings, enum setting_id id)
{
    if (id == SETTING_FUNCTIONS) {
        settings->has_functions = true;
        memset(settings->functions, false, sizeof settings->functions);
    } else if (id != SETTING_INCLUDES) {
        byte_set_of(settings, id)->is_set = true;
    }
}

const char *settings_add_item(struct settings *settings, enum setting_id id, const char *text)
{
    return id == SETTING_INCLUDES    ? add_include(settings, text)
           : id == SETTING_FUNCTIONS ? add_function(settings, text)
                                     : add_word_bytes(settings, id, text);
}

static const char *apply_list(struct settings *settings, enum setting_id id, const char *text)
{
    const char *problem = NULL;
    settings_start_list(settings, id);
    for (text += strspn(text, ", "); *text && !problem; text += strspn(text, ", ")) {
        const size_t length = strcspn(text, ", ");
        problem = settings_add_item(settings, id, mem_copy(text, length));
        text += length;
    }
    return problem;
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
    case SETTING_LEVEL_ONE:
        settings->level_one = (enum level_one)choice;
        break;
    case SETTING_WHOLE_WORDS:
        settings->has_whole_words = true;
        settings->whole_words = choice == 1;
        break;
    case SETTING_FIRST_POSITION:
        settings->has_first_position = true;
        return apply_int(id, text, &settings->first_position, &settings->first_position_name);
    case SETTING_NOT_FOUND:
        settings->has_not_found = true;
        return apply_int(id, text, &settings->not_found, &settings->not_found_name);
    case SETTING_FUNCTIONS:
        return apply_list(settings, id, text);
    case SETTING_WORD:
    case SETTING_WORD_START:
    case SETTING_KEYWORDS:
    case SETTING_FIELDS:
    case SETTING_INCLUDES:
    case SETTING_COUNT:
        fail_invariant("the setting is a scalar", __func__);
    }
    return NULL;
}

static bool holds(const struct byte_set *set, const struct settings *settings, unsigned char byte)
{
    if (!settings->ignore_case)
        return set->has[byte];
    return set->has[(unsigned char)char_lower((char)byte)] ||
           set->has[(unsigned char)char_upper((char)byte)];
}

bool settings_is_word(const struct settings *settings, unsigned char byte)
{
    return settings->word.is_set ? holds(&settings->word, settings, byte)
                                 : char_is_word((char)byte);
}

bool settings_starts_word(const struct settings *settings, unsigned char byte)
{
    return settings->word_start.is_set ? holds(&settings->word_start, settings, byte)
                                       : settings_is_word(settings, byte);
}

bool settings_number_by_name(const struct settings *settings)
{
    return settings->first_position_name || settings->not_found_name;
}

int32_t settings_not_found(const struct settings *settings)
{
    return settings->has_not_found ? settings->not_found : -1;
}

struct field settings_value_field(const struct settings *settings)
{
    const size_t place = settings->places[SETTING_VALUE_TYPE];
    return (struct field){"value",
                          settings->value_type,
                          settings->fallback,
                          place,
                          place,
                          settings->places[SETTING_DEFAULT],
                          settings->fallback_is_null};
}

bool settings_have_field(const struct settings *settings, const char *name)
{
    for (size_t i = 0; i < settings->field_count; i++) {
        if (string_equal(settings->fields[i].name, name))
            return true;
    }
    return false;
}

size_t settings_place(const struct settings *settings, enum setting_id id)
{
    return settings->places[settings->places[id] ? id : SETTING_KEYWORDS];
}

bool type_is_string(const char *type)
{
    return string_equal(type, "string");
}
