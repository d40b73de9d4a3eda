/* Runs the stages of keywords_from: it loads the file, finds the part to read, and reads its rows. */
#include "list/private.h"

#include <errno.h>
#include <unistd.h>

static void check_settings(const struct keyset *set, struct source *source)
{
    const struct settings *settings = &set->settings;
    if (settings_have(settings, SETTING_FIRST_POSITION) && !settings->token)
        source_error(source, settings_place(settings, SETTING_FIRST_POSITION),
                     "with keywords_from, nothing would notice a row that moved; name each "
                     "keyword's token, as in 'token: TK_{ID}', or read the tokens as <value>");
    if (set->from->only_words && settings->key_type != KEY_STRING)
        source_error(source, set->from->only_place, "integer keys are not words; drop 'only'");
    if (set->from->copies_conditions && settings_have_field(settings, "when"))
        source_error(source, set->from->conditions_place,
                     "a condition is copied to 'when', which is one of your fields here; rename "
                     "the field");
}

static struct pattern *read_patterns(const struct list *list, const struct attribute *written,
                                     bool is_skip, size_t *count)
{
    struct pattern *patterns = mem_zeroed(LIMIT_ITEMS, sizeof *patterns);
    for (; written; written = written->next)
        pattern_read(&patterns[(*count)++], written, is_skip, list);
    return patterns;
}

static const char *path_of(const char *file, const char *input)
{
    const size_t folder = host_is_relative(file) ? (size_t)(path_base_name(input) - input) : 0;
    const char *path = string_format("%.*s%s", (int)folder, input, file);
    return string_equal(path, "-") ? "./-" : path;
}

/* Asked first, so that the message can point at the setting. NULL if nothing is wrong. */
static const char *why_unreadable(const char *path)
{
    struct host_file file;
    if (host_examine(path, &file)) {
        if (!file.is_regular)
            return "it is not a regular file";
        if (file.size > (uint64_t)LIMIT_FILE_MIB << 20)
            return string_format("it is larger than the limit of %d MiB", LIMIT_FILE_MIB);
    }
    const int descriptor = host_open(path, false);
    if (descriptor < 0)
        return errno == ENOENT ? "there is no such file; give its path from this file's folder"
                               : strerror(errno);
    close(descriptor);
    return NULL;
}

static bool load(struct keyset *set, struct source *source, const struct input_request *request)
{
    const struct attribute *file = &set->from->file;
    struct source list = {.path = set->list_path = path_of(file->text, request->path)};
    const char *problem = request->list ? NULL : why_unreadable(list.path);
    if (request->list)
        text_add(&list.text, request->list->bytes, request->list->length);
    else if (!problem && !files_read_source(&list, list.path))
        problem = "the system refused";
    if (problem) {
        struct text shown = {0};
        unicode_escape(&shown, list.path, strlen(list.path));
        source_error(source, file->place, "cannot read %s: %s", text_finish(&shown), problem);
        return false;
    }
    /* Other bytes that are not text matter only inside a row. */
    const bool is_decoded = encoding_decode(&list);
    const size_t nul = strlen(list.text.bytes);
    const bool is_text =
        is_decoded && (nul == list.text.length || encoding_check(&list, nul, nul + 1));
    source_append(source, &list);
    return is_text;
}

/* The first place of a text from `found` on that is not inside a literal, or else `found`. */
static const char *find_outside_literals(const struct list *list, const char *found,
                                         const char *text)
{
    const struct c_token *token = list->tokens.at;
    for (const char *next = found; next; next = strstr(c_end(token), text)) {
        while (c_end(token) <= next)
            token++;
        if (token->start >= next || !token_is_operand(token))
            return next;
    }
    return found;
}

/* Moves *place to where the marker next stands. Mere punctuation may well be a key too. */
static bool find_marker(const struct list *list, const struct attribute *marker, size_t *place,
                        const char *where)
{
    struct source *source = list->source;
    const char *found = strstr(source->text.bytes + *place, marker->text);
    bool has_word = false;
    for (const char *c = marker->text; *c; c++)
        has_word |= char_is_word(*c);
    if (found && *marker->text && !has_word)
        found = find_outside_literals(list, found, marker->text);
    if (found)
        *place = (size_t)(found - source->text.bytes);
    else
        source_error(source, marker->place,
                     "%s does not have the text %s%s; copy it from there, with the same spaces",
                     source->second_path, unicode_quote_string(marker->text), where);
    return found != NULL;
}

static bool find_part(struct list *list)
{
    const struct keywords_from *from = list->set->from;
    size_t start = list->source->second_start;
    if (from->after.text && !find_marker(list, &from->after, &start, ""))
        return false;
    start += from->after.length;
    list->end = from->before.text ? start : list->source->text.length;
    if (from->before.text && !find_marker(list, &from->before, &list->end,
                                          from->after.text ? " past that of 'after'" : ""))
        return false;
    struct span *part = &list->part;
    *part = (struct span){list->tokens.at, &list->tokens.at[list->tokens.count - 1]};
    while (part->start < part->end && place_of(list, part->start) < start)
        part->start++;
    while (part->end > part->start &&
           place_of(list, part->end - 1) + part->end[-1].length > list->end)
        part->end--;
    return true;
}

static void refuse_empty(struct list *list)
{
    struct source *source = list->source;
    const struct keywords_from *from = list->set->from;
    const char *where =
        from->after.text || from->before.text ? " in the part that 'after' and 'before' leave" : "";
    if (list->pattern_count == 0) {
        source_error(source, from->rows->place,
                     "%s gives no token a string%s; declare each keyword as in %%token IF \"if\"",
                     source->second_path, where);
        return;
    }
    tokens_read(list, true);
    if (find_part(list))
        match_rows(list);
    if (list->row_count > 0)
        source_error(source, from->rows->place,
                     "no row of %s matches, except inside a comment, as on line %zu; fksgen reads "
                     "no comment, so copy the rows to a file of their own",
                     source->second_path,
                     source_line(source, place_of(list, list->rows->key.start)));
    else
        source_error(source, from->rows->place,
                     "no row of %s matches%s; write one of its rows here, with \"<key>\" or <key> "
                     "in place of the keyword",
                     source->second_path, where);
}

bool list_read(struct keyset *set, struct source *source, const struct input_request *request)
{
    const struct keywords_from *from = set->from;
    const bool is_bison = !from->rows->next && string_equal(from->rows->text, "bison");
    struct list list = {.set = set, .source = source};
    size_t skip_count = 0;
    check_settings(set, source);
    list.patterns = read_patterns(&list, is_bison ? NULL : from->rows, false, &list.pattern_count);
    const struct pattern *skips = read_patterns(&list, from->skip, true, &skip_count);
    for (size_t i = 0; i < list.pattern_count; i++)
        list.has_rules |= list.patterns[i].is_rule;
    if (source_failed(source) || !load(set, source, request))
        return false;

    tokens_read(&list, false);
    if (!find_part(&list))
        return false;
    (is_bison ? bison_read_rows : match_rows)(&list);
    for (size_t i = 0; i < skip_count; i++)
        match_skip(&list, &skips[i]);
    if (!is_bison)
        conditions_read(&list);
    rows_make_keywords(&list);
    if (list.row_count == 0)
        refuse_empty(&list);
    mem_release(list.tokens.at);
    mem_release(list.marks);
    return !source_failed(source);
}
