#include "list/rows.h"
#include "base/base.h"
#include "list/directives.h"
#include "list/list.h"
#include "list/mentions.h"
#include "list/search.h"
#include "list/text.h"
#include "read/read.h"

struct reader {
    struct keyset *set;
    struct source *source;
    struct tokens tokens;
    struct mentions exceptions, amendments;
    struct keyword *entries; /* those of `keywords` */
    size_t entry_count;
    struct span matched;  /* from the first row's key to the end of the last row */
    uint32_t *key_tokens; /* by row of the set */
    size_t key_capacity;
    struct text key;
};

static const char bad_escape[] =
    "this string has an escape that C does not know, or that is out of "
    "range; correct it, or list the key under 'except'";

/* Into reader->key. False if it has a bad escape. */
static bool read_key(struct reader *reader, struct span span)
{
    const struct tokens *tokens = &reader->tokens;
    reader->key.length = 0;
    text_put(&reader->key, "");
    if (tokens->at[span.start].kind == LEXEME_STRING)
        return list_add_string(&reader->key, tokens, span.start, span.end);
    if (reader->set->settings.key_type == KEY_STRING)
        list_add_code(&reader->key, tokens, span.start, span.end);
    else
        list_add_number(&reader->key, tokens, span.start, span.end);
    return true;
}

static bool is_word(const struct settings *settings, const struct text *key)
{
    size_t length = key->length > 0 && settings_starts_word(settings, (unsigned char)*key->bytes);
    while (length > 0 && length < key->length &&
           settings_is_word(settings, (unsigned char)key->bytes[length]))
        length++;
    return length > 0 && length == key->length;
}

static bool is_left_out(struct reader *reader)
{
    struct mention *mention =
        mentions_find(&reader->exceptions, reader->key.bytes, reader->key.length);
    if (mention)
        mention->is_found = true;
    return mention ||
           (reader->set->from->only_words && !is_word(&reader->set->settings, &reader->key));
}

/* `start` is where the step before the hole ended. */
static bool has_directive(const struct tokens *tokens, size_t start, size_t end)
{
    while (start < end && tokens->at[start].kind != LEXEME_DIRECTIVE)
        start++;
    return start < end;
}

static struct attribute *read_attribute(struct reader *reader, const struct step *step,
                                        struct span span)
{
    const struct tokens *tokens = &reader->tokens;
    const size_t place = tokens_place(tokens, span.start);
    const bool is_null = step->kind == STEP_STRING && tokens->at[span.start].kind != LEXEME_STRING;
    struct text text = {0};
    if (step->kind == STEP_CODE || is_null)
        list_add_code(&text, tokens, span.start, span.end);
    else if (!list_add_string(&text, tokens, span.start, span.end))
        source_error(reader->source, place, "%s", bad_escape);
    if (step->kind == STEP_CODE && tokens_is(tokens, span.start, "<"))
        source_warning(reader->source, place,
                       "this <%s> starts with a type tag, which is not C; list a pattern that "
                       "drops it first, such as '%%token < <_> > <%s> \"<key>\"'",
                       step->text, step->text);
    struct attribute *attribute = mem_zeroed(1, sizeof *attribute);
    *attribute = (struct attribute){.name = step->text,
                                    .length = text.length,
                                    .name_place = place,
                                    .place = place,
                                    .is_null = is_null};
    attribute->text = text_finish(&text);
    reader->set->has_attributes = true;
    return attribute;
}

/* What the entry of `keywords` gives takes the place of what the row gives. */
static void read_attributes(struct reader *reader, struct keyword *key,
                            const struct pattern *pattern, const struct match *match)
{
    struct mention *mention = mentions_find(&reader->amendments, key->text, key->length);
    const struct keyword *entry = mention ? &reader->entries[mention->index] : NULL;
    struct attribute **end = &key->attributes;
    for (size_t i = 0; i < pattern->count; i++) {
        const struct step *step = &pattern->steps[i];
        const struct span span = match->spans[i];
        if (!step_is_run(step) || step->kind == STEP_DROPPED ||
            (entry && keyword_attribute(entry, step->text)))
            continue;
        if (has_directive(&reader->tokens, i > 0 ? match->spans[i - 1].end : span.start, span.end))
            source_error(reader->source, key->place,
                         "a line of the preprocessor stands in the <%s> of %s; give it under "
                         "'keywords', as in {key: %s, %s: ...}",
                         step->text, keyword_quote(key),
                         unicode_single_quoted(key->text, key->length), step->text);
        *end = read_attribute(reader, step, span);
        end = &(*end)->next;
    }
    if (entry) {
        *end = entry->attributes;
        mention->is_found = true;
    }
}

static void doubt_key(struct reader *reader, const struct keyword *key, struct span span)
{
    const struct tokens *tokens = &reader->tokens;
    encoding_warn_of_invisible(reader->source, key->place, tokens_end_place(tokens, span.start),
                               "remove it, or write it as an escape");
    for (size_t i = span.start + 1; i < span.end; i++) {
        if (tokens->at[i].starts_line && tokens->at[i].kind == LEXEME_STRING) {
            source_warning(reader->source, key->place,
                           "C joins this string and the next into the one keyword %s; add the "
                           "missing comma, or write the keyword on one line",
                           keyword_quote(key));
            return;
        }
    }
}

static void read_row(struct reader *reader, const struct pattern *pattern,
                     const struct match *match)
{
    const struct span span = match->spans[pattern->key];
    const size_t place = tokens_place(&reader->tokens, span.start);
    const bool is_sound = read_key(reader, span);
    for (size_t i = reader->matched.end; reader->matched.end > 0 && i < span.start; i++) {
        if (directives_is_include(&reader->tokens, i))
            source_warning(reader->source, tokens_place(&reader->tokens, i),
                           "fksgen does not follow this #include, so any rows in that file are "
                           "left out; add them under 'keywords', or if it has none, move this line "
                           "out of the list");
    }
    reader->matched = (struct span){reader->matched.end > 0 ? reader->matched.start : span.start,
                                    match->spans[pattern->count - 1].end};
    if (is_left_out(reader))
        return;
    if (!is_sound)
        source_error(reader->source, place, "%s", bad_escape);
    struct keyword *key =
        keyset_add(reader->set, reader->source, place, reader->key.bytes, reader->key.length);
    if (!key)
        return;
    reader->key_tokens = mem_reserve(reader->key_tokens, &reader->key_capacity, reader->set->count,
                                     sizeof *reader->key_tokens);
    reader->key_tokens[reader->set->count - 1] = (uint32_t)span.start;
    doubt_key(reader, key, span);
    read_attributes(reader, key, pattern, match);
}

static void report_misses(struct reader *reader, const struct search *search)
{
    for (size_t i = 0; i < search->miss_count; i++) {
        const struct miss *miss = &search->misses[i];
        const struct lexeme *token = &reader->tokens.at[miss->key.start];
        const size_t place = tokens_place(&reader->tokens, miss->key.start);
        if (token->is_taken)
            continue;
        read_key(reader, miss->key);
        if (token->kind == LEXEME_STRAY)
            source_warning(reader->source, place,
                           "this quote is never closed, so its row is left out; close it");
        else if (!is_left_out(reader) &&
                 reader->source->tally.of[SEVERITY_WARNING] <= DIAGNOSTIC_CAP)
            source_warning(
                reader->source, place, "%s is left out, because %s, or list the key under 'except'",
                unicode_quote(reader->key.bytes, reader->key.length), search_explain(search, miss));
    }
}

static void check_conditions(struct reader *reader, struct directives *directives)
{
    for (size_t i = 0; i < reader->set->count && !source_saturated(reader->source); i++) {
        const struct keyword *key = &reader->set->keys[i];
        const struct conditional *conditional = directives_condition(
            directives, reader->key_tokens[i], reader->matched.start, reader->matched.end - 1);
        if (conditional && !keyword_addition(&reader->set->settings, key, "when"))
            source_error(
                reader->source, key->place,
                "%s depends on the #%s on line %zu, whose macros the table cannot know; give it "
                "a condition under 'keywords', as in {key: %s, when: ...}, or list it under "
                "'except'",
                keyword_quote(key), tokens_copy(&reader->tokens, conditional->open + 1),
                source_line(reader->source, tokens_place(&reader->tokens, conditional->open)),
                unicode_single_quoted(key->text, key->length));
    }
}

static void add_other_entries(struct reader *reader)
{
    for (size_t i = 0; i < reader->entry_count && !source_saturated(reader->source); i++) {
        const struct keyword *entry = &reader->entries[i];
        const struct mention *mention =
            mentions_find(&reader->amendments, entry->text, entry->length);
        if (mention->is_found && mention->index == i)
            continue;
        struct keyword *key =
            keyset_add(reader->set, reader->source, entry->place, entry->text, entry->length);
        if (key)
            key->attributes = entry->attributes;
    }
}

static void doubt_exceptions(struct reader *reader)
{
    for (const struct attribute *each = reader->set->from->except; each; each = each->next) {
        if (!mentions_find(&reader->exceptions, each->text, each->length)->is_found)
            source_warning(reader->source, each->place,
                           "no row has the key %s, so this leaves nothing out; correct it, or "
                           "remove it",
                           unicode_quote(each->text, each->length));
    }
}

/* Moves the set's keywords aside, so that the rows come first. */
static void take_entries(struct reader *reader)
{
    struct keyset *set = reader->set;
    reader->entries = set->keys;
    reader->entry_count = set->count;
    set->keys = NULL;
    set->count = set->capacity = set->shortest = set->longest = 0;
    mentions_open(&reader->amendments, &set->settings);
    for (size_t i = 0; i < reader->entry_count; i++)
        mentions_add(&reader->amendments, reader->entries[i].text, reader->entries[i].length, i);
    mentions_open(&reader->exceptions, &set->settings);
    for (const struct attribute *each = set->from->except; each; each = each->next)
        mentions_add(&reader->exceptions, each->text, each->length, 0);
}

static struct span tokens_between(const struct tokens *tokens, size_t start, size_t end)
{
    struct span span = {0, tokens->count - 1};
    while (span.start < span.end && tokens_place(tokens, span.start) < start)
        span.start++;
    while (span.end > span.start && tokens_end_place(tokens, span.end - 1) > end)
        span.end--;
    return span;
}

void rows_read(struct keyset *set, struct source *source, const struct pattern *patterns,
               size_t pattern_count, size_t start, size_t end)
{
    struct reader reader = {
        .set = set,
        .source = source,
        .tokens = tokens_of_file(source->text.bytes + source->second_start, source->second_start)};
    struct directives directives = directives_read(&reader.tokens);
    struct matcher *matchers = mem_zeroed(pattern_count, sizeof *matchers);
    for (size_t i = 0; i < pattern_count; i++)
        matchers[i] =
            matcher_for(&patterns[i], &reader.tokens, set->settings.key_type != KEY_STRING);
    struct search search = {.tokens = &reader.tokens,
                            .matchers = matchers,
                            .matcher_count = pattern_count,
                            .rest = tokens_between(&reader.tokens, start, end)};
    take_entries(&reader);
    struct match match;
    for (const struct pattern *pattern;
         !keyset_is_hopeless(set, source) && (pattern = search_next(&search, &match));)
        read_row(&reader, pattern, &match);

    if (reader.tokens.open_comment < end)
        source_warning(source, reader.tokens.open_comment,
                       "this comment is never closed, so any rows after it are left out; close it");
    report_misses(&reader, &search);
    check_conditions(&reader, &directives);
    if (reader.matched.end == 0)
        source_error(source, set->from->rows->place,
                     "no row of %s matches%s; write one of its rows here, with \"<key>\" or <key> "
                     "in place of the keyword",
                     source->second_path,
                     set->from->after.text || set->from->before.text
                         ? " in the part that 'after' and 'before' leave"
                         : "");
    else if (!source_failed(source))
        doubt_exceptions(&reader);
    add_other_entries(&reader);
    mentions_close(&reader.amendments);
    mentions_close(&reader.exceptions);
    tokens_release(&reader.tokens);
    mem_release(reader.key_tokens);
    mem_release(search.misses);
}
