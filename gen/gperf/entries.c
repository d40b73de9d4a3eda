#include "gperf/entries.h"
#include "base/base.h"

#include <string.h>

int gperf_read_escape(const char **text)
{
    static const char letters[] = "abfnrtv\\'\"?", bytes[] = "\a\b\f\n\r\t\v\\'\"?";
    if (char_is_in(**text, letters))
        return bytes[strchr(letters, *(*text)++) - letters];
    const bool hex = **text == 'x';
    const int base = hex ? 16 : 8;
    int value = 0, digits = 0;
    for (*text += hex; (hex || digits < 3) && value <= 0xff; ++*text, digits++) {
        const int digit = char_hex_value(**text);
        if (digit < 0 || digit >= base)
            break;
        value = value * base + digit;
    }
    return digits > 0 && value <= 0xff ? value : -1;
}

/* Returns where the keyword's text ends, or NULL after an error. */
static const char *read_quoted(struct source *source, const char *line, struct text *key)
{
    const char *text = line + 1;
    while (*text != '"') {
        const char *start = text;
        if (*text == '\0' || *text == '\n') {
            source_error(source, (size_t)(line - source->text.bytes),
                         "this quote is never closed; close it on the same line");
            return NULL;
        }
        const int byte = *text++ == '\\' ? gperf_read_escape(&text) : (unsigned char)*start;
        if (byte < 0) {
            source_error(source, (size_t)(start - source->text.bytes),
                         "this is not a C escape for one byte; write a backslash as \\\\");
            return NULL;
        }
        text_char(key, (char)byte);
    }
    return text + 1;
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
        rest = read_quoted(source, line, key);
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

void gperf_read_entries(struct gperf_input *input, struct source *source, size_t start, size_t end,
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
