#include "gperf/struct.h"
#include "c/cscan.h"

#include <string.h>

struct declaration {
    const char *start, *end;
    const char *type; /* what it declares or names, such as "struct kw"; NULL if that is no type */
    bool is_typedef, is_function, has_body, is_closed;
    bool may_have_slot; /* a member has the keyword's name, or a macro or a base could hide one */
};

/* Past the "::" or the template's arguments that go on with a name, if any do. */
static bool skip_name_part(struct scanner *scanner)
{
    if (string_starts_with(scanner->start, "::")) {
        scanner->next = scanner->start + strlen("::");
        return cscan_next_code(scanner);
    }
    if (!cscan_is(scanner, "<"))
        return false;
    for (size_t depth = 1; depth > 0 && cscan_next_code(scanner);)
        depth = depth + cscan_is(scanner, "<") - cscan_is(scanner, ">");
    return true;
}

/* The tokens between two places, with a space only where words would run together. */
static const char *spell(const char *start, const char *end)
{
    struct text text = {0};
    bool after_word = false;
    for (struct scanner scanner = {.next = start};
         cscan_next_code(&scanner) && scanner.start < end;) {
        text_put(&text, after_word && scanner.kind == TOKEN_WORD ? " " : "");
        text_put(&text, cscan_text(&scanner));
        after_word = scanner.kind == TOKEN_WORD;
    }
    return text_finish(&text);
}

/* The type that a declaration opens with, unless it goes on to name a variable or a function. */
static const char *leading_type(const struct declaration *declaration)
{
    size_t names = 0;
    struct scanner scanner = {.next = declaration->start};
    while (cscan_next_code(&scanner)) {
        if (skip_name_part(&scanner))
            names += names == 0;
        else if (cscan_is_among(&scanner, " { ; : "))
            break;
        else if (cscan_is_among(&scanner, " enum = ") ||
                 (scanner.kind != TOKEN_WORD && !declaration->has_body))
            return NULL;
        else if (scanner.kind == TOKEN_WORD)
            names += !cscan_is_among(&scanner, " struct class union const volatile ");
    }
    const bool is_type = declaration->has_body ? names > 0 : names == 1;
    return is_type ? spell(declaration->start, scanner.start) : NULL;
}

static bool looks_like_macro(const struct scanner *scanner)
{
    const size_t capitals = strspn(scanner->start, "ABCDEFGHIJKLMNOPQRSTUVWXYZ_0123456789");
    return scanner->kind == TOKEN_WORD && scanner->start + capitals == scanner->next;
}

static bool next_declaration(struct scanner *scanner, const char *slot, struct declaration *out)
{
    do {
        if (!cscan_next_code(scanner))
            return false;
    } while (cscan_is(scanner, ";"));
    *out =
        (struct declaration){.start = scanner->start, .is_typedef = cscan_is(scanner, "typedef")};
    struct scanner previous = *scanner, last_name = *scanner;
    do {
        if (scanner->braces == 1 && cscan_is(scanner, "{") && !out->has_body) {
            out->has_body = true;
            out->is_function = !out->is_typedef && cscan_is_among(&previous, " ) const noexcept ");
        }
        if (scanner->braces > 0)
            out->may_have_slot |= cscan_is(scanner, slot) ||
                                  (cscan_is_among(&previous, " { ; ") && looks_like_macro(scanner));
        else if (cscan_is(scanner, ":"))
            out->may_have_slot |= previous.kind == TOKEN_WORD && *scanner->next != ':';
        else if (scanner->kind == TOKEN_WORD && scanner->parentheses == 0)
            last_name = *scanner;
        out->is_closed = scanner->braces == 0 && cscan_is(scanner, out->is_function ? "}" : ";");
        previous = *scanner;
    } while (!out->is_closed && cscan_next_code(scanner));
    out->end = previous.next;
    out->type = out->is_function  ? NULL
                : out->is_typedef ? cscan_text(&last_name)
                                  : leading_type(out);
    return true;
}

static bool mentions(const struct declaration *declaration, const char *type)
{
    const char *space = strrchr(type, ' ');
    for (struct scanner scanner = {.next = declaration->start};
         cscan_next_code(&scanner) && scanner.start < declaration->end;) {
        if (cscan_is(&scanner, space ? space + 1 : type))
            return true;
    }
    return false;
}

/* Replaces a declaration that only names a type with the one that defines it, if the code has it. */
static void find_body(struct declaration *named, const char *code, const char *slot)
{
    struct declaration each;
    for (struct scanner scanner = {.next = code};
         !named->has_body && next_declaration(&scanner, slot, &each);) {
        if (each.type && each.has_body && string_equal(each.type, named->type)) {
            named->has_body = true;
            named->may_have_slot = each.may_have_slot;
        }
    }
}

/*
 * gperf takes the first declaration, whatever it is. So do we, unless gperf's output could not
 * compile: the first is no struct, lacks the keyword's member, or only announces a type that the
 * real entry points to.
 */
static bool first_is_entry(const struct gperf_input *input, struct declaration first,
                           const struct declaration *rival, const char *slot)
{
    if (!first.type || first.is_typedef)
        return false;
    find_body(&first, input->declaration.text, slot);
    if (input->prologue.text)
        find_body(&first, input->prologue.text, slot);
    if (first.has_body)
        return first.may_have_slot;
    return gperf_has(&input->options, GPERF_OMIT_STRUCT) || !rival->may_have_slot ||
           !mentions(rival, first.type);
}

/* What precedes the body or the ';', or NULL if that names nothing, as in "struct { ... }". */
static const char *head(const struct declaration *declaration)
{
    bool has_name = false;
    struct scanner scanner = {.next = declaration->start};
    while (cscan_next_code(&scanner) && !cscan_is_among(&scanner, " { ; "))
        has_name |=
            scanner.kind == TOKEN_WORD && !cscan_is_among(&scanner, " struct class union enum ");
    return has_name ? spell(declaration->start, scanner.start) : NULL;
}

/* Finds a name where a type has none: after a '*', a tag, or a word such as int. */
static bool declares_name(const struct declaration *declaration, struct scanner *name)
{
    bool has_type = false;
    for (struct scanner scanner = {.next = declaration->start};
         cscan_next_code(&scanner) && !cscan_is_among(&scanner, " { ; ");) {
        if (skip_name_part(&scanner) || scanner.parentheses > 0 ||
            cscan_is_among(&scanner,
                           " struct class union enum const volatile restrict static extern "))
            continue;
        if (cscan_is_among(&scanner, " * void char short int long float double signed unsigned ")) {
            has_type = true;
        } else if (scanner.kind == TOKEN_WORD && !looks_like_macro(&scanner) &&
                   *scanner.start != '_') {
            *name = scanner;
            if (has_type)
                return true;
            has_type = true;
        }
    }
    return false;
}

/*
 * With no struct in sight, the type is whatever is written, such as "short int" or "const char *".
 * It is the first declaration that reads as a type, or else the last that a macro could make one.
 */
static struct declaration written_type(const char *code, const char *slot)
{
    struct declaration chosen = {0}, each;
    for (struct scanner scanner = {.next = code}; next_declaration(&scanner, slot, &each);) {
        struct scanner name;
        const bool has_name = declares_name(&each, &name);
        each.type = head(&each);
        if (!each.type || (has_name && cscan_next_code(&name) && cscan_is_among(&name, " ( = ")))
            continue;
        chosen = each;
        if (!each.has_body && !has_name)
            break;
    }
    return chosen;
}

void gperf_read_struct(struct gperf_input *input, struct source *source)
{
    struct passage *code = &input->declaration;
    const char *slot = gperf_value(&input->options, GPERF_SLOT_NAME);
    struct declaration first = {.start = code->text}, rival = {0}, each = {0};
    size_t count = 0;
    for (struct scanner scanner = {.next = code->text}; next_declaration(&scanner, slot, &each);) {
        if (count++ == 0)
            first = each;
        if (each.type && (each.may_have_slot || !rival.may_have_slot))
            rival = each;
    }
    if (!rival.type) {
        rival = written_type(code->text, slot);
        first.type = rival.start == first.start ? rival.type : NULL;
    }
    if (!rival.type) {
        source_error(source, passage_place(code, first.start, source),
                     "struct-type needs a named type; declare one before the '%%%%', as in "
                     "'struct keyword { const char *name; int token; };'");
        return;
    }
    const struct declaration *entry = first_is_entry(input, first, &rival, slot) ? &first : &rival;
    input->entry_type = entry->type;
    if (!first.type || !string_equal(first.type, entry->type))
        source_warning(source, passage_place(code, entry->start, source),
                       "the entries are of the type '%s', though gperf would take the first "
                       "declaration; move what precedes this one between '%%{' and '%%}'",
                       entry->type);
    code->text = gperf_has(&input->options, GPERF_OMIT_STRUCT)
                     ? NULL
                     : string_format("%s%s\n", code->text, each.is_closed ? "" : "\n;");
}

/* "struct kw" for "typedef struct kw kw_t;", with or without a body. NULL if there is no such tag. */
static const char *tag_of_typedef(const struct declaration *declaration)
{
    struct scanner kind = {.next = declaration->start + strlen("typedef")};
    cscan_next_code(&kind);
    struct scanner tag = kind;
    if (!cscan_is_among(&kind, " struct class union ") || !cscan_next_code(&tag))
        return NULL;
    struct scanner after = tag;
    return tag.kind == TOKEN_WORD && cscan_next_code(&after) && !cscan_is(&after, "*")
               ? spell(kind.start, tag.next)
               : NULL;
}

/* Where the type is a typedef with no body, leaves its tag in *alias. */
static struct definition find_definition(const struct gperf_input *input, const char *type,
                                         const char **alias)
{
    const struct passage *const passages[] = {&input->prologue, &input->declaration};
    for (size_t i = 0; type && i < COUNT_OF(passages); i++) {
        struct declaration each;
        for (struct scanner scanner = {.next = passages[i]->text};
             passages[i]->text && next_declaration(&scanner, "", &each);) {
            const char *tag = each.is_typedef ? tag_of_typedef(&each) : NULL;
            if (!(each.type && string_equal(each.type, type)) && !(tag && string_equal(tag, type)))
                continue;
            if (each.has_body)
                return (struct definition){passages[i], each.start, each.end};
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
