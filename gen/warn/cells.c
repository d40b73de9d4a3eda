#include "base/base.h"
#include "c/cscan.h"
#include "c/fragment.h"
#include "c/type.h"
#include "set/set.h"
#include "warn/private.h"

#include <stdlib.h>
#include <string.h>

/* Longer lists of items take no part in the guess, and larger arrays count as of unknown size. */
enum { MOST_ITEMS = 256, LARGEST_ARRAY = 1 << 15 };

static const char *without_comments(const char *type)
{
    struct text text = {0};
    const char *end = type;
    for (struct scanner token = {.next = type}; cscan_next_code(&token); end = token.next)
        text_format(&text, "%s%s", token.start > end ? " " : "", cscan_text(&token));
    return text_finish(&text);
}

/* An attribute in parentheses can make a vector of a number. */
static bool is_scalar(const char *type)
{
    const enum type_kind kind = type_kind(type);
    return kind != TYPE_OTHER && type[type_name_offset(type)] != '[' &&
           (kind == TYPE_POINTER || !strchr(type, '('));
}

static bool is_struct(const char *type)
{
    struct scanner token = {.next = type};
    while (cscan_next_code(&token) && cscan_is_among(&token, " const volatile "))
        continue;
    return cscan_is(&token, "struct");
}

/* The product of sizes such as "[2][3]", or 0 unless all are numbers. */
static size_t element_count(const char *sizes)
{
    size_t count = 1;
    for (char *end; *sizes == '['; sizes = end + 1 + strspn(end + 1, " ")) {
        const unsigned long size = strtoul(sizes + 1, &end, 0);
        end += strspn(end, " ");
        if (*end != ']' || size > LARGEST_ARRAY || count > LARGEST_ARRAY)
            return 0;
        count *= size;
    }
    return count;
}

static const char *cell_code(const struct column *column, size_t row)
{
    const struct attribute *cell = keyword_attribute(&column->set->keys[row], column->field->name);
    if (!cell)
        return column->is_field ? column->field->fallback : NULL;
    return cell->is_list || cell->is_null ? NULL : cell->text;
}

static size_t items_in_braces(const char *code)
{
    const char *open = strchr(code, '{'), *close = strrchr(code, '}');
    if (!close || close < open)
        return 1;
    const struct fragment inside = fragment_outline(mem_copy(open + 1, (size_t)(close - open) - 1));
    return inside.items - (inside.last == ',');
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
        const struct fragment cell = fragment_outline(code);
        if (cell.first == '{') {
            const size_t members = is_aggregate ? items_in_braces(code) : 1;
            column->fewest = members > column->fewest ? members : column->fewest;
        } else if (cell.items <= MOST_ITEMS &&
                   (cell.items > 1 || cell.is_literal || !is_aggregate)) {
            cells_with[cell.items]++;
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

struct column doubt_cells_column(const struct keyset *set, const struct field *field, bool is_field)
{
    const struct settings *settings = &set->settings;
    const char *type = without_comments(field->type), *suffix = type + type_name_offset(type);
    struct column column = {
        .set = set,
        .field = field,
        .is_field = is_field,
        .is_emitted = functions_need(settings, is_field ? NEEDS_FIELDS : NEEDS_VALUES),
        .ends_record = is_field && field == &settings->fields[settings->field_count - 1],
        .is_scalar = is_scalar(type),
        .fewest = 1,
        .most = 1,
    };
    if (column.is_scalar || !column.is_emitted)
        return column;
    const bool is_array = *suffix == '[';
    column.takes_string = is_array && !strchr(type, '*') && !is_struct(type);
    if (is_array && is_scalar(mem_copy(type, (size_t)(suffix - type))) && element_count(suffix) > 0)
        column.fewest = column.most = element_count(suffix);
    else if (column.ends_record)
        column.most = SIZE_MAX;
    else
        guess_items(&column, is_array || is_struct(type));
    return column;
}

/* ".x = 1" in the field x, or "[2] = 1" in row 2, says only what is so anyway. */
static bool designates_itself(const struct column *column, const struct keyword *key,
                              const char *designator)
{
    const struct settings *settings = &column->set->settings;
    struct scanner name = {.next = designator + 1};
    cscan_next_code(&name);
    if (column->is_field)
        return *designator == '.' && cscan_is(&name, column->field->name);
    struct scanner after = name;
    if (!key || *designator != '[' || !cscan_next_code(&after) || !cscan_is(&after, "]"))
        return false;
    if (cscan_is(&name, string_format("%td", key - column->set->keys)))
        return true;
    if (!settings->enumerate || settings->first_position != 0)
        return false;
    struct text enumerator = {0};
    enumerator_add_name(&enumerator, settings, key);
    return cscan_is(&name, text_finish(&enumerator));
}

static const char *count_problem(const struct column *column, const struct keyword *key,
                                 const char *code, const struct fragment *cell)
{
    const bool stands_alone = !key && !column->is_field;
    const size_t items = cell->items - (cell->last == ',');
    if (cell->last == ',' && !column->ends_record)
        return "ends with a ',', which is copied into the C; remove it";
    if (items > 1 && column->is_scalar)
        return "is split by its ',', so only the first part stays in its place; give one value";
    if (items > 1 && (stands_alone || cell->first == '{'))
        return "is split by its ','; put the whole initializer in braces";
    if (stands_alone || cell->first == '{' || cell->designator)
        return NULL;

    const bool is_last = column->is_field
                             ? column->ends_record
                             : key == &column->set->keys[keyset_keyword_count(column->set) - 1];
    const bool is_short = items < column->fewest && cell->is_literal && !is_last &&
                          !(column->takes_string && strchr(code, '"'));
    if (!is_short && items <= column->most)
        return NULL;
    return string_format("has %zu item%s where %s %zu, so %s; %s", items, items == 1 ? "" : "s",
                         column->is_guessed ? "others have" : "its array has",
                         is_short ? column->fewest : column->most,
                         is_short ? "what follows fills it up" : "the rest lands in the next place",
                         is_short ? "put it in braces" : "remove the rest, or put it in braces");
}

static const char *problem(const struct column *column, const struct keyword *key, const char *code)
{
    const struct fragment cell = fragment_outline(code);
    /* The default ends a declaration, unless it also stands in for a keyword that is left out. */
    const bool may_end_statement =
        !key && !column->is_field && cell.last == ';' && !keyset_has_conditions(column->set);
    if (cell.flaw)
        return cell.flaw;
    if (cell.semicolons > (may_end_statement ? 1 : 0))
        return "has a ';', which is copied into the C; remove it";
    if (cell.designator && !designates_itself(column, key, cell.designator))
        return "has a designator, which picks another place in the table; remove it, or put the "
               "initializer in braces";
    return count_problem(column, key, code, &cell);
}

void doubt_cells_check(const struct column *column, const struct keyword *key, const char *code,
                       size_t place, struct source *source)
{
    const char *found = column->is_emitted ? problem(column, key, code) : NULL;
    if (found)
        source_warning(source, place, "this %s %s", key ? "value" : "default", found);
}
