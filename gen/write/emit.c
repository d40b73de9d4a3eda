#include "write/emit.h"

#include "write/api.h"
#include "write/ctext.h"
#include "write/data.h"
#include "write/includes.h"
#include "write/lookup.h"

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
    text_put(&lines, lookup_settings_lines(settings));
    text_format(&lines, " * Options:  --name %s%s%s%s", settings->name,
                settings->enumerate ? " --enum" : "", request->standalone ? " --standalone" : "",
                request->is_static ? " --static" : "");
    if (request->header)
        text_format(&lines, " --header %s", ctext_comment_string(path_base_name(request->header)));
    for (size_t id = 0, count = 0; settings->has_functions && id < FUNCTION_COUNT; id++) {
        if (settings->functions[id])
            text_format(&lines, "%s%s", count++ ? "," : " --functions ", function_names[id]);
    }
    text_char(&lines, '\n');
    if (request->checksum)
        text_format(&lines, " * Checksum: %s (cksum of the input)\n", request->checksum);
    return text_finish(&lines);
}

static void add_constant(struct text *lines, const struct emitter *emitter, const char *name,
                         int32_t value)
{
    const char *number = ctext_int_string(value);
    text_format(lines, *number == '-' ? "#define %s_%s (%s)\n" : "#define %s_%s %s\n",
                emitter->names.upper_prefix, name, number);
}

static void choose_constants(struct emitter *emitter, const char *list)
{
    const struct keyset *set = emitter->set;
    const struct settings *settings = &set->settings;
    struct text lines = {0};
    if (settings->key_type == KEY_STRING) {
        add_constant(&lines, emitter, "MIN_LENGTH", (int32_t)set->shortest);
        add_constant(&lines, emitter, "MAX_LENGTH", (int32_t)set->longest);
    }
    if (settings->has_first_position)
        add_constant(&lines, emitter, "FIRST_POSITION", settings->first_position);
    if (settings->has_not_found && !settings->enumerate)
        add_constant(&lines, emitter, "NOT_FOUND", settings->not_found);
    gap_text(emitter, "constants", text_finish(&lines));
    gap_number(emitter, "count", keyset_keyword_count(set));
    template_choose(emitter, list, "file/constants.h");

    /* The tables name these by their macros, so that each number stands in the file once. */
    if (set->alias_count == 0)
        gap_code(emitter, "rows", "KW_COUNT");
    gap_code(emitter, "longest", "KW_MAX_LENGTH");
}

/* What a caller sees. It goes in the header if there is one, and else at the top of the source. */
static void choose_interface(struct emitter *emitter, const struct emit_request *request)
{
    const struct settings *settings = &emitter->set->settings;
    const char *list = request->header ? "header" : "declarations";
    if (request->header)
        template_choose_with(emitter, "preamble", "file/own_header.c", "header",
                             string_format("\"%s\"", path_base_name(request->header)));
    includes_choose(emitter, request->header ? "header" : "preamble");
    if (!request->standalone)
        template_choose(emitter, "preamble", "file/runtime.c");
    if (settings_want(settings, FUNCTION_LOOKUP_PADDED) && (request->header || request->standalone))
        template_choose(emitter, list, "file/padding.h");
    choose_constants(emitter, list);
    data_choose_types(emitter, list);

    if (request->is_static) {
        template_choose(emitter, "tables", "file/static.h");
    } else if (data_may_return_class(settings)) {
        template_choose(emitter, list, "data/class_linkage.h");
        template_choose(emitter, "guarded", "file/extern_c.h");
    } else {
        template_choose(emitter, list, "file/extern_c.h");
    }
    if (settings->key_type == KEY_STRING)
        template_choose(emitter, "checks", "file/ascii.c");
}

size_t emit_table(const struct table *table, const struct emit_request *request,
                  struct text *source, struct text *header)
{
    const struct settings *settings = &table->set->settings;
    struct emitter emitter;
    lookup_begin(&emitter, table, request->input,
                 request->standalone ? NAMING_STANDALONE : NAMING_RUNTIME);
    gap_text(&emitter, "banner", banner_lines(settings->banner));
    gap_text(&emitter, "options", option_lines(settings, request));
    choose_interface(&emitter, request);
    api_choose(&emitter, request->is_static);

    template_write_file(&emitter, "file/source.c", source);
    if (request->header)
        template_write_file(&emitter, "file/header.h", header);
    return emitter.table_bytes;
}
