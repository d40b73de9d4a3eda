#include "write/emit.h"

#include "set/functions.h"
#include "write/ctext.h"
#include "write/data.h"
#include "write/includes.h"
#include "write/lookup.h"
#include "write/positions.h"

#include <string.h>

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

static void print_functions(struct emitter *emitter, const char *part)
{
    size_t count = 0;
    for (const struct function *function = functions; function->name; function++) {
        if (functions_want(&emitter->set->settings, function)) {
            if (count++ > 0)
                template_add_blank_line(emitter->out);
            template_render(emitter, string_format("api/%s.c", function->name), part);
        }
    }
}

static void print_declarations(struct emitter *emitter)
{
    print_functions(emitter, NULL);
}

static void print_definitions(struct emitter *emitter)
{
    print_functions(emitter, "definition");
}

/* The lookup is kw_lookup itself, unless its answer needs renumbering or a scan should inline it. */
static void add_function_gaps(struct emitter *emitter, bool is_static)
{
    const struct settings *settings = &emitter->set->settings;
    const char *linkage = is_static ? "FKS_STATIC" : "";
    const bool is_inlined =
        functions_need(settings, NEEDS_WORD_END) && settings->goal == GOAL_SPEED;
    const bool is_public = functions_want_named(settings, "lookup") && !is_inlined &&
                           !positions_are_renumbered(settings);
    const char *lookup = is_public ? "kw_lookup" : "kw_fks_lookup";
    gap_flag(emitter, "lookup_is_public", is_public);
    gap_name(emitter, "linkage", linkage);
    gap_name(emitter, "lookup", lookup);
    gap_name(emitter, "fastest_lookup",
             lookup_padded(emitter->file) ? "kw_fks_lookup_padded" : lookup);
    if (is_public)
        gap_name(emitter, "lookup_linkage", linkage);
    gap_parts(emitter, "declarations", print_declarations);
    gap_parts(emitter, "definitions", print_definitions);
}

void emit_begin(struct emitter *emitter, const struct table *table,
                const struct emit_request *request)
{
    const struct settings *settings = &table->set->settings;
    const char *banner = banner_lines(settings->banner);
    lookup_begin(emitter, table, request->input,
                 request->standalone ? NAMING_STANDALONE : NAMING_RUNTIME);
    gap_text(emitter, "banner", banner);
    gap_text(emitter, "options", options_of(settings, request));
    gap_text(emitter, "checksum", request->checksum);
    gap_text(emitter, "header", request->header ? path_base_name(request->header) : NULL);
    gap_number(emitter, "count", keyset_keyword_count(table->set));
    if (table->set->alias_count == 0) /* so that one more keyword changes the number in one place */
        gap_name(emitter, "rows", "KW_COUNT");
    gap_flag(emitter, "has_banner", *banner != '\0');
    gap_flag(emitter, "has_checksum", request->checksum != NULL);
    gap_flag(emitter, "has_header", request->header != NULL);
    gap_flag(emitter, "is_standalone", request->standalone);
    gap_flag(emitter, "is_static", request->is_static);
    gap_flag(emitter, "defines_padding",
             functions_need(settings, NEEDS_PADDING) && (request->header || request->standalone));
    includes_add_gaps(emitter);
    data_add_gaps(emitter, request->is_static);
    add_function_gaps(emitter, request->is_static);
}

size_t emit_table(const struct table *table, const struct emit_request *request,
                  struct text *source, struct text *header)
{
    struct emitter emitter;
    emit_begin(&emitter, table, request);
    template_write_file(&emitter, "file/source.c", source);
    if (request->header) {
        gap_flag(&emitter, "is_header", true);
        template_write_file(&emitter, "file/header.h", header);
    }
    return emitter.table_bytes;
}
