/*
 * Warns of stray text in unquoted keywords: remarks, headings, bullets, several words or pasted code.
 * The first half judges one keyword by itself, and the second half judges it beside the others.
 */
#include "warn/warn.h"

enum stray_kind {
    STRAY_NONE,
    STRAY_COMMENT,    /* // keywords */
    STRAY_BULLET,     /* * if */
    STRAY_REMARK,     /* if // why */
    STRAY_CURLY,      /* curly quotes around a word */
    STRAY_QUOTES,     /* "if", */
    STRAY_COMMA,      /* if,1 */
    STRAY_WIDE_COMMA, /* the comma or semicolon of Chinese, Japanese or Arabic text */
    STRAY_SEMICOLON,  /* if; else */
    STRAY_WORDS,      /* if else while */
    /* Only the other lines of the file can tell these. */
    STRAY_COLUMNS, /* if 1 */
    STRAY_HEADING, /* Keywords: */
    STRAY_RULE,    /* ======== */
    STRAY_COUNT
};

static const char blanks[] = " \t", digits[] = "0123456789";

/* Keywords of C. No real keyword is a phrase of three of them, or one of them with a ';'. */
static const char statements[] = "auto break case continue default do elif else for goto if return "
                                 "sizeof switch while ";

/* Any character past ASCII may be a letter of some language. */
static bool is_wordy(char c)
{
    return char_is_word(c) || (unsigned char)c >= 0x80;
}

static size_t word_length(const char *text)
{
    size_t length = 0;
    while (is_wordy(text[length]))
        length++;
    return length;
}

/* The length of the first of the prefixes that the text has, or 0. The list ends with NULL. */
static size_t prefix_length(const char *text, const char *const *prefixes)
{
    while (*prefixes && (**prefixes != *text || !string_starts_with(text, *prefixes)))
        prefixes++;
    return *prefixes ? strlen(*prefixes) : 0;
}

/* `list` has a space after each word. */
static bool starts_with_one_of(const char *text, const char *list)
{
    const size_t length = word_length(text);
    for (; *list; list = strchr(list, ' ') + 1) {
        if (*list == *text && strncmp(list, text, length) == 0 && list[length] == ' ')
            return true;
    }
    return false;
}

bool stray_has_word(const char *text)
{
    while (*text && !is_wordy(*text))
        text++;
    return *text != '\0';
}

/* How many pieces the separators cut the text into. */
static size_t count_pieces(const char *text, const char *separators)
{
    size_t count = 0;
    for (; *(text += strspn(text, separators)); text += strcspn(text, separators))
        count++;
    return count;
}

static bool is_directive(const char *text)
{
    static const char directives[] =
        "define elif elifdef elifndef else embed endif endregion error "
        "if ifdef ifndef import include line pragma region undef warning ";
    return *text == '#' && starts_with_one_of(text + 1 + strspn(text + 1, blanks), directives);
}

/* "#pragma once" and "--help" are keywords, and so is a mark with no word after it. */
static bool starts_comment(const char *text)
{
    static const char *const openers[] = {"<!-- ", "(* ", "! ", NULL};
    if (c_opens_comment(text) || prefix_length(text, openers))
        return stray_has_word(text);
    if (!char_is_in(*text, "#;%-=") || (char_is_in(*text, "-=") && text[1] != *text))
        return false;
    const char *rest = text + strspn(text, (const char[]){*text, '\0'});
    if (char_is_in(*rest, blanks))
        return stray_has_word(rest) && (*text != '%' || rest[2] != '\0'); /* "% d" is a format */
    return char_is_in(*text, "#;") && is_wordy(*rest) && strchr(rest, ' ') && !is_directive(text);
}

static bool starts_remark(const char *mark)
{
    if (!stray_has_word(mark))
        return false;
    if (char_is_in(mark[-1], blanks))
        return starts_comment(mark) || (*mark == '#' && is_wordy(mark[1])) ||
               string_starts_with(mark, "- ") ||
               (*mark == '(' && mark[1] != char_upper(mark[1]) && mark[strlen(mark) - 1] == ')');
    /* With no space before it, the mark may be in a URL or a MIME type, or end the name C#. */
    return is_wordy(mark[-1]) &&
           (c_opens_whole_comment(mark) ||
            (string_starts_with(mark, "# ") && mark[-1] != char_upper(mark[-1])));
}

static bool has_remark(const char *text)
{
    enum { REACH = 200 }; /* each mark costs a search of the rest */
    for (const char *c = text + 1; (c = strpbrk(c, "#/;-<(")) && c - text < REACH; c++) {
        if (starts_remark(c))
            return true;
    }
    return false;
}

size_t stray_bullet_length(const char *text)
{
    /* The hyphens, dashes, minus sign and bullets that a word processor puts in. */
    static const char *const marks[] = {"-",        "*",        "+",        u8"\u2010",
                                        u8"\u2011", u8"\u2012", u8"\u2013", u8"\u2014",
                                        u8"\u2212", u8"\u2022", u8"\u00b7", u8"\u25e6",
                                        u8"\u25aa", u8"\u25cf", u8"\uff0d", NULL};
    size_t length = strspn(text, digits);
    if (length == 0)
        length = prefix_length(text, marks);
    else
        length = char_is_in(text[length], ".)") ? length + 1 : 0;
    return length > 0 ? length + strspn(text + length, blanks) : 0;
}

static bool has_bullet(const char *text)
{
    const size_t length = stray_bullet_length(text);
    return length > 0 && char_is_in(text[length - 1], blanks) && stray_has_word(text + length);
}

bool stray_has_curly_quotes(const char *text)
{
    static const char *const doubles[] = {u8"\u201c", u8"\u201d", u8"\u201e", u8"\u00ab",
                                          u8"\u00bb", u8"\uff02", NULL};
    static const char *const singles[] = {u8"\u2018", u8"\u2019", u8"\u201a", u8"\u00b4", NULL};
    const size_t opening = prefix_length(text, doubles) + prefix_length(text, singles);
    if (opening == 0 || text[opening] == '\0')
        return false;
    if (prefix_length(text, doubles) && char_is_word(text[opening]))
        return true;
    /* A single one with no partner is an apostrophe. */
    for (const char *c = text + opening + 1; *c; c++) {
        if (prefix_length(c, doubles) || prefix_length(c, singles) || char_is_in(*c, "'\""))
            return true;
    }
    return false;
}

/* Whether quoted text comes first, or stands as in pasted code: {"if", or X("if" or case "if". */
static bool has_quoted_text(const char *text)
{
    const char *open = text + strcspn(text, "\"'`");
    if (*open == '\0' || open[1] == '\0' || open[1] == *open || !strchr(open + 2, *open))
        return false;
    return open == text || char_is_in(open[-1], "{([") ||
           (open[-1] == ' ' && (*text == '{' || string_starts_with(text, "case ")));
}

/* Commas in parentheses, in a number and in the name of C++'s operator belong where they are. */
static bool has_comma(const char *text)
{
    const char *comma = strchr(text + 1, ',');
    if (!comma || string_starts_with(text, "operator"))
        return false;
    if (comma[1] == ' ' || text[strlen(text) - 1] == ',')
        return stray_has_word(text) || comma[1] == ' ';
    const bool in_number = text[strspn(text, "0123456789,.")] == '\0';
    return stray_has_word(text) && !in_number && strcspn(text, "([") > (size_t)(comma - text);
}

static bool has_wide_comma(const char *text)
{
    static const char *const commas[] = {u8"\uff0c", u8"\u3001", u8"\uff1b", u8"\uff64",
                                         u8"\u060c", u8"\u061b", NULL};
    for (const char *c = text + 1; *c; c++) {
        if ((unsigned char)*c >= 0xc0 && prefix_length(c, commas))
            return true;
    }
    return false;
}

/* A semicolon at the end may close an HTML entity, and one after a slash may continue a MIME type. */
static bool has_semicolon(const char *text)
{
    const char *semicolon = strchr(text + 1, ';');
    if (!semicolon || semicolon[1] == '\0')
        return semicolon && starts_with_one_of(text, statements);
    return stray_has_word(text) && !strpbrk(text, "&=(/\033");
}

/* A keyword may be a phrase, but not one with two spaces in a row, or one made of statements. */
static bool has_separate_words(const char *text)
{
    if (strstr(text, "  ") || string_equal(text, "if else"))
        return true;
    if (strchr(text, ' ') == strrchr(text, ' '))
        return false;
    size_t count = 0;
    for (; *text && count < 3; text += strspn(text, blanks)) {
        count = starts_with_one_of(text, statements) ? count + 1 : 0;
        text += strcspn(text, blanks);
    }
    return count == 3;
}

/* Whether the text reads as a word and then its value, as in "if 1" or "if = IF". */
static bool is_pair(const char *text)
{
    const size_t length = word_length(text);
    const char *gap = text + length, *value = gap + strspn(gap, " :=|>");
    if (length == 0 || char_is_digit(*text))
        return *text == '|' && count_pieces(text, "| ") > 0 && stray_has_word(text);
    if (*gap == '(')
        return text[0] == char_upper(text[0]) && is_wordy(gap[1]) && gap[2] != '\0';
    if (string_starts_with(gap, " -> "))
        return true;
    if (value == gap || *value == '\0')
        return false;
    const bool is_number = value[strspn(value, digits)] == '\0' || string_starts_with(value, "0x");
    const bool is_macro =
        strchr(value, '_') && value[word_length(value)] == '\0' && *value == char_upper(*value);
    const size_t width = (size_t)(value - gap);
    if (strspn(gap, " ") == width || strspn(gap, ":") == width)
        return is_number || (is_macro && *gap == ' ');
    return true;
}

/* Returns one of the kinds up to STRAY_WORDS. */
static enum stray_kind find_stray(const char *text)
{
    /* Nearly every keyword ends here. */
    if (!strpbrk(text, " \t,;/\"'`<\xc2\xd8\xe2\xe3\xef"))
        return STRAY_NONE;
    if (starts_comment(text))
        return STRAY_COMMENT;
    if (has_bullet(text))
        return STRAY_BULLET;
    if (stray_has_curly_quotes(text))
        return STRAY_CURLY;
    if (has_quoted_text(text))
        return STRAY_QUOTES;
    if (has_remark(text))
        return STRAY_REMARK;
    if (has_comma(text))
        return STRAY_COMMA;
    if (has_wide_comma(text))
        return STRAY_WIDE_COMMA;
    if (has_semicolon(text))
        return STRAY_SEMICOLON;
    return has_separate_words(text) ? STRAY_WORDS : STRAY_NONE;
}

bool warn_if_keyword_is_unquoted(const char *text)
{
    return !stray_has_word(text) || find_stray(text) != STRAY_NONE;
}

static const char use_hash[] = "start a comment with '#'";
static const char use_commas[] = "use ',' between the brackets, or give each keyword its own line";
static const char no_comments[] = "remove it, as a word list has no comments";
static const char no_headings[] = "remove it, as a word list has no headings";
static const char one_alone[] = "leave one keyword alone on each line";
static const char only_keyword[] = "leave only the keyword on each line";

static const struct {
    const char *problem, *cure_in_yaml, *cure_in_word_list;
} messages[STRAY_COUNT] = {
    [STRAY_COMMENT] = {"this looks like a comment, but it is read as a keyword", use_hash,
                       no_comments},
    [STRAY_BULLET] = {"the bullet or number is part of this keyword", "remove it", "remove it"},
    [STRAY_REMARK] = {"the remark is part of this keyword", "start a comment with ' #'",
                      no_comments},
    [STRAY_CURLY] = {"the curly quotes are part of this keyword", "use straight quotes",
                     "remove them"},
    [STRAY_QUOTES] = {"the quotes are part of this keyword", "leave only the keyword",
                      only_keyword},
    [STRAY_COMMA] = {"the comma is part of this keyword", "give each keyword its own line",
                     one_alone},
    [STRAY_WIDE_COMMA] =
        {"this is one keyword, as a non-ASCII comma or semicolon separates nothing", use_commas,
         one_alone},
    [STRAY_SEMICOLON] = {"the semicolon is part of this keyword", use_commas, one_alone},
    [STRAY_WORDS] = {"these words are read as one keyword", use_commas, one_alone},
    [STRAY_COLUMNS] = {"this looks like a row of a table, but all of it is read as one keyword",
                       "give values in a mapping, as in 'if: 1'", only_keyword},
    [STRAY_HEADING] = {"this looks like a heading, but it is read as a keyword", use_hash,
                       no_headings},
    [STRAY_RULE] = {"this looks like an underline or a divider, but it is read as a keyword",
                    use_hash, no_headings},
};

/* What the keywords are like as a whole. Each member but the first three counts keywords. */
struct survey {
    const struct keyset *set;
    const struct source *source;
    bool is_word_list;
    size_t total, operators, phrases, long_phrases, pairs, labels, bracketed, directives;
};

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
        const size_t words = count_pieces(key->text, " ");
        survey->operators += !stray_has_word(key->text) && !is_rule(key);
        survey->phrases += words > 1;
        survey->long_phrases += words >= MANY_WORDS && !may_be_short;
        survey->pairs += is_pair(key->text);
        survey->labels += is_label(key);
        survey->bracketed += is_bracketed(key);
        survey->directives += is_directive(key->text);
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
    if (!survey->is_word_list || row + 1 >= survey->total)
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

/* Words have likely lost their commas if they are the only keyword, or if every phrase is long. */
static bool is_run_together(const struct survey *survey, const char *text)
{
    enum { LONGER_THAN_PHRASES = 10 };
    const size_t words = count_pieces(text, " |");
    if (survey->total == 1)
        return words >= 3;
    return *text == char_lower(*text) && words > 1 &&
           (survey->long_phrases == survey->total || words >= LONGER_THAN_PHRASES);
}

static enum stray_kind classify(const struct survey *survey, size_t row)
{
    const struct keyword *key = &survey->set->keys[row];
    if (is_one_word(key) ||
        !(survey->is_word_list || advice_is_unquoted(survey->source, key->place)))
        return STRAY_NONE;
    const enum stray_kind kind = find_stray(key->text);
    if (kind == STRAY_COMMENT && 2 * survey->directives > survey->total && is_directive(key->text))
        return STRAY_NONE;
    if (kind != STRAY_NONE || row >= survey->total)
        return kind;
    if (is_divider(survey, row))
        return STRAY_RULE;
    if (survey->pairs > 1 && 4 * survey->pairs >= 3 * survey->total && is_pair(key->text))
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

static void warn_of_stray(struct source *source, const struct keyword *key, enum stray_kind kind,
                          bool is_word_list, size_t others)
{
    /* Past the cap a warning is only counted, so its text need not be made. */
    const bool is_shown = source->tally.of[SEVERITY_WARNING] < DIAGNOSTIC_CAP;
    source_warning(source, key->place, "%s%s; %s, or if it belongs, %s: %s", messages[kind].problem,
                   others == 0   ? ""
                   : others == 1 ? " (1 more line is like it)"
                                 : string_format(" (%zu more lines are like it)", others),
                   is_word_list ? messages[kind].cure_in_word_list : messages[kind].cure_in_yaml,
                   is_word_list ? "use YAML and quote it" : "quote it",
                   is_shown ? unicode_single_quoted(key->text, key->length) : "");
}

/* A pasted word list has the same fault on every line, so there each kind is reported once. */
void warn_of_keywords(const struct keyset *set, struct source *source, bool is_word_list)
{
    struct survey survey = {set, source, is_word_list, .total = keyset_keyword_count(set)};
    size_t counts[STRAY_COUNT] = {0}, firsts[STRAY_COUNT] = {0};
    take_survey(&survey);
    for (size_t row = 0; row < set->count; row++) {
        const enum stray_kind kind = classify(&survey, row);
        if (row >= survey.total && kind >= STRAY_COMMA)
            warn_of_alias(source, &set->keys[row]);
        else if (kind != STRAY_NONE && !is_word_list)
            warn_of_stray(source, &set->keys[row], kind, is_word_list, 0);
        else if (counts[kind]++ == 0)
            firsts[kind] = row;
    }
    for (enum stray_kind kind = STRAY_NONE + 1; kind < STRAY_COUNT; kind++) {
        if (counts[kind] > 0)
            warn_of_stray(source, &set->keys[firsts[kind]], kind, is_word_list, counts[kind] - 1);
    }
}
