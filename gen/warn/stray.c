#include "base/base.h"
#include "warn/warn.h"

#include <string.h>

static const char blanks[] = " \t", digits[] = "0123456789";

/* No language has a phrase of three of these, and none is the name of an HTML entity. */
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

size_t stray_count_pieces(const char *text, const char *separators)
{
    size_t count = 0;
    for (; *(text += strspn(text, separators)); text += strcspn(text, separators))
        count++;
    return count;
}

bool stray_is_directive(const char *text)
{
    static const char directives[] =
        "define elif elifdef elifndef else embed endif endregion error "
        "if ifdef ifndef import include line pragma region undef warning ";
    return *text == '#' && starts_with_one_of(text + 1 + strspn(text + 1, blanks), directives);
}

/* "#pragma once" and "--help" are keywords, and so is a mark with no word after it. */
static bool starts_comment(const char *text)
{
    static const char *const openers[] = {"//", "/*", "<!-- ", "(* ", "! ", NULL};
    if (prefix_length(text, openers))
        return stray_has_word(text);
    if (!char_is_in(*text, "#;%-=") || (char_is_in(*text, "-=") && text[1] != *text))
        return false;
    const char *rest = text + strspn(text, (const char[]){*text, '\0'});
    if (char_is_in(*rest, blanks))
        return stray_has_word(rest) && (*text != '%' || rest[2] != '\0'); /* "% d" is a format */
    return char_is_in(*text, "#;") && is_wordy(*rest) && strchr(rest, ' ') &&
           !stray_is_directive(text);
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
           (string_starts_with(mark, "//") ||
            (string_starts_with(mark, "/*") && strstr(mark, "*/")) ||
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

/* A literal that stands first, or in the way that a row of C holds one: {"if", or X("if" or case "if". */
static bool has_literal(const char *text)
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

/* One at the end closes an HTML entity, and one after a slash continues a MIME type. */
static bool has_semicolon(const char *text)
{
    const char *semicolon = strchr(text + 1, ';');
    if (!semicolon || semicolon[1] == '\0')
        return semicolon && starts_with_one_of(text, statements);
    return stray_has_word(text) && !strpbrk(text, "&=(/\033");
}

/* No phrase is spaced out like a table. */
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

bool stray_is_pair(const char *text)
{
    const size_t length = word_length(text);
    const char *gap = text + length, *value = gap + strspn(gap, " :=|>");
    if (length == 0 || char_is_digit(*text))
        return *text == '|' && stray_count_pieces(text, "| ") > 0 && stray_has_word(text);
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

enum stray_kind stray_find(const char *text)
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
    if (has_literal(text))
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
