#include "base/base.h"
#include "read/read.h"
#include "warn/warn.h"

#include <string.h>

static const struct message {
    const char *problem;
    const char *cure[2]; /* by format */
} messages[STRAY_COUNT] = {
    [STRAY_COMMENT] = {"this looks like a comment, but it is read as a keyword",
                       {"start a comment with '#'", "remove it, as a word list has no comments"}},
    [STRAY_BULLET] = {"the bullet or number is part of this keyword", {"remove it", "remove it"}},
    [STRAY_REMARK] = {"the remark is part of this keyword",
                      {"start a comment with ' #'", "remove it, as a word list has no comments"}},
    [STRAY_CURLY] = {"the curly quotes are part of this keyword",
                     {"use straight quotes", "remove them"}},
    [STRAY_QUOTES] = {"the quotes are part of this keyword",
                      {"leave only the keyword", "leave only the keyword on each line"}},
    [STRAY_COMMA] = {"the comma is part of this keyword",
                     {"give each keyword its own line", "leave one keyword alone on each line"}},
    [STRAY_WIDE_COMMA] =
        {"this is one keyword, as a non-ASCII comma or semicolon separates nothing",
         {"use ',' between the brackets, or give each keyword its own line",
          "leave one keyword alone on each line"}},
    [STRAY_SEMICOLON] = {"the semicolon is part of this keyword",
                         {"use ',' between the brackets, or give each keyword its own line",
                          "leave one keyword alone on each line"}},
    [STRAY_WORDS] = {"these words are read as one keyword",
                     {"use ',' between the brackets, or give each keyword its own line",
                      "leave one keyword alone on each line"}},
    [STRAY_COLUMNS] = {"this looks like a row of a table, but all of it is read as one keyword",
                       {"give values in a mapping, as in 'if: 1'",
                        "leave only the keyword on each line"}},
    [STRAY_HEADING] = {"this looks like a heading, but it is read as a keyword",
                       {"start a comment with '#'", "remove it, as a word list has no headings"}},
    [STRAY_RULE] = {"this looks like an underline or a divider, but it is read as a keyword",
                    {"start a comment with '#'", "remove it, as a word list has no headings"}},
};

/* What the keywords are like as a whole. Each member but the first three counts keywords. */
struct survey {
    const struct keyset *set;
    const struct source *source;
    enum input_format format;
    size_t total, operators, phrases, long_phrases, pairs, labels, bracketed, directives;
};

static bool is_unquoted(const struct survey *survey, const struct keyword *key)
{
    return survey->format == FORMAT_WORDS || advice_is_unquoted(survey->source, key->place);
}

static bool is_one_word(const struct keyword *key)
{
    size_t length = 0;
    while (char_is_word(key->text[length]))
        length++;
    return length == key->length;
}

static bool is_rule(const struct keyword *key)
{
    enum { SHORTEST_MIXED = 8 };
    const char *marks =
        key->length < SHORTEST_MIXED ? (const char[]){*key->text, '\0'} : "=-*~_#+/| ";
    return key->length >= 3 && char_is_in(*key->text, "=-*~_#+/|") &&
           strspn(key->text, marks) == key->length;
}

static bool is_label(const struct keyword *key)
{
    return key->length > 2 && key->text[key->length - 1] == ':' &&
           key->text[key->length - 2] != ':';
}

static bool is_bracketed(const struct keyword *key)
{
    return key->length > 2 && key->text[0] == '[' && key->text[key->length - 1] == ']';
}

static void take_survey(struct survey *survey)
{
    enum { MANY_WORDS = 5 };
    for (size_t i = 0; i < survey->total; i++) {
        const struct keyword *key = &survey->set->keys[i];
        const bool may_be_short = i + 1 == survey->total && i > 1;
        survey->long_phrases += may_be_short;
        if (is_one_word(key))
            continue;
        const size_t words = stray_count_pieces(key->text, " ");
        survey->operators += !stray_has_word(key->text) && !is_rule(key);
        survey->phrases += words > 1;
        survey->long_phrases += words >= MANY_WORDS && !may_be_short;
        survey->pairs += stray_is_pair(key->text);
        survey->labels += is_label(key);
        survey->bracketed += is_bracketed(key);
        survey->directives += stray_is_directive(key->text);
    }
}

/* Among operators, "===" is one more. A long row under a word is an underline even there. */
static bool is_divider(const struct survey *survey, size_t row)
{
    enum { LONGER_THAN_OPERATORS = 5 };
    const struct keyword *key = &survey->set->keys[row];
    if (!is_rule(key))
        return false;
    if (key->length >= LONGER_THAN_OPERATORS)
        return survey->operators == 0 || row == 0 || stray_has_word(key[-1].text);
    return survey->operators == 0 && row <= 1 && row + 1 < survey->total &&
           stray_has_word(key[1].text);
}

static bool precedes_blank_line(const struct survey *survey, const struct keyword *key)
{
    const char *end = survey->source->text.bytes + key->place + key->length;
    end += strspn(end, " \t");
    return *end == '\n' && end[1 + strspn(end + 1, " \t")] == '\n';
}

static bool is_heading(const struct survey *survey, size_t row)
{
    const struct keyword *key = &survey->set->keys[row];
    const char *text = key->text;
    const bool is_phrase = strchr(text, ' ') != NULL;
    const bool is_capitalized = text[0] != char_lower(text[0]) && text[1] != char_upper(text[1]);
    if (survey->format != FORMAT_WORDS || row + 1 >= survey->total)
        return false;
    if (is_label(key) && 2 * survey->labels < survey->total && (is_phrase || is_capitalized))
        return true;
    if (row > 0)
        return false;
    const char *upper = string_upper(text);
    if (strstr(upper, "KEYWORDS") || (is_phrase && strstr(upper, " WORDS")))
        return true;
    if (is_bracketed(key))
        return survey->bracketed == 1 && survey->operators == 0 && !string_equal(text, upper);
    if (string_starts_with(text, "```"))
        return survey->operators <= 2;
    return is_phrase && survey->phrases == 1 && survey->total > 2 &&
           precedes_blank_line(survey, key) && !precedes_blank_line(survey, key + 1);
}

/* Nobody needs a table for one keyword, and no list of phrases has only long ones. */
static bool is_run_together(const struct survey *survey, const char *text)
{
    enum { LONGER_THAN_PHRASES = 10 };
    const size_t words = stray_count_pieces(text, " |");
    if (survey->total == 1)
        return words >= 3;
    return *text == char_lower(*text) && words > 1 &&
           (survey->long_phrases == survey->total || words >= LONGER_THAN_PHRASES);
}

static enum stray_kind judge(const struct survey *survey, size_t row)
{
    const struct keyword *key = &survey->set->keys[row];
    if (is_one_word(key) || !is_unquoted(survey, key))
        return STRAY_NONE;
    const enum stray_kind kind = stray_find(key->text);
    if (kind == STRAY_COMMENT && 2 * survey->directives > survey->total &&
        stray_is_directive(key->text))
        return STRAY_NONE;
    if (kind != STRAY_NONE || row >= survey->total)
        return kind;
    if (is_divider(survey, row))
        return STRAY_RULE;
    if (survey->pairs > 1 && 4 * survey->pairs >= 3 * survey->total && stray_is_pair(key->text))
        return STRAY_COLUMNS;
    if (is_heading(survey, row))
        return STRAY_HEADING;
    return is_run_together(survey, key->text) ? STRAY_WORDS : STRAY_NONE;
}

static void warn_of_alias(struct source *source, const struct keyword *alias)
{
    source_warning(source, alias->place,
                   "this is read as one alias; for several, write a list, as in aliases: [a, b], "
                   "or if it is one, quote it: %s",
                   unicode_single_quoted(alias->text, alias->length));
}

static void warn(struct source *source, const struct keyword *key, enum stray_kind kind,
                 enum input_format format, size_t others)
{
    /* Past the cap a warning is only counted, so its text need not be made. */
    const bool is_shown = source->tally.of[SEVERITY_WARNING] < DIAGNOSTIC_CAP;
    source_warning(source, key->place, "%s%s; %s, or if it belongs, %s: %s", messages[kind].problem,
                   others == 0   ? ""
                   : others == 1 ? " (1 more line is like it)"
                                 : string_format(" (%zu more lines are like it)", others),
                   messages[kind].cure[format],
                   format == FORMAT_WORDS ? "use YAML and quote it" : "quote it",
                   is_shown ? unicode_single_quoted(key->text, key->length) : "");
}

/* A pasted word list has the same fault on every line, so there each kind is reported once. */
void doubt_keywords(const struct keyset *set, struct source *source, enum input_format format)
{
    struct survey survey = {set, source, format, .total = keyset_keyword_count(set)};
    size_t counts[STRAY_COUNT] = {0}, firsts[STRAY_COUNT] = {0}, row = 0;
    while (row < set->count && is_one_word(&set->keys[row]))
        row++;
    if (row < set->count)
        take_survey(&survey);
    for (; row < set->count; row++) {
        const enum stray_kind kind = judge(&survey, row);
        if (row >= survey.total && kind >= STRAY_COMMA)
            warn_of_alias(source, &set->keys[row]);
        else if (kind != STRAY_NONE && format == FORMAT_YAML)
            warn(source, &set->keys[row], kind, format, 0);
        else if (counts[kind]++ == 0)
            firsts[kind] = row;
    }
    for (enum stray_kind kind = STRAY_NONE + 1; kind < STRAY_COUNT; kind++) {
        if (counts[kind] > 0)
            warn(source, &set->keys[firsts[kind]], kind, format, counts[kind] - 1);
    }
}
