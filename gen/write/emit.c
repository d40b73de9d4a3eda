/* Writes our own kind of file, a source and perhaps a header, in C or in a C++ namespace. */
#include "write/private.h"

#include <string.h>

/* C++11 opens a nested namespace one level at a time. */
static const char *level_end(const struct settings *settings, const char *level)
{
    return level + strcspn(level, settings->is_constexpr ? "" : ":");
}

static void print_opening(struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    const char *name = settings->cxx_namespace;
    if (!name)
        return;
    template_add_blank_line(emitter->out);
    for (const char *level = name, *end; *level; level = end + strspn(end, ":")) {
        end = level_end(settings, level);
        text_format(emitter->out, "namespace %.*s {\n", (int)(end - level), level);
    }
    if (strstr(string_format("%s::", name), "::std::"))
        text_put(emitter->out, "namespace std = ::std; /* which your namespace's name hides */\n");
}

static void print_closing(struct emitter *emitter)
{
    const struct settings *settings = &emitter->set->settings;
    const char *name = settings->cxx_namespace;
    if (!name)
        return;
    for (const char *level = name, *end; *level; level = end + strspn(end, ":")) {
        end = level_end(settings, level);
        text_char(emitter->out, '}');
    }
    text_format(emitter->out, " // namespace %s\n", name);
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

const char *cxx_checksum(const char *string)
{
    struct text copy = {0};
    text_put(&copy, string);
    const char *checksum = checksum_of(&copy);
    mem_release(copy.bytes);
    return mem_copy(checksum, strcspn(checksum, " "));
}

/* In capitals, a::b would be the same as a_b or A::b, so a name with those has a checksum too. */
static const char *guard_of(const struct emitter *emitter)
{
    const char *name = emitter->set->settings.cxx_namespace;
    struct text guard = {0};
    bool is_ambiguous = false;
    text_format(&guard, "%s_FKSGEN_H%s", emitter->names.upper_prefix, name ? "_IN_" : "");
    for (const char *next = name; next && *next; next += 1 + (*next == ':')) {
        text_char(&guard, (char)(*next == ':' ? '_' : char_upper(*next)));
        is_ambiguous = is_ambiguous || *next == '_' || *next != char_lower(*next);
    }
    if (is_ambiguous)
        text_format(&guard, "_%s", cxx_checksum(name));
    return text_finish(&guard);
}

static void cxx_define(struct emitter *emitter, bool has_header)
{
    define_text(emitter, "guard", guard_of(emitter));
    /* A tuned file may include a header between its declarations and its tables. */
    define_flag(emitter, "reopens_namespace", has_header || !emitter->is_clear);
    define_rows(emitter, "open_namespace", print_opening);
    define_rows(emitter, "close_namespace", print_closing);
    define_rows(emitter, "undefine_macros", print_undefines);
    define_text(emitter, "constant",
                emitter->set->settings.is_constexpr && !has_header ? "[[maybe_unused]] constexpr"
                                                                   : "constexpr");
}

const char *emit_runtime(void)
{
    return template_text("fks.h");
}

static const char *banner_lines(const char *banner)
{
    struct text lines = {0};
    for (const char *line = banner; line && line[strspn(line, " \t\n")] != '\0';) {
        const size_t full = strcspn(line, "\n");
        size_t length = full;
        while (length > 0 && char_is_in(line[length - 1], " \t\r"))
            length--;
        text_put(&lines, length ? " * " : " *");
        ctext_comment(&lines, line, length);
        text_char(&lines, '\n');
        line += full + (line[full] == '\n');
    }
    return text_finish(&lines);
}

static const char *options_of(const struct settings *settings, const struct emit_request *request)
{
    struct text options = {0};
    for (enum setting_id id = 0; id < SETTING_COUNT; id++) {
        const struct setting *setting = &setting_table[id];
        const char *text =
            setting->option == RECORDED_AS_OPTION ? settings_show(settings, id) : NULL;
        if (text && *text && setting->argument)
            text_format(&options, " %s %s", settings_option_name(id), text);
        else if (text && string_equal(text, "true"))
            text_format(&options, " %s", settings_option_name(id));
    }
    text_put(&options, request->standalone ? " --standalone" : "");
    text_put(&options, request->is_static ? " --static" : "");
    if (request->header)
        text_format(&options, " --header %s",
                    ctext_comment_string(path_base_name(request->header)));
    return text_finish(&options);
}

/* Neither C++ in a namespace nor a file for clarity can take macros from fks.h. */
static void begin_in_style(struct emitter *emitter, const struct table *table,
                           const struct emit_request *request)
{
    const struct settings *settings = &table->input->settings;
    const bool is_clear = settings->goal == GOAL_CLARITY, is_cxx = settings->cxx_namespace != NULL;
    *emitter = emitter_for(table, request->standalone || is_clear || is_cxx ? NAMING_STANDALONE
                                                                            : NAMING_RUNTIME);
    emitter->is_constexpr = is_clear && is_cxx && request->is_static;
    emitter->is_made_by_call = is_cxx && !settings->is_constexpr;
    emitter->values_share_rows = data_can_share_rows(emitter);
    emitter->const_word = emitter->is_constexpr || settings->is_constexpr ? "constexpr" : "const";
    emitter->names.has_nullptr = is_cxx;
    if (is_clear)
        emitter->names.inline_words = !emitter->is_constexpr   ? "static inline"
                                      : settings->is_constexpr ? "static constexpr"
                                                               : "static inline kw_fks_CONSTEXPR";
    lookup_define(emitter, request->input);
}

void emit_begin(struct emitter *emitter, const struct table *table,
                const struct emit_request *request)
{
    const struct settings *settings = &table->input->settings;
    const char *banner = banner_lines(settings->banner);
    begin_in_style(emitter, table, request);
    define_text(emitter, "banner", banner);
    define_text(emitter, "options", options_of(settings, request));
    define_text(emitter, "checksum", request->checksum);
    define_text(emitter, "header", request->header ? path_base_name(request->header) : NULL);
    define_number(emitter, "count", keyset_keyword_count(table->set));
    if (table->set->alias_count == 0) /* so that one more keyword changes the number in one place */
        define_name(emitter, "rows", "KW_COUNT");
    define_flag(emitter, "has_banner", *banner != '\0');
    define_flag(emitter, "has_checksum", request->checksum != NULL);
    define_flag(emitter, "has_header", request->header != NULL);
    define_flag(emitter, "is_static", request->is_static);
    define_flag(
        emitter, "hides_types",
        settings->cxx_namespace &&
            (request->is_static || (emitter->is_made_by_call && !emitter->values_share_rows &&
                                    functions_need(settings, NEEDS_VALUES | NEEDS_FIELDS))));
    define_flag(emitter, "defines_padding",
                functions_need(settings, NEEDS_PADDING) &&
                    (request->header || emitter->names.naming != NAMING_RUNTIME));
    includes_define(emitter);
    data_define(emitter, request->is_static);
    strings_define(emitter);
    tokens_define(emitter);
    api_define(emitter, request->is_static);
    cxx_define(emitter, request->header != NULL);
}

size_t emit_table(const struct table *table, const struct emit_request *request,
                  struct text *source, struct text *header)
{
    struct emitter emitter;
    emit_begin(&emitter, table, request);
    template_write_file(&emitter, "file/source.c", source);
    if (request->header) {
        define_flag(&emitter, "is_header", true);
        template_write_file(&emitter, "file/header.h", header);
    }
    return emitter.table_bytes;
}
