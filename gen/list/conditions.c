/*
 * Works out what the #if lines of a list's file mean for its rows. Under `conditions: copy`, it also
 * makes one keyword of a key that stands in several branches.
 */
#include "list/private.h"

/* C promises no longer line. The limit also keeps the time linear where branches are many. */
enum { LONGEST_CONDITION = 4095 };

/* A condition is its text, NULL if it always holds, or one of these two. */
static const char never[] = "0", too_long[] = "";

struct branch {
    const char *reached; /* the condition under which its own is tested */
    const char *own, *taken;
    const struct c_token *depends;
    const struct c_token *guarded_call; /* the first in the conditions that lead here, or NULL */
};

/* Whether the condition can stand beside an operator without parentheses, as !defined(X) can. */
static bool is_simple(const char *condition)
{
    struct c_tokens tokens = c_tokenize_code(condition);
    const struct c_token *token = tokens.at + c_is(tokens.at, "!");
    token += token->kind == C_NAME && c_is(token + 1, "(");
    const bool is_one = c_after(token)->kind == C_END;
    mem_release(tokens.at);
    return is_one;
}

static const char *as_operand(const char *condition)
{
    return is_simple(condition) ? condition : string_format("(%s)", condition);
}

static const char *negation(const char *operand)
{
    if (!operand || operand == never)
        return operand ? NULL : never;
    return *operand == '!' ? operand + 1 : string_format("!%s", operand);
}

static const char *both(const char *a, const char *b)
{
    if (a == never || b == never)
        return never;
    if (a == too_long || (a ? strlen(a) : 0) + (b ? strlen(b) : 0) > LONGEST_CONDITION)
        return too_long;
    return a && b ? string_format("%s && %s", a, b) : a ? a : b;
}

static const char *own_condition(const struct c_token *directive)
{
    const char *text = c_condition(directive);
    if (!text || string_equal(text, "1") || string_equal(text, "(1)"))
        return NULL;
    return string_equal(text, "0") || string_equal(text, "(0)") ? never : as_operand(text);
}

/* Whether the condition has the name without arguments, as defined(F) does. */
static bool is_tested(const struct c_token *name, const char *condition)
{
    const char *spelling = c_spelling(name);
    for (struct c_scanner scanner = c_scan_string(condition); c_next(&scanner);) {
        if (c_is(&scanner.token, spelling) && c_next(&scanner) && !c_is(&scanner.token, "("))
            return true;
    }
    return false;
}

/* The first macro that a directive calls, and that an earlier condition has tested for. Or NULL. */
static const struct c_token *find_guarded_call(const struct c_token *directive, const char *reached)
{
    for (const struct c_token *token = directive + 2; reached && token < c_partner(directive);
         token++) {
        if (token->kind == C_NAME && !c_is(token, "defined") && c_is(token + 1, "(") &&
            is_tested(token, reached))
            return token;
    }
    return NULL;
}

/* An include guard has no #else, and holds all the rows. */
static bool is_guard(const struct list *list, const struct c_branch *branch)
{
    return (branch->end->kind == C_END || c_is_directive(branch->end, "endif")) &&
           branch->directive < list->rows->key.start &&
           branch->end >= list->rows[list->row_count - 1].text.end &&
           c_opens_guard(branch->directive);
}

static void read_branch(struct list *list, const struct c_branches *all, struct branch *branches,
                        size_t index)
{
    const struct c_branch *lines = &all->at[index];
    const struct branch outer =
        lines->outer ? branches[lines->outer - all->at] : (struct branch){0};
    struct branch *branch = &branches[index];
    if (is_guard(list, lines)) {
        *branch = outer;
        return;
    }
    branch->own = own_condition(lines->directive);
    branch->reached = outer.taken;
    branch->guarded_call = outer.guarded_call;
    branch->depends = outer.depends ? outer.depends : lines->directive;
    if (lines->previous) {
        const struct branch *previous = &branches[lines->previous - all->at];
        branch->reached = both(previous->reached, negation(previous->own));
        branch->depends = previous->depends;
        branch->guarded_call = previous->guarded_call;
    }
    if (!branch->guarded_call)
        branch->guarded_call = find_guarded_call(lines->directive, branch->reached);
    branch->taken = both(branch->reached, branch->own);
    if (branch->taken == never && outer.taken != never) {
        for (const struct c_token *token = lines->directive; token < lines->end; token++)
            marks_of(list, token)->is_dead = true;
    }
}

/* The preprocessor parses all of a line, even what && makes it pass over. */
static void warn_of_call(struct list *list, const struct c_token *call)
{
    if (!call || marks_of(list, call)->is_skipped)
        return;
    marks_of(list, call)->is_skipped = true; /* for the further rows under it */
    source_warning(list->source, place_of(list, call),
                   "fksgen joins this condition and the test for %s into one line, which compiles "
                   "only where that macro is defined; test a plain macro here, or if it is always "
                   "defined, write skip: '%s'",
                   c_spelling(call), c_spelling(call));
}

void conditions_read(struct list *list)
{
    if (list->row_count == 0)
        return;
    const struct c_branches all = c_read_branches(&list->tokens);
    struct branch *branches = mem_zeroed(all.count, sizeof *branches);
    for (size_t i = 0; i < all.count; i++)
        read_branch(list, &all, branches, i);
    const struct c_branch *inner = NULL;
    for (size_t i = 0, next = 0; i < list->row_count; i++) {
        struct row *row = &list->rows[i];
        while (next < all.count && all.at[next].directive < row->key.start)
            inner = &all.at[next++];
        while (inner && inner->end < row->key.start)
            inner = inner->outer;
        const struct branch branch = inner ? branches[inner - all.at] : (struct branch){0};
        row->depends = branch.depends;
        row->condition = list->set->from->copies_conditions ? branch.taken : NULL;
        if (row->condition && row->condition != never)
            warn_of_call(list, branch.guarded_call);
    }
}

static const char *literal(const struct settings *settings, const struct attribute *string)
{
    struct text text = {0};
    if (string->is_null)
        return settings->cxx_namespace ? "nullptr" : "NULL";
    ctext_one_line_literal(&text, string->text, string->length);
    return text_finish(&text);
}

/* The value, and then each field. */
static struct field column_at(const struct settings *settings, size_t index)
{
    return index == 0 ? settings_value_field(settings) : settings->fields[index - 1];
}

/* What a branch gives a column, as C. NULL if it gives nothing, and there is no default. */
static const char *code_in(const struct settings *settings, const struct variant *variant,
                           const struct field *column)
{
    const struct attribute fallback = {.text = column->fallback,
                                       .length = column->fallback ? strlen(column->fallback) : 0,
                                       .is_null = column->fallback_is_null};
    const struct attribute *cell =
        keyword_attribute(&(struct keyword){.attributes = variant->attributes}, column->name);
    cell = cell ? cell : &fallback;
    return cell->is_null || (cell->text && type_is_string(column->type)) ? literal(settings, cell)
                                                                         : cell->text;
}

static void set_attribute(struct keyword *key, const char *name, const char *text, bool spans_lines)
{
    struct attribute **end = &key->attributes;
    while (*end && !string_equal((*end)->name, name))
        end = &(*end)->next;
    if (!*end)
        *end = mem_zeroed(1, sizeof **end);
    **end = (struct attribute){name,
                               text,
                               strlen(text),
                               key->place,
                               key->place,
                               .spans_lines = spans_lines,
                               .next = (*end)->next};
}

/* Where the branches differ, the cell becomes lines of #if. No other cell of a row spans lines. */
static void join_column(struct list *list, struct keyword *key, const struct variant *variants,
                        const struct field *column)
{
    const struct settings *settings = &list->set->settings;
    const char *first = code_in(settings, variants, column);
    bool differs = false, can_differ = !string_equal(column->name, "id");
    struct text lines = {0};
    for (const struct variant *each = variants; each; each = each->next) {
        const char *code = code_in(settings, each, column);
        differs |= code && first ? !string_equal(code, first) : code != first;
        can_differ &= code != NULL;
        if (each->next)
            text_format(&lines, "#%s %s\n", each == variants ? "if" : "elif", each->condition);
        text_format(&lines, each->next ? "    %s\n" : "#else\n    %s\n#endif", code ? code : "");
    }
    if (differs && can_differ)
        set_attribute(key, column->name, text_finish(&lines), true);
    else if (differs)
        source_error(list->source, key->place,
                     "the branches of %s cannot share their <%s>; give it under 'keywords', as in "
                     "{key: %s, %s: ...}",
                     keyword_quote(key), column->name,
                     unicode_single_quoted(key->text, key->length), column->name);
    mem_release(lines.bytes);
}

void conditions_join(struct list *list, struct keyword *key, const struct variant *variants,
                     bool sets_when)
{
    const struct settings *settings = &list->set->settings;
    struct text when = {0};
    const bool has_several = variants->next != NULL;
    bool is_too_long = false;
    for (const struct variant *each = variants; each && !is_too_long; each = each->next) {
        text_format(&when, each == variants ? "%s" : " || %s",
                    has_several ? as_operand(each->condition) : each->condition);
        is_too_long = each->condition == too_long || when.length > LONGEST_CONDITION;
    }
    const char *text = text_finish(&when);
    if (is_too_long && (sets_when || has_several)) {
        source_error(list->source, key->place,
                     "the condition of %s is longer than the limit of %d bytes; list the key under "
                     "'except', and give it under 'keywords'",
                     keyword_quote(key), LONGEST_CONDITION);
        return;
    }
    for (size_t i = 0; has_several && i <= settings->field_count; i++) {
        const struct field column = column_at(settings, i);
        if (column.type)
            join_column(list, key, variants, &column);
    }
    if (has_several && !settings_have_field(settings, "id"))
        join_column(list, key, variants, &(struct field){"id", .type = ""});
    if (sets_when)
        set_attribute(key, "when", text, false);
    list->set->has_attributes = true;
}

static bool is_joined(const struct list *list, const struct attribute *cell)
{
    return cell && cell->spans_lines && source_in_second(list->source, cell->place);
}

/* The type `string` is data, which cannot hold an #if. Its C type gives the user the same API. */
static void make_literals(struct list *list, struct field *column, bool is_value)
{
    const struct settings *settings = &list->set->settings;
    for (size_t k = 0; k < list->set->count; k++) {
        struct keyword *key = &list->set->keys[k];
        const struct attribute *cell = keyword_attribute(key, column->name);
        if (cell && cell->text && !cell->is_null && !cell->is_list && !is_joined(list, cell))
            set_attribute(key, column->name, literal(settings, cell), false);
        else if (!cell && is_value && settings->token)
            set_attribute(key, "value", string_format("\"%s\"", token_name(settings, key)), false);
    }
    if (column->fallback && !column->fallback_is_null)
        column->fallback = code_in(settings, &(struct variant){0}, column);
    column->type = "const char *";
}

void conditions_finish(struct list *list)
{
    struct settings *settings = &list->set->settings;
    for (size_t i = 0; list->set->from->copies_conditions && i <= settings->field_count; i++) {
        struct field column = column_at(settings, i);
        bool has_lines = false;
        for (size_t k = 0; column.type && type_is_string(column.type) && k < list->set->count; k++)
            has_lines |= is_joined(list, keyword_attribute(&list->set->keys[k], column.name));
        /* A function that compares values is refused for strings, and must stay so. */
        if (!has_lines || (i == 0 && functions_need(settings, NEEDS_EQUALITY)))
            continue;
        make_literals(list, &column, i == 0);
        if (i > 0) {
            settings->fields[i - 1] = column;
        } else {
            settings_apply(settings, SETTING_VALUE_TYPE, column.type);
            settings->fallback = column.fallback;
        }
    }
}
