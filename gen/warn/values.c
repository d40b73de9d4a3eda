/*
 * Warns of values, fields and defaults that give other C than their author meant: code that would
 * not fill just its own cell of the table, and text whose quotes YAML or C would read otherwise.
 */
#include "warn/warn.h"

/* Longer lists take no part in the guess at a column's number of items. */
enum { MOST_ITEMS = 256 };

/* The values, or one field of every keyword. Items are those of an initializer without braces. */
struct column {
    const struct keyset *set;
    const struct field *field;
    enum type_kind kind;
    bool is_field, is_emitted;
    bool ends_record; /* so the record's brace stops whatever spills or is missing */
    bool is_scalar;
    bool takes_string;   /* an array of numbers, which one string literal can fill */
    size_t fewest, most; /* items that fill a cell; `most` is SIZE_MAX if it is unknown */
    bool is_guessed;     /* those come from the other cells, and not from the type */
};

static const char *cell_code(const struct column *column, size_t row)
{
    const struct attribute *cell = keyword_attribute(&column->set->keys[row], column->field->name);
    if (!cell)
        return column->is_field ? column->field->fallback : NULL;
    return cell->is_list || cell->is_null ? NULL : cell->text;
}

/*
 * C lets a struct go without braces, and that works if every cell gives all of its members. So the
 * commonest number of items is taken to be right. Unless the type is plainly an aggregate, it may
 * be a number, or a class with several constructors.
 */
static void guess_items(struct column *column, bool is_aggregate)
{
    size_t cells_with[MOST_ITEMS + 1] = {0}, usual = 0;
    for (size_t i = 0; i < keyset_keyword_count(column->set); i++) {
        const char *code = cell_code(column, i);
        if (!code)
            continue;
        const struct c_outline cell = c_outline(code);
        if (cell.cells_in_braces > 0) {
            const size_t members = is_aggregate ? cell.cells_in_braces : 1;
            column->fewest = members > column->fewest ? members : column->fewest;
        } else if (cell.cells <= MOST_ITEMS &&
                   (cell.cells > 1 || cell.is_literal || !is_aggregate)) {
            cells_with[cell.cells]++;
        }
    }
    for (size_t items = 1; items <= MOST_ITEMS; items++) {
        if (cells_with[items] > cells_with[usual] ||
            (is_aggregate && cells_with[items] > 0 && cells_with[items] == cells_with[usual]))
            usual = items;
    }
    column->is_guessed = true;
    column->most = usual >= column->fewest ? usual : SIZE_MAX;
    column->fewest = usual > column->fewest ? usual : column->fewest;
}

static struct column column_of(const struct keyset *set, const struct field *field, bool is_field)
{
    const struct settings *settings = &set->settings;
    const struct type_shape shape = type_shape(field->type);
    struct column column = {
        .set = set,
        .field = field,
        .kind = type_kind(field->type),
        .is_field = is_field,
        .is_emitted = functions_need(settings, is_field ? NEEDS_FIELDS : NEEDS_VALUES),
        .ends_record = is_field && field == &settings->fields[settings->field_count - 1],
        .is_scalar = shape.is_scalar,
        .fewest = 1,
        .most = 1,
    };
    if (column.is_scalar || !column.is_emitted)
        return column;
    column.takes_string =
        shape.dimensions > 0 && !type_mentions(field->type, "*") && !shape.is_struct;
    if (shape.scalars > 0)
        column.fewest = column.most = shape.scalars;
    else if (column.ends_record)
        column.most = SIZE_MAX;
    else
        guess_items(&column, shape.dimensions > 0 || shape.is_struct);
    return column;
}

/* ".x = 1" in the field x, or "[2] = 1" in row 2, designates the place that it has anyway. */
static bool designates_itself(const struct column *column, const struct keyword *key,
                              const char *designator)
{
    const struct settings *settings = &column->set->settings;
    if (column->is_field)
        return string_equal(designator, string_format(".%s", column->field->name));
    if (!key)
        return false;
    if (string_equal(designator, string_format("[%td]", key - column->set->keys)))
        return true;
    if (!settings->enumerate || settings->first_position != 0)
        return false;
    struct text enumerator = {0};
    enumerator_add_name(&enumerator, settings, key);
    return string_equal(designator, string_format("[%s]", text_finish(&enumerator)));
}

static const char *count_problem(const struct column *column, const struct keyword *key,
                                 const struct c_outline *cell)
{
    const bool stands_alone = !key && !column->is_field;
    const size_t items = cell->cells - cell->ends_in_comma;
    if (cell->ends_in_comma && !column->ends_record)
        return "ends with a ',', which is copied into the C; remove it";
    if (items > 1 && column->is_scalar)
        return "is split by its ',', so only the first part stays in its place; give one value";
    if (items > 1 && (stands_alone || cell->cells_in_braces > 0))
        return "is split by its ','; put the whole initializer in braces";
    if (stands_alone || cell->cells_in_braces > 0 || cell->designator)
        return NULL;

    const bool is_last = column->is_field
                             ? column->ends_record
                             : key == &column->set->keys[keyset_keyword_count(column->set) - 1];
    const bool is_short = items < column->fewest && cell->is_literal && !is_last &&
                          !(column->takes_string && cell->has_string);
    if (!is_short && items <= column->most)
        return NULL;
    return string_format("has %zu item%s where %s %zu, so %s; %s", items, items == 1 ? "" : "s",
                         column->is_guessed ? "others have" : "its array has",
                         is_short ? column->fewest : column->most,
                         is_short ? "what follows fills it up" : "the rest lands in the next place",
                         is_short ? "put it in braces" : "remove the rest, or put it in braces");
}

/* Why the code would not fill just its own cell, or NULL. `key` is NULL for the default. */
static const char *cell_problem(const struct column *column, const struct keyword *key,
                                const char *code)
{
    const struct c_outline cell = c_outline(code);
    /* The default ends a declaration, unless it also stands in for a keyword that is left out. */
    const bool may_end_statement =
        !key && !column->is_field && cell.ends_in_semicolon && !keyset_has_conditions(column->set);
    if (cell.flaw)
        return cell.flaw;
    if (cell.semicolons > (may_end_statement ? 1 : 0))
        return "has a ';', which is copied into the C; remove it";
    if (cell.designator && !designates_itself(column, key, cell.designator))
        return "has a designator, which picks another place in the table; remove it, or put the "
               "initializer in braces";
    return count_problem(column, key, &cell);
}

static bool has_remark(const char *text)
{
    while ((text = strchr(text, ' '))) {
        if (c_opens_comment(++text) && text[2] == ' ')
            return true;
    }
    return false;
}

/* What is odd about a string that has no quotes, or NULL. */
static const char *string_problem(const char *text)
{
    static const char *const nulls[] = {"null", "Null", "NULL", "~", "nullptr", NULL};
    size_t index;
    if (spelling_find(text, nulls, &index))
        return string_format(
            "this is the text \"%s\", not a null pointer; for a null pointer write "
            "!!null ~, and for the text quote it: '%s'",
            text, text);
    if (stray_has_curly_quotes(text))
        return string_format(
            "the curly quotes are part of this text; use straight quotes, or if they "
            "belong, quote it: %s",
            unicode_single_quoted(text, strlen(text)));
    if (has_remark(text))
        return string_format("the remark is part of this text; start a comment with ' #', or if it "
                             "belongs, quote it: %s",
                             unicode_single_quoted(text, strlen(text)));
    return NULL;
}

bool warn_if_string_is_unquoted(const char *text)
{
    return string_problem(text) != NULL;
}

static bool is_prose(const char *text)
{
    const char *rest = text + (*text != char_lower(*text));
    return *rest && rest[strspn(rest, "abcdefghijklmnopqrstuvwxyz ")] == '\0';
}

bool warn_if_code_is_quoted(const char *text)
{
    const bool is_expression = c_looks_like_expression(text) && stray_has_word(text);
    return !is_expression && !c_outline(text).has_string;
}

/* Whether the author meant text. An unquoted word is text too if no header could declare it. */
static bool means_literal(const struct settings *settings, const char *text, bool is_quoted)
{
    static const char *const pointers[] = {"NULL", "nullptr", "0", NULL};
    size_t index;
    if (spelling_find(text, pointers, &index))
        return false;
    if (!is_quoted)
        return is_prose(text) && (!settings_have_headers(settings) || strchr(text, ' '));
    return warn_if_code_is_quoted(text);
}

static bool means_character(const char *text, enum type_kind kind, char quote, bool has_headers)
{
    if (text[0] == '\\')
        return true;
    if (text[1] != '\0')
        return false;
    if (!char_is_word(*text))
        return true;
    if (char_is_digit(*text))
        return quote == '\'' && kind == TYPE_CHARACTER;
    return kind == TYPE_CHARACTER ? quote || !has_headers : quote && !has_headers;
}

static const char *string_literal_for(const char *text)
{
    struct text literal = {0};
    text_char(&literal, '"');
    for (; *text; text++) {
        text_put(&literal, char_is_in(*text, "\"\\") ? "\\" : "");
        text_char(&literal, *text);
    }
    text_char(&literal, '"');
    return unicode_single_quoted(literal.bytes, literal.length);
}

/* The result is in YAML's double quotes, which need each backslash of the C twice. */
static const char *character_constant_for(const char *text)
{
    const bool needs_escape = *text == '\'' || string_equal(text, "\\");
    return string_format("\"'%s%s%s'\"", needs_escape ? "\\\\" : "",
                         char_is_in(*text, "\"\\") ? "\\" : "", text);
}

/* Why the compiler would not get what the author meant, or NULL. `first` starts the YAML scalar. */
static const char *code_problem(const struct column *column, const char *text, char first)
{
    const struct settings *settings = &column->set->settings;
    const char quote = (char)(char_is_in(first, "'\"") ? first : '\0'),
               last = text[strlen(text) - 1];
    const bool is_pointer = column->kind == TYPE_TEXT || column->kind == TYPE_POINTER;
    const char *cause = quote ? "YAML removes these quotes" : "this value is C";
    if (!quote && (string_equal(text, "~") || (is_pointer && string_equal(text, "null"))))
        return string_format(
            "this value is C, where %s is not a null pointer; write NULL or 0, or if it "
            "is a name of yours, put it in parentheses",
            text);
    if (stray_has_curly_quotes(text))
        return "C does not take curly quotes; for text, use the type string and straight quotes";
    if (!quote && text[1] != '\0' && char_is_in(last, ",;") && c_ending(text) == C_ENDS_CLEANLY)
        return string_format("the '%c' at the end is copied into the C; remove it", last);
    if (column->kind == TYPE_TEXT && means_literal(settings, text, quote != '\0'))
        return string_format("%s, so the compiler gets no string literal; use the type string, or "
                             "write %s, or if it is C, put it in parentheses",
                             cause, string_literal_for(text));
    if (!is_pointer && means_character(text, column->kind, quote, settings_have_headers(settings)))
        return string_format("%s, so the compiler gets no character constant; write %s, or if it "
                             "is C, put it in parentheses",
                             cause, character_constant_for(text));
    return NULL;
}

/* One warning is enough for a value, and that about its quotes is the more exact. */
static void warn_of_value(const struct column *column, const struct keyword *key,
                          struct source *source, const char *text, size_t place)
{
    if (!text || string_is_blank(text) || source->tally.of[SEVERITY_WARNING] > DIAGNOSTIC_CAP)
        return;
    const bool is_code = column->kind != TYPE_STRING;
    const char *problem = NULL;
    if (!is_code && advice_is_unquoted(source, place))
        problem = string_problem(text);
    else if (is_code && !source_in_second(source, place))
        problem = code_problem(column, text, source->text.bytes[place]);
    if (problem)
        source_warning(source, place, "%s", problem);
    else if (is_code && column->is_emitted && (problem = cell_problem(column, key, text)))
        source_warning(source, place, "this %s %s", key ? "value" : "default", problem);
}

static void warn_of_column(const struct keyset *set, struct source *source,
                           const struct field *field, bool is_field)
{
    const struct column column = column_of(set, field, is_field);
    if (!field->fallback_is_null)
        warn_of_value(&column, NULL, source, field->fallback, field->fallback_place);
    for (size_t i = 0; i < keyset_keyword_count(set); i++) {
        const struct attribute *cell = keyword_attribute(&set->keys[i], field->name);
        if (cell && !cell->is_list && !cell->is_null)
            warn_of_value(&column, &set->keys[i], source, cell->text, cell->place);
    }
}

void warn_of_values(const struct keyset *set, struct source *source)
{
    const struct field value = settings_value_field(&set->settings);
    if (value.type)
        warn_of_column(set, source, &value, false);
    for (size_t i = 0; i < set->settings.field_count; i++)
        warn_of_column(set, source, &set->settings.fields[i], true);
}
