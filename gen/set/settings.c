/* The table that describes each setting, and the reading of a setting from its text. */
#include "set/private.h"

#include <inttypes.h>

static const char *const booleans[] = {"false", "true", NULL};
static const char *const key_types[] = {"string", "uint32", "uint64", "int32",
                                        "int64",  "utf16",  NULL};
static const char *const layouts[] = {"fks", "flat", "classic", "direct", NULL};
static const char *const families[] = {"carter-wegman", "multiply-shift", NULL};
static const char *const goals[] = {"speed", "size", "clarity", NULL};
static const char *const first_levels[] = {"auto", "random", NULL};

static bool find_choice(const char *const *choices, const char *text, size_t *index)
{
    static const char *const capitalized[] = {"False", "True", NULL};
    static const char *const capitals[] = {"FALSE", "TRUE", NULL};
    return spelling_find(text, choices, index) ||
           (choices == booleans &&
            (spelling_find(text, capitalized, index) || spelling_find(text, capitals, index)));
}

static const char *read_key_type(struct settings *settings, enum setting_id id, const char *text)
{
    (void)id;
    settings->is_utf16 = string_equal(text, "utf16");
    if (settings->is_utf16)
        settings->key_type = KEY_STRING;
    return NULL;
}

static const char *read_arrays(struct settings *settings, enum setting_id id, const char *text)
{
    (void)id;
    settings->hides_arrays = char_lower(*text) == 'f';
    return NULL;
}

static const char *read_seed(struct settings *settings, enum setting_id id, const char *text)
{
    (void)id;
    settings->random_seed = string_equal(text, "random");
    if (settings->random_seed)
        return NULL;
    const char *problem = number_parse(text, strlen(text), KEY_UINT64, &settings->seed);
    return problem ? string_format("seed %s %s", unicode_quote_string(text), problem) : NULL;
}

static const char *read_position(struct settings *settings, enum setting_id id, const char *text)
{
    const bool is_first = id == SETTING_FIRST_POSITION;
    const char *setting = setting_table[id].name;
    if (*text && !char_is_digit(*text) && !char_is_in(*text, "+-")) {
        *(is_first ? &settings->first_position_name : &settings->not_found_name) = text;
        return !identifier_is_name(text)
                   ? string_format("%s %s is neither a number nor a C identifier; give an "
                                   "expression a name in your header, and write that name",
                                   setting, unicode_quote_string(text))
                   : NULL;
    }
    uint64_t number = 0;
    const char *problem = number_parse(text, strlen(text), KEY_INT32, &number);
    *(is_first ? &settings->first_position : &settings->not_found) =
        number > INT32_MAX ? -(int32_t)~number - 1 : (int32_t)number;
    return problem ? string_format("%s %s %s", setting, unicode_quote_string(text), problem) : NULL;
}

const char *settings_header_name(const char *text)
{
    return char_is_in(text[0], "<\"") ? text : string_format("\"%s\"", text);
}

static const char *check_header(const char *text)
{
    const char *include = settings_header_name(text);
    const size_t name_length = strcspn(include + 1, "<>\"\n\r");
    if (name_length > 0 && string_equal(include + 1 + name_length, include[0] == '<' ? ">" : "\""))
        return NULL;
    return string_format("%s cannot be included; write a file's name, such as token.h or <stdio.h>",
                         unicode_quote_string(text));
}

static const char *add_function(struct settings *settings, enum setting_id id, const char *text)
{
    size_t function;
    (void)id;
    if (!spelling_find(text, functions_names(), &function))
        return string_format("there is no function %s; %s", unicode_quote_string(text),
                             spelling_advice(text, functions_names()));
    settings->functions[function] = true;
    return NULL;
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
                             setting_table[id].name, unicode_quote_string(text));
    }
    if (low > high)
        return string_format("the range %s runs backwards; put the lower character first",
                             unicode_quote_string(text));
    struct byte_set *set = id == SETTING_WORD ? &settings->word : &settings->word_start;
    memset(set->has + low, true, high - low + 1);
    return NULL;
}

#define IN(member)                                                                                 \
    .offset = offsetof(struct settings, member), .size = sizeof((struct settings *)NULL)->member

const struct setting setting_table[SETTING_COUNT] = {
    [SETTING_NAME] = {"name", IN(name), identifier_check_prefix, .option = RECORDED_AS_OPTION,
                      "NAME", "the prefix of every symbol"},
    [SETTING_KEYWORDS] = {.name = "keywords"},
    [SETTING_KEYWORDS_FROM] = {.name = "keywords_from"},
    [SETTING_VALUE_TYPE] = {"value_type", IN(value_type)},
    [SETTING_DEFAULT] = {"default", IN(fallback)},
    [SETTING_FIELDS] = {.name = "fields"},
    [SETTING_TOKEN] = {"token", IN(token)},
    [SETTING_CONFIG_HEADER] = {"config_header", .check = check_header},
    [SETTING_HEADERS] = {"headers", .list_example = "[token.h, <stdio.h>]", .check = check_header},
    [SETTING_INCLUDES] = {"includes", .list_example = "[token.h, <stdio.h>]",
                          .check = check_header},
    [SETTING_NAMESPACE] = {"namespace", IN(cxx_namespace), identifier_check_namespace},
    [SETTING_BANNER] = {"banner", IN(banner)},
    [SETTING_ENUM] = {"enum", booleans, IN(enumerate), .option = RECORDED_AS_OPTION,
                      .help = "emit an enum with a name for each keyword"},
    [SETTING_IGNORE_CASE] = {"ignore_case", booleans, IN(ignore_case), .option = RECORDED_ALWAYS,
                             .help = "match ASCII letters in either case"},
    [SETTING_KEY_TYPE] = {"key_type", key_types, IN(key_type), .reader = read_key_type,
                          RECORDED_ALWAYS, "TYPE"},
    [SETTING_LAYOUT] = {"layout", layouts, IN(layout), .option = RECORDED_ALWAYS, "LAYOUT"},
    [SETTING_FAMILY] = {"family", families, IN(family), .option = RECORDED_ALWAYS, "FAMILY"},
    [SETTING_OPTIMIZE] = {"optimize", goals, IN(goal), .option = RECORDED_ALWAYS, "GOAL"},
    [SETTING_SEED] = {"seed", .reader = read_seed, RECORDED_ALWAYS, "SEED",
                      "an unsigned 64-bit number, or random"},
    [SETTING_LEVEL_ONE] = {"level_one", first_levels, IN(level_one), .option = RECORDED_ALWAYS,
                           "LEVEL"},
    [SETTING_FUNCTIONS] = {"functions", .list_example = "[scan, key]", .reader = add_function,
                           RECORDED_AS_OPTION, "LIST", "emit only these, such as scan,key"},
    [SETTING_WORD] = {"word", .list_example = "[a-z, A-Z, 0-9, _]", .reader = add_word_bytes},
    [SETTING_WORD_START] = {"word_start", .list_example = "[a-z, A-Z, _]",
                            .reader = add_word_bytes},
    [SETTING_WHOLE_WORDS] = {"whole_words", booleans, IN(whole_words)},
    [SETTING_FIRST_POSITION] = {"first_position", .reader = read_position},
    [SETTING_NOT_FOUND] = {"not_found", .reader = read_position},
    [SETTING_ARRAYS] = {"arrays", booleans, .reader = read_arrays},
    [SETTING_CONSTEXPR] = {"constexpr", booleans, IN(is_constexpr)},
};

const char *const *settings_names(void)
{
    static const char *names[SETTING_COUNT + 1];
    for (enum setting_id id = 0; id < SETTING_COUNT; id++)
        names[id] = setting_table[id].name;
    return names;
}

const char *settings_option_name(enum setting_id id)
{
    struct text name = {0};
    text_put(&name, "--");
    for (const char *c = setting_table[id].name; *c; c++)
        text_add(&name, *c == '_' ? "-" : c, 1);
    return text_finish(&name);
}

bool settings_have(const struct settings *settings, enum setting_id id)
{
    return settings->written[id].is_given;
}

/* The member is a pointer to the text, or a bool or an enum that numbers the choice. */
static void store(struct settings *settings, const struct setting *setting, const char *text,
                  unsigned choice)
{
    const bool flag = choice == 1;
    const void *value = !setting->choices              ? (const void *)&text
                        : setting->choices == booleans ? (const void *)&flag
                                                       : &choice;
    INVARIANT(value != &choice || setting->size % sizeof choice == 0);
    memcpy((char *)settings + setting->offset, value, setting->size);
}

const char *settings_show(const struct settings *settings, enum setting_id id)
{
    const struct setting *setting = &setting_table[id];
    const char *member = (const char *)settings + setting->offset;
    struct text list = {0};
    if (id == SETTING_KEY_TYPE)
        return settings->is_utf16 ? "utf16" : key_types[settings->key_type];
    if (setting->choices == booleans)
        return booleans[*(const bool *)member];
    if (setting->choices)
        return setting->choices[*(const unsigned *)(const void *)member];
    if (setting->size > 0)
        return *(const char *const *)(const void *)member;
    if (id == SETTING_SEED)
        return string_format("%" PRIu64, settings->seed);
    INVARIANT(id == SETTING_FUNCTIONS);
    for (size_t i = 0; functions[i].name; i++) {
        if (settings->functions[i])
            text_format(&list, "%s%s", list.length ? "," : "", functions[i].name);
    }
    return settings_have(settings, id) ? text_finish(&list) : NULL;
}

void settings_start_list(struct settings *settings, enum setting_id id)
{
    settings->written[id].is_given = true;
    settings->written[id].count = 0;
    if (id == SETTING_FUNCTIONS)
        memset(settings->functions, false, sizeof settings->functions);
}

const char *settings_add_item(struct settings *settings, enum setting_id id, const char *text)
{
    struct written *written = &settings->written[id];
    written->items =
        mem_reserve(written->items, &written->capacity, written->count + 1, sizeof *written->items);
    written->items[written->count++] = text;
    if (setting_table[id].check)
        return setting_table[id].check(text);
    return setting_table[id].reader ? setting_table[id].reader(settings, id, text) : NULL;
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
    const struct setting *setting = &setting_table[id];
    size_t choice = 0;
    if (setting->list_example)
        return apply_list(settings, id, text);
    if (setting->choices && !find_choice(setting->choices, text, &choice))
        return string_format("%s cannot be %s; %s", setting->name, unicode_quote_string(text),
                             spelling_advice(text, setting->choices));
    store(settings, setting, text, (unsigned)choice);
    settings_start_list(settings, id);
    return settings_add_item(settings, id, text);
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
    return settings_have(settings, SETTING_WORD) ? holds(&settings->word, settings, byte)
                                                 : char_is_word((char)byte);
}

bool settings_starts_word(const struct settings *settings, unsigned char byte)
{
    return settings_have(settings, SETTING_WORD_START)
               ? holds(&settings->word_start, settings, byte)
               : settings_is_word(settings, byte);
}

bool settings_number_by_name(const struct settings *settings)
{
    return settings->first_position_name || settings->not_found_name;
}

int32_t settings_not_found(const struct settings *settings)
{
    return settings_have(settings, SETTING_NOT_FOUND) ? settings->not_found : -1;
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

bool settings_have_headers(const struct settings *settings)
{
    return settings->written[SETTING_CONFIG_HEADER].count > 0 ||
           settings->written[SETTING_HEADERS].count > 0 ||
           settings->written[SETTING_INCLUDES].count > 0;
}
