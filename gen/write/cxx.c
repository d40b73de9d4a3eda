#include "base/base.h"
#include "write/private.h"

/* C++11 opens a nested namespace one level at a time. */
static void print_opening(struct emitter *emitter)
{
    if (emitter->set->settings.cxx_namespace)
        template_add_blank_line(emitter->out);
    for (const char *part = emitter->set->settings.cxx_namespace; part && *part;) {
        const size_t length = strcspn(part, ":");
        text_format(emitter->out, "namespace %.*s {\n", (int)length, part);
        part += length + strspn(part + length, ":");
    }
}

static void print_closing(struct emitter *emitter)
{
    const char *name = emitter->set->settings.cxx_namespace;
    for (const char *colon = name; colon && (colon = strstr(colon, "::")); colon += strlen("::"))
        text_char(emitter->out, '}');
    if (name)
        text_format(emitter->out, "} // namespace %s\n", name);
}

/* Every private macro that the file has defined so far. */
static void print_undefines(struct emitter *emitter)
{
    const char *start = string_format("\n#define %s_fks_", emitter->names.prefix);
    struct text lines = {0};
    text_put(&lines, "");
    for (const char *next = emitter->out->bytes;
         emitter->set->settings.cxx_namespace && (next = strstr(next, start));) {
        next += strlen("\n#define ");
        const char *line = string_format("#undef %.*s\n", (int)strcspn(next, " (\n"), next);
        text_put(&lines, strstr(lines.bytes, line) ? "" : line);
    }
    text_put(emitter->out, text_finish(&lines));
}

/* In capitals, a::b would be the same as a_b or A::b, so a name with those has a checksum too. */
static const char *guard_of(const struct emitter *emitter)
{
    const char *name = emitter->set->settings.cxx_namespace;
    struct text guard = {0}, copy = {0};
    bool is_ambiguous = false;
    text_format(&guard, "%s_FKSGEN_H%s", emitter->names.upper_prefix, name ? "_IN_" : "");
    for (const char *next = name; next && *next; next += 1 + (*next == ':')) {
        text_char(&guard, (char)(*next == ':' ? '_' : char_upper(*next)));
        is_ambiguous = is_ambiguous || *next == '_' || *next != char_lower(*next);
    }
    if (is_ambiguous) {
        text_put(&copy, name);
        const char *checksum = checksum_of(&copy);
        text_format(&guard, "_%.*s", (int)strcspn(checksum, " "), checksum);
        mem_release(copy.bytes);
    }
    return text_finish(&guard);
}

void cxx_define(struct emitter *emitter, bool has_header)
{
    define_text(emitter, "guard", guard_of(emitter));
    define_rows(emitter, "open_namespace", print_opening);
    define_rows(emitter, "close_namespace", print_closing);
    define_rows(emitter, "undefine_macros", print_undefines);
    define_text(emitter, "constant",
                emitter->set->settings.is_constexpr && !has_header ? "[[maybe_unused]] constexpr"
                                                                   : "constexpr");
}
