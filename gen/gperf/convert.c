/*
 * For --print-yaml, turns gperf's input into a keyword set in our own terms. The options, the headers
 * and the licence become settings, and whatever YAML cannot hold is named in a warning.
 */
#include "gperf/private.h"
#include "warn/warn.h"

/* The pass over the prologue and the struct, which keeps their headers and warns of other code. */
struct walk {
    struct settings *settings;
    struct source *source;
    const struct passage *passage;
    const char *lost, *last_lost; /* the first and last tokens of a run of code that is left out */
    bool leaves_if_open;          /* an earlier passage does, so all that follows is conditional */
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

/* The header that the token includes, as a setting names it. NULL if no setting can. */
static const char *header_of(const struct c_token *token)
{
    if (!c_is_directive(token, "include") || token[2].kind != C_HEADER_NAME)
        return NULL;
    const char *written = c_spelling(token + 2), *name = mem_copy(written + 1, strlen(written) - 2);
    if (!*name || strpbrk(name, "<>\"\r") || !unicode_is_valid(name, strlen(name)))
        return NULL;
    return *written == '<' ? written : name;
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

/* The functions that start with take_ return the token after what they keep, or else NULL. */
static const struct c_token *take_include(struct walk *walk, const struct c_token *token)
{
    const char *header = header_of(token);
    return header && add_header(walk->settings, header) ? c_after(token) : NULL;
}

/* Autoconf's three lines: #ifdef HAVE_CONFIG_H, the #include and #endif. */
static const struct c_token *take_guarded_config(struct walk *walk, const struct c_token *token)
{
    const struct c_token *include = c_after(token), *endif = c_after(include);
    if (!c_is(token + 2, "HAVE_CONFIG_H") || !c_is_directive(endif, "endif") ||
        !take_include(walk, include))
        return NULL;
    if (shows_warnings(walk))
        source_warning(walk->source, place_of(walk, token->start),
                       "this condition is left out, so %s is always included; if some build lacks "
                       "that header, remove it from the YAML",
                       header_of(include));
    return c_after(endif);
}

/* A declaration that only names the entries' type. */
static const struct c_token *take_type_name(const struct c_token *token, const char *type)
{
    for (struct c_scanner part = c_scan_string(type); c_next_code(&part); token++) {
        if (!c_is(token, c_spelling(&part.token)))
            return NULL;
    }
    return c_is(token, ";") ? token + 1 : NULL;
}

static void walk_passage(struct walk *walk, const struct passage *passage, const char *entry_type,
                         const struct definition *entry)
{
    const struct c_tokens tokens = gperf_tokens(passage->text);
    const struct c_branches branches = c_read_branches(&tokens);
    const struct c_branch *branch = branches.at;
    const struct c_token *conditional_end = &tokens.at[walk->leaves_if_open ? tokens.count : 0];
    walk->passage = passage;
    for (const struct c_token *token = tokens.at, *next; token->kind != C_END; token = next) {
        for (; branch < branches.at + branches.count && branch->directive < token; branch++) {
            if (branch->end > conditional_end && !c_opens_guard(branch->directive))
                conditional_end = branch->end;
        }
        next = token + 1;
        if (c_is(token, ";"))
            continue;
        const bool is_certain = token >= conditional_end && !c_parent(token);
        if (token->kind == C_DIRECTIVE)
            next = !is_certain                         ? NULL
                   : c_is_directive(token, "if ifdef") ? take_guarded_config(walk, token)
                                                       : take_include(walk, token);
        else if (passage != entry->passage || token->start < entry->start ||
                 token->start >= entry->end)
            next = entry_type && !c_parent(token) ? take_type_name(token, entry_type) : NULL;
        if (next) {
            end_lost_run(walk);
        } else {
            next = token->kind == C_DIRECTIVE ? c_after(token) : token + 1;
            walk->lost = walk->lost ? walk->lost : token->start;
            walk->last_lost = c_end(next - 1) - 1;
        }
    }
    walk->leaves_if_open |= branches.unclosed && !c_opens_guard(branches.unclosed->directive);
    end_lost_run(walk);
}

/* The line without what it holds for an editor, such as "-*- C -*-" or "vim: set ft=c:". */
static const char *without_mode(const char *line)
{
    static const char *const vi_marks[] = {"vim:", "Vim:", "vi:", "ex: set ", "kate: "};
    const char *open = strstr(line, "-*-"), *close = open ? strstr(open + 3, "-*-") : NULL;
    if (close)
        line = string_format("%.*s%s", (int)(open - line), line, close + 3);
    for (size_t i = 0; i < COUNT_OF(vi_marks); i++) {
        const char *mark = strstr(line, vi_marks[i]);
        if (mark && (mark == line || char_is_in(mark[-1], " \t")))
            line = mem_copy(line, (size_t)(mark - line));
    }
    return line;
}

/* The text of the comments that open the code, if they hold a licence. Else NULL. */
static const char *licence_of(const char *code)
{
    struct c_scanner scanner = c_scan_string(code);
    while (c_next(&scanner) && scanner.token.kind == C_COMMENT)
        continue;
    const char *comments = c_comment_text(code, (size_t)(scanner.token.start - code));
    struct text text = {0};
    for (size_t length; *comments; comments += length + (comments[length] == '\n')) {
        length = strcspn(comments, "\n");
        const char *line = without_mode(mem_copy(comments, length));
        if (strlen(line) == length || stray_has_word(line))
            text_format(&text, "%s\n", line);
    }
    const char *licence = c_comment_text(text.bytes, text.length), *upper = string_upper(licence);
    return (strstr(upper, "COPYRIGHT") || strstr(upper, "LICEN")) &&
                   unicode_is_valid(licence, strlen(licence))
               ? licence
               : NULL;
}

/* Makes settings of the headers and the licence, and warns of all other code but the entry's type. */
static void take_code(struct settings *settings, const struct gperf_input *input,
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
    const struct c_token *trailer = gperf_tokens(input->trailer.text).at;
    if (trailer->kind != C_END)
        source_warning(source, passage_place(&input->trailer, trailer->start, source),
                       "YAML holds no code, so the trailer is left out; move it to a source file "
                       "of your own");
}

static void take_settings(struct settings *settings, const struct gperf_options *options,
                          const struct input_request *request)
{
    settings->name =
        string_equal(request->path, "-") ? "keywords" : identifier_from_path(request->path);
    if (gperf_has(options, GPERF_IGNORE_CASE))
        settings_apply(settings, SETTING_IGNORE_CASE, "true");
    if (gperf_has(options, GPERF_OPTIMIZE))
        settings_apply(settings, SETTING_OPTIMIZE, gperf_value(options, GPERF_OPTIMIZE));
    for (enum setting_id id = 0; id < SETTING_COUNT; id++) {
        if (request->overrides.of[id])
            settings_apply(settings, id, request->overrides.of[id]);
    }
}

static void take_keywords(struct keyset *set, const struct gperf_input *input,
                          struct source *source)
{
    for (size_t i = 0; i < input->entry_count; i++) {
        const struct keyword *key = &input->entries[i];
        if (set->count < input->set.count && input->first_entries[set->count] == i)
            keyset_add(set, source, key->place, key->text, key->length);
        else
            source_warning(source, key->place,
                           "a keyword has one record in YAML, so this repeat of %s is left out; if "
                           "your code reads it, add its data to the first",
                           keyword_quote(key));
    }
    set->settings.places[SETTING_KEYWORDS] = set->keys[0].place;
}

/* The comment at the end of a keyword's line, or NULL. */
static const char *comment_beside(const struct passage *rest)
{
    const struct c_tokens tokens = gperf_tokens(rest->text);
    const char *end = tokens.count > 1 ? c_end(&tokens.at[tokens.count - 2]) : rest->text;
    const char *comment = c_comment_text(end, strlen(end));
    mem_release(tokens.at);
    return *comment ? comment : NULL;
}

bool gperf_convert(struct document *document, const struct gperf_input *input,
                   struct source *source, const struct input_request *request)
{
    struct keyset *set = &document->set;
    const struct definition entry = gperf_find_definition(input);
    *document = (struct document){0};
    take_settings(&set->settings, &input->options, request);
    take_code(&set->settings, input, &entry, source);
    take_keywords(set, input, source);
    gperf_convert_entries(set, input, &entry, source);
    if (gperf_is_cxx(&input->options) && !set->settings.cxx_namespace)
        document->note =
            "The input asks for C++, but this file gives C until you set a namespace, as in\n"
            "namespace: lang";
    document->comments_beside = mem_zeroed(set->count, sizeof *document->comments_beside);
    for (size_t i = 0; i < set->count; i++)
        document->comments_beside[i] = comment_beside(gperf_rest_of(input, i));
    if (!source_failed(source))
        check_keyset(set, source);
    return !source_failed(source);
}
