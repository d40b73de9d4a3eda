/* Chooses the entries' type among the C declarations that precede the first "%%". */
#include "gperf/private.h"

static bool mentions(const struct c_declaration *declaration, const char *type)
{
    const char *space = strrchr(type, ' ');
    for (const struct c_token *token = declaration->first; token < declaration->end; token++) {
        if (c_is(token, space ? space + 1 : type))
            return true;
    }
    return false;
}

/* Replaces a declaration that only names a type with the one that defines it, if the code has it. */
static void find_body(struct c_declaration *named, const struct passage *passage)
{
    struct c_declaration each;
    for (const struct c_token *cursor = c_tokenize_code(passage->text).at;
         !named->body && c_next_declaration(&cursor, &each);) {
        if (each.type && each.body && string_equal(each.type, named->type))
            *named = each;
    }
}

/*
 * gperf takes the first declaration, whatever it is. So do we, unless gperf's output could not
 * compile: the first is no struct, lacks the keyword's member, or only announces a type that the
 * real entry points to.
 */
static bool first_is_entry(const struct gperf_input *input, struct c_declaration first,
                           const struct c_declaration *rival, const char *slot)
{
    if (!first.type || first.is_typedef)
        return false;
    find_body(&first, &input->declaration);
    find_body(&first, &input->prologue);
    if (first.body)
        return c_may_have_member(&first, slot);
    return gperf_has(&input->options, GPERF_OMIT_STRUCT) || !c_may_have_member(rival, slot) ||
           !mentions(rival, first.type);
}

/*
 * With no struct in sight, the type is whatever is written, such as "short int" or "const char *".
 * It is the first declaration that reads as a type, or else the last that a macro could make one.
 */
static struct c_declaration written_type(const struct c_token *cursor)
{
    struct c_declaration chosen = {0}, each;
    while (c_next_declaration(&cursor, &each)) {
        const struct c_token *name = c_declared_name(&each);
        each.type = c_declaration_head(&each);
        if (!each.type || (name && c_is_among(name + 1, "( =")))
            continue;
        chosen = each;
        if (!each.body && !name)
            break;
    }
    return chosen;
}

void gperf_read_struct(struct gperf_input *input, struct source *source)
{
    struct passage *code = &input->declaration;
    const char *slot = gperf_value(&input->options, GPERF_SLOT_NAME);
    const struct c_token *tokens = c_tokenize_code(code->text).at;
    /* The rival is the last type that may have the keyword's member, or else the last type. */
    struct c_declaration first = {0}, rival = {0}, each = {0};
    bool rival_has_slot = false;
    for (const struct c_token *cursor = tokens; c_next_declaration(&cursor, &each);) {
        first = first.first ? first : each;
        if (each.type && (!rival_has_slot || c_may_have_member(&each, slot))) {
            rival = each;
            rival_has_slot = c_may_have_member(&each, slot);
        }
    }
    if (!rival.type) {
        rival = written_type(tokens);
        first.type = rival.first == first.first ? rival.type : NULL;
    }
    if (!rival.type) {
        source_error(source,
                     passage_place(code, first.first ? first.first->start : code->text, source),
                     "struct-type needs a named type; declare one before the '%%%%', as in "
                     "'struct keyword { const char *name; int token; };'");
        return;
    }
    const struct c_declaration *entry =
        first_is_entry(input, first, &rival, slot) ? &first : &rival;
    INVARIANT(entry->first);
    input->entry_type = entry->type;
    if (!first.type || !string_equal(first.type, entry->type))
        source_warning(source, passage_place(code, entry->first->start, source),
                       "the entries are of the type '%s', though gperf would take the first "
                       "declaration; move what precedes this one between '%%{' and '%%}'",
                       entry->type);
    code->text = gperf_has(&input->options, GPERF_OMIT_STRUCT)
                     ? NULL
                     : string_format("%s%s\n", code->text, each.is_closed ? "" : "\n;");
}

/* Where the type is a typedef with no body, leaves its tag in *alias. */
static struct definition find_definition(const struct gperf_input *input, const char *type,
                                         const char **alias)
{
    const struct passage *const passages[] = {&input->prologue, &input->declaration};
    for (size_t i = 0; type && i < COUNT_OF(passages); i++) {
        struct c_declaration each;
        for (const struct c_token *cursor = c_tokenize_code(passages[i]->text).at;
             c_next_declaration(&cursor, &each);) {
            const char *tag = c_typedef_tag(&each);
            if (!(each.type && string_equal(each.type, type)) && !(tag && string_equal(tag, type)))
                continue;
            if (each.body)
                return (struct definition){passages[i], each.first->start, c_end(each.end - 1)};
            *alias = tag ? tag : *alias;
        }
    }
    return (struct definition){0};
}

struct definition gperf_find_definition(const struct gperf_input *input)
{
    const char *alias = NULL;
    const struct definition direct = find_definition(input, input->entry_type, &alias);
    return direct.passage ? direct : find_definition(input, alias, &alias);
}
