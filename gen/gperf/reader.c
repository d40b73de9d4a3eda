#include "gperf/reader.h"
#include "base/base.h"
#include "c/cscan.h"
#include "gperf/comparison.h"
#include "gperf/entries.h"
#include "gperf/options.h"
#include "gperf/struct.h"

#include <string.h>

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

/* What is neither prologue nor % line is the struct. It keeps a blank line for each of those. */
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
    if (input->options.are_unknown && cscan_next_code(&(struct scanner){.next = text}))
        input->options.values[GPERF_STRUCT_TYPE] = "";
    if (!gperf_has(&input->options, GPERF_STRUCT_TYPE))
        return;
    input->declaration.text = text;
    input->declaration.place = code_place;
    gperf_read_struct(input, source);
}

/* Whether the code starts as "struct kw {" or "struct kw;" does, which no list of keywords would. */
static bool starts_with_struct(const char *code)
{
    struct scanner token = {.next = code};
    return cscan_next_code(&token) && cscan_is(&token, "struct") && cscan_next(&token) &&
           token.kind == TOKEN_WORD && cscan_next_code(&token) && cscan_is_among(&token, " { ; ");
}

/* With one "%%", what precedes it is keywords, unless it shows signs of being declarations. */
static bool has_declarations(const struct gperf_input *input, const struct source *source,
                             size_t first, size_t second)
{
    return first < source->text.length &&
           (second < source->text.length || gperf_has(&input->options, GPERF_STRUCT_TYPE) ||
            find_line(source, 0, "%") < first || strspn(source->text.bytes, " \t\n") == first ||
            (input->options.are_unknown && starts_with_struct(source->text.bytes)));
}

/* The names of the file's private symbols, which differ wherever two tables' public names do. */
static const char *private_prefix(const struct gperf_options *options)
{
    const bool in_class = string_equal(gperf_value(options, GPERF_LANGUAGE), "C++");
    const char *name =
        string_format("%s%s%s", in_class ? gperf_value(options, GPERF_CLASS_NAME) : "",
                      in_class ? "_" : "", gperf_value(options, GPERF_LOOKUP_NAME));
    struct text prefix = {0};
    for (; *name; name++)
        text_add(&prefix, char_is_word(*name) ? name : "_", 1);
    return text_finish(&prefix);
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
    gperf_read_comparison(input, source);
    if (declares)
        warn_of_text_after(source, first);
    if (keywords_end < length) {
        warn_of_text_after(source, keywords_end);
        input->trailer = passage(source, next_line(source, keywords_end), length);
    }
    if (input->options.are_unknown)
        input->options.values[GPERF_DUPLICATES] = "";
    input->set.settings.name = private_prefix(&input->options);
    settings_apply(&input->set.settings, SETTING_FUNCTIONS, "lookup");
    input->set.settings.is_stand_in = true;
    input->set.settings.ignore_case = gperf_has(&input->options, GPERF_IGNORE_CASE);
    const char *problem = settings_apply(&input->set.settings, SETTING_OPTIMIZE,
                                         gperf_value(&input->options, GPERF_OPTIMIZE));
    INVARIANT(!problem);
    if (input->set.settings.goal != GOAL_SIZE)
        input->set.settings.family = FAMILY_MULTIPLY_SHIFT;
    gperf_read_entries(input, source, declares ? next_line(source, first) : 0, keywords_end,
                       lost_return);
    return !source_failed(source);
}
