/* Reads gperf's input format into a keyword set, and the C that travels with it. */
#include "gperf/private.h"

size_t passage_place(const struct passage *passage, const char *character,
                     const struct source *source)
{
    size_t place = passage->place;
    for (const char *next = passage->text; next < character; next++)
        place = (*next == '\n' ? source_line_end(source, place) : place) + 1;
    return place;
}

struct c_tokens gperf_tokens(const char *code)
{
    return code ? c_tokenize(code, strlen(code)) : c_tokenize_code(NULL);
}

static size_t next_line(const struct source *source, size_t place)
{
    const size_t end = source_line_end(source, place);
    return end + (end < source->text.length);
}

/* The first line from `place` on that starts with the prefix, or the end of the text. */
static size_t find_line(const struct source *source, size_t place, const char *prefix)
{
    while (place < source->text.length && !string_starts_with(source->text.bytes + place, prefix))
        place = next_line(source, place);
    return place;
}

static struct passage passage(const struct source *source, size_t start, size_t end)
{
    return (struct passage){mem_copy(source->text.bytes + start, end - start),
                            source_line(source, start), start};
}

static void warn_of_text_after(struct source *source, size_t marker)
{
    const size_t rest = marker + 2 + strspn(source->text.bytes + marker + 2, " \t");
    if (rest < source_line_end(source, marker))
        source_warning(source, rest, "text after '%.2s' is left out; give it a line of its own",
                       source->text.bytes + marker);
}

/* Returns the place of the line that closes the prologue. */
static size_t read_prologue(struct gperf_input *input, struct source *source, size_t place,
                            size_t end)
{
    const size_t close = find_line(source, place, "%}");
    if (close >= end) {
        source_error(source, place, "this '%%{' is never closed; put '%%}' before the '%%%%'");
        return end;
    }
    if (input->prologue.text)
        source_error(source, place, "a second '%%{' section starts here; join it to the first");
    warn_of_text_after(source, close);
    input->prologue = passage(source, place + 2, close);
    return close;
}

/* The struct is all but the prologue and the % lines, which become blank lines to keep its numbering. */
static void read_declarations(struct gperf_input *input, struct source *source, size_t end)
{
    struct text code = {0};
    size_t code_place = end, code_line = 0, line = 1;
    for (size_t place = 0, last; place < end && !source_saturated(source);) {
        const char *text = source->text.bytes + place;
        const size_t length = source_line_end(source, place) - place;
        last = place;
        if (string_starts_with(text, "%{")) {
            last = read_prologue(input, source, place, end);
        } else if (string_starts_with(text, "%}")) {
            source_error(source, place, "this '%%}' closes nothing; remove it, or add the '%%{'");
        } else if (*text == '%') {
            gperf_declare(&input->options, source, place);
        } else if (strspn(text, " \t") < length) {
            if (code.length == 0) {
                code_place = place;
                input->declaration.line = code_line = line;
            }
            for (; code_line < line; code_line++)
                text_char(&code, '\n');
            text_add(&code, text, length);
        }
        for (; place <= last && place < end; line++)
            place = next_line(source, place);
    }
    const char *text = text_finish(&code);
    struct c_scanner scanner = c_scan_string(text);
    if (input->options.are_unknown && c_next_code(&scanner))
        input->options.values[GPERF_STRUCT_TYPE] = "";
    if (!gperf_has(&input->options, GPERF_STRUCT_TYPE))
        return;
    input->declaration.text = text;
    input->declaration.place = code_place;
    gperf_read_struct(input, source);
}

/* With one "%%", what precedes it is keywords, unless it shows signs of being declarations. */
static bool has_declarations(const struct gperf_input *input, const struct source *source,
                             size_t first, size_t second)
{
    return first < source->text.length &&
           (second < source->text.length || gperf_has(&input->options, GPERF_STRUCT_TYPE) ||
            find_line(source, 0, "%") < first || strspn(source->text.bytes, " \t\n") == first ||
            (input->options.are_unknown && c_starts_with_struct(source->text.bytes)));
}

static void choose_settings(struct settings *settings, const struct gperf_options *options)
{
    /* The name starts the file's private symbols, so tables with other public names get others. */
    const char *name = gperf_value(options, GPERF_LOOKUP_NAME);
    if (gperf_is_cxx(options))
        name = string_format("%s_%s", gperf_value(options, GPERF_CLASS_NAME), name);
    struct text prefix = {0};
    for (; *name; name++)
        text_add(&prefix, char_is_word(*name) ? name : "_", 1);
    settings->name = text_finish(&prefix);
    settings->is_stand_in = true;
    settings->ignore_case = gperf_has(options, GPERF_IGNORE_CASE);
    settings_apply(settings, SETTING_FUNCTIONS, "lookup");
    settings_apply(settings, SETTING_OPTIMIZE, gperf_value(options, GPERF_OPTIMIZE));
    if (settings->goal != GOAL_SIZE)
        settings->family = FAMILY_MULTIPLY_SHIFT;
}

/*
 * Drops a byte-order mark and the carriage return at a line's end. One inside a line stays, unless
 * the file has no other line ends. Returns, by place, whether a line that ends there lost one.
 */
static const bool *tidy_lines(struct source *source)
{
    struct text *text = &source->text;
    const bool has_line_feed = memchr(text->bytes, '\n', text->length) != NULL;
    bool *lost_return = mem_zeroed(text->length + 1, sizeof *lost_return), was_split = false;
    size_t kept = 0, i = 0;
    while (string_starts_with(text->bytes + i, "\xef\xbb\xbf"))
        i += 3;
    for (; i < text->length; i++) {
        if (text->bytes[i] != '\r') {
            text->bytes[kept++] = text->bytes[i];
        } else if (i + 1 == text->length || text->bytes[i + 1] == '\n') {
            lost_return[kept] = !was_split;
        } else if (has_line_feed) {
            text->bytes[kept++] = '\r';
        } else {
            if (!was_split)
                source_warning(source, kept,
                               "the file has no line feed, so its carriage returns end its lines, "
                               "where gperf would see one line; save it with line feeds");
            was_split = true;
            text->bytes[kept++] = '\n';
        }
    }
    text->length = kept;
    text->bytes[kept] = '\0';
    return lost_return;
}

/* Whether the code that precedes the lookup defines the name, and where. */
static bool defines(const struct gperf_input *input, const struct source *source, const char *name,
                    size_t *place)
{
    const struct passage *const passages[] = {&input->prologue, &input->declaration};
    for (size_t i = 0; i < COUNT_OF(passages); i++) {
        const char *text = passages[i]->text, *at = text ? c_find_definition(text, name) : NULL;
        if (at) {
            *place = passage_place(passages[i], at, source);
            return true;
        }
    }
    return false;
}

/* Warns of C in the input that would change how gperf's lookup compares a key with a keyword. */
static void read_comparison(struct gperf_input *input, struct source *source)
{
    const char *function = gperf_comparison(&input->options);
    size_t place;
    if (!gperf_has(&input->options, GPERF_IGNORE_CASE)) {
        if (defines(input, source, function, &place))
            source_warning(source, place,
                           "gperf's lookup would call this %s, but fksgen's calls none and matches "
                           "a keyword byte for byte; to ignore case, declare %%ignore-case",
                           function);
        return;
    }
    const char *macro = string_format("GPERF_CASE_%s", string_upper(function));
    input->own_comparison = defines(input, source, macro, &place);
    if (input->own_comparison)
        source_warning(source, place,
                       "with %s, gperf would let your gperf_case_%s decide; fksgen finds no key "
                       "that differs from a keyword in more than the case of A to Z",
                       macro, function);
    input->own_downcase = defines(input, source, "GPERF_DOWNCASE", &place);
    if (input->own_downcase)
        source_warning(source, place,
                       "with GPERF_DOWNCASE, gperf would let your gperf_downcase decide; fksgen "
                       "finds no key that differs from a keyword in more than the case of A to Z");
}

/* Returns where the keyword's text ends, or NULL after an error. */
static const char *read_quoted(struct source *source, const char *line, const char *end,
                               struct text *key)
{
    struct c_scanner scanner = c_scan(line, (size_t)(end - line));
    c_next(&scanner);
    const char *escape = c_decode_bytes(key, &scanner.token);
    if (escape)
        source_error(source, (size_t)(escape - source->text.bytes),
                     "this is not a C escape for one byte; write a backslash as \\\\");
    else if (scanner.token.is_unclosed)
        source_error(source, (size_t)(line - source->text.bytes),
                     "this quote is never closed; close it on the same line");
    return escape || scanner.token.is_unclosed ? NULL : c_end(&scanner.token);
}

/* Returns the text after the keyword and its delimiter, or NULL after an error. */
static const char *read_line(struct source *source, size_t place, const char *delimiters,
                             struct text *key)
{
    const char *line = source->text.bytes + place, *rest = line;
    const char *end = source->text.bytes + source_line_end(source, place);
    key->length = 0;
    if (*line == '%') {
        source_error(source, place,
                     "a declaration cannot stand among the keywords; move it above the %%%%, or if "
                     "it is a keyword, put it in double quotes");
        return NULL;
    }
    if (*line == '"') {
        rest = read_quoted(source, line, end, key);
    } else {
        while (rest < end && !char_is_in(*rest, delimiters))
            text_char(key, *rest++);
    }
    if (rest && rest < end && !char_is_in(*rest, delimiters)) {
        source_error(source, (size_t)(rest - source->text.bytes),
                     "expected a delimiter right after the closing quote");
        return NULL;
    }
    return !rest ? NULL : rest == end ? "" : mem_copy(rest + 1, (size_t)(end - rest - 1));
}

static void warn_of_odd_keyword(struct source *source, size_t place, const struct text *key)
{
    if (key->length == 0) {
        source_warning(source, place,
                       "this keyword is empty, which gperf refuses; remove the line, or if the "
                       "keyword is a delimiter, put it in double quotes");
        return;
    }
    const char *carriage_return = memchr(key->bytes, '\r', key->length);
    if (carriage_return && source->text.bytes[place] != '"')
        source_warning(source, place + (size_t)(carriage_return - key->bytes),
                       "this carriage return is part of the keyword, as it is for gperf; only a "
                       "line feed ends a line");
}

static void refuse_duplicates(const struct keyset *all, const uint32_t *firsts,
                              struct source *source)
{
    for (size_t i = 0; i < all->count && !source_saturated(source); i++) {
        if (firsts[i] != i)
            source_error(source, all->keys[i].place,
                         "duplicate keyword %s, first given on line %zu; remove one, or pass -D",
                         keyword_quote(&all->keys[i]),
                         source_line(source, all->keys[firsts[i]].place));
    }
}

/* Orders the word list, and leaves only first keywords in the set. */
static void group_entries(struct gperf_input *input, const uint32_t *firsts,
                          const struct passage *attributes)
{
    struct keyset *set = &input->set;
    const size_t count = input->entry_count = set->count;
    uint32_t *sizes = mem_zeroed(count, sizeof *sizes), *next = mem_zeroed(count, sizeof *next);
    input->entries = mem_zeroed(count, sizeof *input->entries);
    input->attributes = mem_zeroed(count, sizeof *input->attributes);
    input->first_entries = mem_zeroed(count, sizeof *input->first_entries);
    for (size_t i = 0; i < count; i++)
        sizes[firsts[i]]++;
    set->count = 0;
    for (uint32_t i = 0, taken = 0; i < count; taken += sizes[i++]) {
        const struct keyword key = set->keys[i];
        if (firsts[i] == i) {
            input->first_entries[set->count] = next[i] = taken;
            set->keys[set->count++] = key;
        }
        input->entries[next[firsts[i]]] = key;
        input->attributes[next[firsts[i]]++] = attributes[i];
    }
}

/*
 * Reads the keyword lines between two places into the word list and the set. `lost_return` tells,
 * by place, whether the line that ends there had a carriage return.
 */
static void read_entries(struct gperf_input *input, struct source *source, size_t start, size_t end,
                         const bool *lost_return)
{
    struct keyset *set = &input->set;
    const char *delimiters = gperf_value(&input->options, GPERF_DELIMITERS);
    struct passage *attributes = NULL;
    size_t capacity = 0, line = source_line(source, start);
    struct text key = {0};
    bool told_of_return = false;
    for (size_t place = start; place < end && !keyset_is_hopeless(set, source);
         place = source_line_end(source, place) + 1, line++) {
        if (char_is_in(source->text.bytes[place], "#\n"))
            continue;
        const char *rest = read_line(source, place, delimiters, &key);
        if (rest && keyset_add(set, source, place, key.bytes, key.length)) {
            attributes = mem_reserve(attributes, &capacity, set->count, sizeof *attributes);
            attributes[set->count - 1] =
                (struct passage){rest, line, source_line_end(source, place) - strlen(rest)};
            warn_of_odd_keyword(source, place, &key);
            const size_t key_end = place + key.length;
            if (!told_of_return && lost_return[key_end]) {
                source_warning(
                    source, key_end,
                    "the carriage return that ends this line is left out, though gperf "
                    "before 3.2 makes it part of the keyword; save the file with line feeds");
                told_of_return = true;
            }
        }
    }
    if (source_failed(source))
        return;
    if (!attributes) {
        source_error(source, start, "there are no keywords; list one a line");
        return;
    }
    const uint32_t *firsts = keyset_find_firsts(set);
    if (!gperf_has(&input->options, GPERF_DUPLICATES))
        refuse_duplicates(set, firsts, source);
    group_entries(input, firsts, attributes);
}

bool gperf_read(struct gperf_input *input, struct source *source)
{
    const bool *lost_return = tidy_lines(source);
    const size_t length = source->text.length;
    if (strlen(source->text.bytes) < length) {
        source_error(source, strlen(source->text.bytes),
                     "a NUL byte is not text; save the file as UTF-8, and write a NUL in a "
                     "keyword as \"\\000\"");
        return false;
    }
    const size_t first = find_line(source, 0, "%%");
    const size_t second = find_line(source, next_line(source, first), "%%");
    const bool declares = has_declarations(input, source, first, second);
    const size_t keywords_end = declares ? second : first;
    read_declarations(input, source, declares ? first : 0);
    read_comparison(input, source);
    if (declares)
        warn_of_text_after(source, first);
    if (keywords_end < length) {
        warn_of_text_after(source, keywords_end);
        input->trailer = passage(source, next_line(source, keywords_end), length);
    }
    if (input->options.are_unknown)
        input->options.values[GPERF_DUPLICATES] = "";
    choose_settings(&input->set.settings, &input->options);
    read_entries(input, source, declares ? next_line(source, first) : 0, keywords_end, lost_return);
    return !source_failed(source);
}
