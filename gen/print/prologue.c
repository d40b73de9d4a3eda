#include "print/prologue.h"
#include "base/base.h"
#include "c/cscan.h"
#include "print/scalar.h"

#include <string.h>

struct walk {
    struct settings *settings;
    struct source *source;
    const struct passage *passage;
    const char *lost, *last_lost; /* the first and last tokens of a run of code that is left out */
    size_t conditions;            /* that are open, apart from an include guard */
};

static size_t place_of(const struct walk *walk, const char *character)
{
    return passage_place(walk->passage, character, walk->source);
}

/* Finding a place takes a pass over the text, which a warning that is not shown can spare. */
static bool shows_warnings(const struct walk *walk)
{
    return walk->source->tally.of[SEVERITY_WARNING] <= DIAGNOSTIC_CAP;
}

static void end_lost_run(struct walk *walk)
{
    if (walk->lost && shows_warnings(walk)) {
        const size_t place = place_of(walk, walk->lost);
        const size_t last = source_line(walk->source, place_of(walk, walk->last_lost));
        source_warning(walk->source, place,
                       "YAML holds no code, so this is left out%s; move what the table needs to a "
                       "header, and name that in 'headers' or 'config_header'",
                       last > source_line(walk->source, place)
                           ? string_format(", down to line %zu", last)
                           : "");
    }
    walk->lost = NULL;
}

/* Whether the token is one of these directives. If so, `operand` is the token after its name. */
static bool is_directive(const struct scanner *token, const char *names, struct scanner *operand)
{
    if (token->kind != TOKEN_DIRECTIVE)
        return false;
    *operand = (struct scanner){.next = token->start + 1};
    if (!cscan_next(operand) || !cscan_is_among(operand, names))
        return false;
    cscan_next(operand);
    return true;
}

static bool next_token(struct scanner *token)
{
    while (cscan_next(token) && token->kind == TOKEN_LINE_END)
        continue;
    return token->kind != TOKEN_END;
}

/* The header that the token includes, as a setting names it. NULL if none can. */
static const char *header_of(const struct scanner *token)
{
    struct scanner operand;
    if (!is_directive(token, " include ", &operand) || !char_is_in(*operand.start, "<\""))
        return NULL;
    const bool is_quoted = *operand.start == '"';
    const char *name = operand.start + 1;
    const size_t length = strcspn(name, "<>\"\r\n");
    if (length == 0 || name[length] != (is_quoted ? '"' : '>') || !scalar_is_utf8(name, length))
        return NULL;
    return is_quoted ? mem_copy(name, length) : mem_copy(name - 1, length + 2);
}

static bool is_config_header(const struct settings *settings, const char *header)
{
    const char *name = strstr(string_upper(path_base_name(header)), "CONFIG.H");
    return !settings_have_headers(settings) && name && !char_is_word(name[strlen("CONFIG.H")]);
}

static bool add_header(struct settings *settings, const char *header)
{
    const struct written *headers = &settings->written[SETTING_HEADERS];
    if (is_config_header(settings, header))
        return !settings_apply(settings, SETTING_CONFIG_HEADER, header);
    if (headers->count == LIMIT_ITEMS)
        return false;
    if (!headers->is_given)
        settings_start_list(settings, SETTING_HEADERS);
    return !settings_add_item(settings, SETTING_HEADERS, header);
}

/* Steps over Autoconf's three lines: #ifdef HAVE_CONFIG_H, the #include and #endif. */
static bool take_guarded_config(struct walk *walk, struct scanner *token)
{
    struct scanner operand, next = *token;
    if (!is_directive(token, " if ifdef ", &operand) || !cscan_is(&operand, "HAVE_CONFIG_H") ||
        !next_token(&next))
        return false;
    const char *header = header_of(&next);
    if (!header || !next_token(&next) || !is_directive(&next, " endif ", &operand) ||
        !add_header(walk->settings, header))
        return false;
    if (shows_warnings(walk))
        source_warning(walk->source, place_of(walk, token->start),
                       "this condition is left out, so %s is always included; if some build lacks "
                       "that header, remove it from the YAML",
                       header);
    *token = next;
    return true;
}

static bool opens_include_guard(struct scanner token)
{
    struct scanner tested, defined;
    return is_directive(&token, " ifndef ", &tested) && next_token(&token) &&
           cscan_defines(&token, &defined) && cscan_is(&defined, cscan_text(&tested));
}

/* Steps over a declaration that only names the entries' type. */
static bool skip_type_name(struct scanner *token, const char *type)
{
    struct scanner next = *token;
    for (struct scanner part = {.next = type}; cscan_next_code(&part); next_token(&next)) {
        if (!cscan_is(&next, cscan_text(&part)))
            return false;
    }
    if (!cscan_is(&next, ";"))
        return false;
    *token = next;
    return true;
}

/* Returns whether the token, and any that it steps over, has been seen to. */
static bool take_directive(struct walk *walk, struct scanner *token)
{
    struct scanner operand;
    const bool is_certain = walk->conditions == 0 && token->braces == 0;
    if (is_certain && take_guarded_config(walk, token))
        return true;
    if (is_directive(token, " if ifdef ifndef ", &operand))
        walk->conditions += !is_certain || !opens_include_guard(*token);
    else if (is_directive(token, " endif ", &operand))
        walk->conditions -= walk->conditions > 0;
    const char *header = is_certain ? header_of(token) : NULL;
    return header && add_header(walk->settings, header);
}

static void walk_passage(struct walk *walk, const struct passage *passage, const char *entry_type,
                         const struct definition *entry)
{
    walk->passage = passage;
    for (struct scanner token = {.next = passage->text}; passage->text && next_token(&token);) {
        bool is_kept;
        if (cscan_is(&token, ";"))
            continue;
        if (token.kind == TOKEN_DIRECTIVE)
            is_kept = take_directive(walk, &token);
        else if (passage == entry->passage && token.start >= entry->start &&
                 token.start < entry->end)
            is_kept = true;
        else
            is_kept = entry_type && token.braces == 0 && skip_type_name(&token, entry_type);
        if (is_kept) {
            end_lost_run(walk);
        } else {
            walk->lost = walk->lost ? walk->lost : token.start;
            walk->last_lost = token.next - 1;
        }
    }
    end_lost_run(walk);
}

/* The text of the comments that open the code, if they hold a licence. Else NULL. */
static const char *licence_of(const char *code)
{
    struct scanner first = {.next = code};
    struct text text = {0};
    next_token(&first);
    const char *comments = mem_copy(code, (size_t)(first.start - code));
    const char *upper = string_upper(comments);
    if ((!strstr(upper, "COPYRIGHT") && !strstr(upper, "LICEN")) ||
        !scalar_is_utf8(comments, strlen(comments)))
        return NULL;
    for (const char *line = comments, *end; *line; line = end + (*end == '\n')) {
        const char *last = end = line + strcspn(line, "\n");
        line += strspn(line, " \t/*");
        while (last > line && char_is_in(last[-1], " \t"))
            last--;
        const bool closes = last - line >= 2 && string_starts_with(last - 2, "*/");
        while (closes && last > line && char_is_in(last[-1], " \t/*"))
            last--;
        if (last > line)
            text_add(&text, line, (size_t)(last - line));
        text_put(&text, text.length > 0 ? "\n" : "");
    }
    while (text.length > 0 && text.bytes[text.length - 1] == '\n')
        text.length--;
    return text_finish(&text);
}

void prologue_convert(struct settings *settings, const struct gperf_input *input,
                      const struct definition *entry, struct source *source)
{
    struct walk walk = {.settings = settings, .source = source};
    const char *licence = input->prologue.text ? licence_of(input->prologue.text) : NULL;
    if (!licence && (input->prologue.text || input->entry_type))
        licence = licence_of(source->text.bytes);
    if (licence)
        settings_apply(settings, SETTING_BANNER, licence);
    walk_passage(&walk, &input->prologue, input->entry_type, entry);
    walk_passage(&walk, &input->declaration, input->entry_type, entry);
    struct scanner token = {.next = input->trailer.text};
    if (input->trailer.text && next_token(&token))
        source_warning(source, passage_place(&input->trailer, token.start, source),
                       "YAML holds no code, so the trailer is left out; move it to a source file "
                       "of your own");
}
