#include "write/emit.h"

#include "write/ctext.h"
#include "write/data.h"
#include "write/lookup.h"

#include <inttypes.h>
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
    text_put(&lines, lines.length ? " *\n" : "");
    return text_finish(&lines);
}

static const char *option_lines(const struct settings *settings, const struct emit_request *request)
{
    struct text lines = {0};
    text_format(&lines, " * Settings: layout %s, family %s, optimize %s,\n",
                setting_choices[SETTING_LAYOUT][settings->layout],
                setting_choices[SETTING_FAMILY][settings->family],
                setting_choices[SETTING_OPTIMIZE][settings->goal]);
    text_format(&lines, " *           key_type %s, ignore_case %s, seed %" PRIu64 "\n",
                setting_choices[SETTING_KEY_TYPE][settings->key_type],
                setting_choices[SETTING_IGNORE_CASE][settings->ignore_case], settings->seed);
    text_format(&lines, " * Options:  --name %s%s%s", settings->name,
                request->standalone ? " --standalone" : "", request->is_static ? " --static" : "");
    if (request->header)
        text_format(&lines, " --header %s", ctext_comment_string(path_base_name(request->header)));
    text_char(&lines, '\n');
    return text_finish(&lines);
}

static const char *include_lines(const struct settings *settings)
{
    struct text lines = {0};
    for (size_t i = 0; i < settings->include_count; i++)
        text_format(&lines, "#include %s\n", settings->includes[i]);
    return text_finish(&lines);
}

static void add_interface_gaps(struct emitter *emitter, const struct emit_request *request)
{
    const struct keyset *set = emitter->set;
    const enum key_type type = set->settings.key_type;
    const char *parameters =
        type == KEY_STRING ? "const char *s, size_t len"
                           : string_format("%s_t key", setting_choices[SETTING_KEY_TYPE][type]);
    const char *rows = set->count ? string_format("%s_COUNT", emitter->upper_prefix) : "1";
    gap_text(emitter, "parameters", parameters);
    gap_text(emitter, "arguments", type == KEY_STRING ? "s, len" : "key");
    gap_text(emitter, "linkage", request->is_static ? "FKS_STATIC" : "");
    gap_text(emitter, "storage", request->is_static ? "static" : "");
    gap_number(emitter, "padding", FKS_PADDING);
    gap_number(emitter, "count", set->count);
    gap_number(emitter, "min_length", set->shortest);
    gap_number(emitter, "max_length", set->longest);
    gap_flag(emitter, "empty", set->count == 0);
    gap_flag(emitter, "has_text", true);

    /* The lookup names these by their macros, so that each number stands in the file once. */
    gap_text(emitter, "rows", rows);
    gap_text(emitter, "key_count", string_format("%s_COUNT", emitter->upper_prefix));
    gap_text(emitter, "shortest", string_format("%s_MIN_LENGTH", emitter->upper_prefix));
    gap_text(emitter, "longest", string_format("%s_MAX_LENGTH", emitter->upper_prefix));
    data_add_gaps(emitter, parameters, rows);
}

size_t emit_table(const struct table *table, const struct emit_request *request,
                  struct text *source, struct text *header)
{
    const struct settings *settings = &table->set->settings;
    struct emitter emitter;
    lookup_begin(&emitter, table, request->input);
    gap_text(&emitter, "banner", banner_lines(settings->banner));
    gap_text(&emitter, "options", option_lines(settings, request));
    gap_text(&emitter, "includes", include_lines(settings));
    gap_text(&emitter, "runtime", emit_runtime());
    gap_flag(&emitter, "standalone", request->standalone);
    gap_flag(&emitter, "static", request->is_static);
    gap_flag(&emitter, "has_header", request->header != NULL);
    gap_flag(&emitter, "has_prototypes", !request->header || request->is_static);
    if (request->header)
        gap_text(&emitter, "header", string_format("\"%s\"", path_base_name(request->header)));
    add_interface_gaps(&emitter, request);

    emitter.out = source;
    template_render(&emitter, "source.c");
    if (request->header) {
        gap_flag(&emitter, "is_header", true);
        emitter.out = header;
        template_render(&emitter, "header.h");
    }
    return emitter.table_bytes;
}
