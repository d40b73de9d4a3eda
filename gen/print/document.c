/* Lays out the settings, the fields and the keywords of a set as YAML. */
#include "print/private.h"

/* Where a block's lines start: under a setting, under a keyword of a mapping, and in a record. */
enum { SETTING_INDENT = 2, MAPPING_INDENT = 4, RECORD_INDENT = 6 };

/* YAML ends a mapping's key at 1,024 characters, and one byte may be printed as four. */
enum { LONGEST_MAPPING_KEY = 250 };

/* A part of a record, which is a scalar unless it has aliases. */
struct pair {
    const char *name;
    struct scalar value;
    const struct attribute *aliases;
};

static struct scalar keyword_scalar(const char *text, size_t length)
{
    return (struct scalar){SCALAR_KEYWORD, text, length};
}

static struct scalar default_scalar(const struct field *field)
{
    return scalar_of_value(field->type, field->fallback, strlen(field->fallback),
                           field->fallback_is_null);
}

static void print_aliases(struct text *out, const struct attribute *aliases)
{
    const struct attribute *each = aliases->is_list ? aliases->items : aliases;
    text_char(out, '[');
    while (each) {
        scalar_print(out, keyword_scalar(each->text, each->length), IN_FLOW);
        each = aliases->is_list ? each->next : NULL;
        text_put(out, each ? ", " : "");
    }
    text_char(out, ']');
}

/* An item of a list, in braces on one line where every part allows it. Returns whether it is. */
static bool print_record(struct text *out, const struct pair *pairs, size_t count)
{
    bool in_flow = true;
    for (size_t i = 0; i < count; i++)
        in_flow = in_flow && (pairs[i].aliases || scalar_suits_flow(pairs[i].value));
    text_put(out, in_flow ? "  - {" : "  - ");
    for (size_t i = 0; i < count; i++) {
        text_format(out, "%s%s: ", i == 0 ? "" : in_flow ? ", " : "\n    ", pairs[i].name);
        if (pairs[i].aliases)
            print_aliases(out, pairs[i].aliases);
        else
            scalar_print(out, pairs[i].value, in_flow ? IN_FLOW : RECORD_INDENT);
    }
    text_put(out, in_flow ? "}" : "");
    return in_flow;
}

static void print_fields(struct text *out, const struct settings *settings)
{
    text_format(out, "%s:\n", setting_table[SETTING_FIELDS].name);
    for (size_t i = 0; i < settings->field_count; i++) {
        const struct field *field = &settings->fields[i];
        struct pair pairs[] = {{"name", .value = scalar_of_code(field->name)},
                               {"type", .value = scalar_of_code(field->type)},
                               {.name = "default"}};
        if (field->fallback)
            pairs[2].value = default_scalar(field);
        print_record(out, pairs, field->fallback ? 3 : 2);
        text_char(out, '\n');
    }
}

static void print_setting(struct text *out, const struct settings *settings, enum setting_id id)
{
    const struct written *written = &settings->written[id];
    const struct field value = settings_value_field(settings);
    text_format(out, "%s: ", setting_table[id].name);
    if (setting_table[id].list_example) {
        text_char(out, '[');
        for (size_t i = 0; i < written->count; i++) {
            text_put(out, i > 0 ? ", " : "");
            scalar_print(out, scalar_of_code(written->items[i]), IN_FLOW);
        }
        text_char(out, ']');
    } else {
        scalar_print(
            out, id == SETTING_DEFAULT ? default_scalar(&value) : scalar_of_code(*written->items),
            SETTING_INDENT);
    }
    text_char(out, '\n');
}

static struct pair pair_of(const struct settings *settings, const struct attribute *attribute)
{
    const char *name = attribute->name;
    const char *type = string_equal(name, "value") ? settings->value_type : NULL;
    for (size_t i = 0; i < settings->field_count && !type; i++)
        type = string_equal(settings->fields[i].name, name) ? settings->fields[i].type : NULL;
    if (type)
        return (struct pair){name, .value = scalar_of_value(type, attribute->text,
                                                            attribute->length, attribute->is_null)};
    if (string_equal(name, "aliases"))
        return (struct pair){name, .aliases = attribute};
    return (struct pair){name, .value = scalar_of_code(attribute->text)};
}

static bool suits_mapping(const struct keyset *set)
{
    for (size_t i = 0; i < keyset_keyword_count(set); i++) {
        const struct attribute *first = set->keys[i].attributes;
        if (!first || first->next || !string_equal(first->name, "value") ||
            set->keys[i].length > LONGEST_MAPPING_KEY)
            return false;
    }
    return true;
}

/* `pairs` is scratch space. Returns whether a comment may follow on the last line. */
static bool print_keyword(struct text *out, const struct settings *settings,
                          const struct keyword *key, bool in_mapping, struct pair *pairs)
{
    size_t count = 0;
    pairs[count++] = (struct pair){"key", .value = keyword_scalar(key->text, key->length)};
    for (const struct attribute *each = key->attributes; each; each = each->next)
        pairs[count++] = pair_of(settings, each);
    if (count > 1 && !in_mapping)
        return print_record(out, pairs, count);
    text_put(out, in_mapping ? "  " : "  - ");
    scalar_print(out, pairs[0].value, MAPPING_INDENT);
    if (!in_mapping)
        return true;
    text_put(out, ": ");
    scalar_print(out, pairs[1].value, MAPPING_INDENT);
    return scalar_suits_flow(pairs[1].value);
}

/* The space after the '#' tells our reader that this is no lost keyword. Tabs become one space. */
static void print_comment(struct text *out, const char *margin, const char *text, size_t length)
{
    text_format(out, "%s#%s", margin, length > 0 ? " " : "");
    for (size_t i = 0, end = 0; i < length; i = ++end) {
        while (end < length && text[end] != '\t')
            end++;
        unicode_escape(out, text + i, end - i);
        text_put(out, end < length && end > i ? " " : "");
    }
}

static void print_comment_lines(struct text *out, const char *margin, const char *lines)
{
    for (size_t length; lines && *lines; lines += length + (lines[length] == '\n')) {
        length = strcspn(lines, "\n");
        print_comment(out, margin, lines, length);
        text_char(out, '\n');
    }
}

static void print_keywords(struct text *out, const struct document *document)
{
    enum { OWN_PARTS = 5 }; /* key, value, id, aliases and when */
    const struct keyset *set = &document->set;
    const bool in_mapping = suits_mapping(set);
    struct pair *pairs = mem_zeroed(set->settings.field_count + OWN_PARTS, sizeof *pairs);
    text_format(out, "%s:%s\n", setting_table[SETTING_KEYWORDS].name, set->count ? "" : " []");
    for (size_t i = 0; i < keyset_keyword_count(set); i++) {
        const char *beside = document->comments_beside ? document->comments_beside[i] : NULL;
        print_comment_lines(out, "  ",
                            document->comments_above ? document->comments_above[i] : NULL);
        const bool has_room = print_keyword(out, &set->settings, &set->keys[i], in_mapping, pairs);
        if (beside)
            print_comment(out, has_room ? " " : "\n  ", beside, strlen(beside));
        text_char(out, '\n');
    }
}

static const char *literal(const char *bytes, size_t length)
{
    struct text text = {0};
    ctext_one_line_literal(&text, bytes, length);
    return text_finish(&text);
}

/* Returns whether the field has changed. */
static bool respell(struct keyset *set, struct field *field)
{
    bool is_text = true;
    for (size_t i = 0; i < keyset_keyword_count(set) && type_is_string(field->type); i++) {
        const struct attribute *cell = keyword_attribute(&set->keys[i], field->name);
        is_text = is_text && (!cell || unicode_is_valid(cell->text, cell->length));
    }
    if (is_text)
        return false;
    field->type = "const char *";
    if (field->fallback)
        field->fallback = literal(field->fallback, strlen(field->fallback));
    for (size_t i = 0; i < keyset_keyword_count(set); i++) {
        struct attribute *cell = keyword_attribute_to_change(&set->keys[i], field->name);
        if (cell) {
            cell->text = literal(cell->text, cell->length);
            cell->length = strlen(cell->text);
        }
    }
    return true;
}

/* YAML has no value that is not UTF-8, so a column of strings with one becomes C literals. */
static void respell_binary(struct keyset *set)
{
    struct settings *settings = &set->settings;
    struct field value = settings_value_field(settings);
    if (value.type && respell(set, &value)) {
        settings_apply(settings, SETTING_VALUE_TYPE, value.type);
        settings->fallback = value.fallback;
    }
    for (size_t f = 0; f < settings->field_count; f++)
        respell(set, &settings->fields[f]);
}

bool document_print(struct document *document, struct text *out)
{
    struct settings *settings = &document->set.settings;
    /* The printed file may get any name, so one that came from the input's must be spelt out. */
    settings_apply(settings, SETTING_NAME, settings->name);
    respell_binary(&document->set);
    print_comment_lines(out, "", document->note);
    for (enum setting_id id = 0; id < SETTING_COUNT; id++) {
        if (settings_have(settings, id))
            print_setting(out, settings, id);
    }
    if (settings->field_count > 0)
        print_fields(out, settings);
    print_keywords(out, document);
    return out->length <= (size_t)LIMIT_FILE_MIB << 20 ||
           fail("the YAML would be larger than the limit of %d MiB; split the keywords",
                LIMIT_FILE_MIB);
}
