#include "list/tokens.h"
#include "base/base.h"
#include "list/brackets.h"

struct lexer {
    struct tokens *tokens;
    bool is_pattern, starts_line, in_directive;
    /* A search that has failed is not repeated, which keeps the time linear. */
    bool has_stray[2]; /* on this line: an apostrophe, a double quote */
    bool has_open_raw;
};

static void join_lines(struct tokens *tokens, const char *text)
{
    size_t removed = 0;
    for (const char *backslash; (backslash = strchr(text, '\\'));) {
        const size_t length = 1 + strspn(backslash + 1, " \t");
        const bool joins = backslash[length] == '\n';
        text_add(&tokens->code, text, (size_t)(backslash - text) + (joins ? 0 : length));
        text = backslash + length + joins;
        if (!joins)
            continue;
        removed += length + 1;
        tokens->splices = mem_reserve(tokens->splices, &tokens->splice_capacity,
                                      tokens->splice_count + 1, sizeof *tokens->splices);
        tokens->splices[tokens->splice_count++] =
            (struct splice){(uint32_t)tokens->code.length, (uint32_t)removed};
    }
    text_put(&tokens->code, text);
}

static size_t place_of(const struct tokens *tokens, size_t offset)
{
    size_t low = 0, high = tokens->splice_count;
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (tokens->splices[middle].offset <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    return tokens->origin + offset + (low > 0 ? tokens->splices[low - 1].removed : 0);
}

static bool is_hiding(const struct lexer *lexer)
{
    return lexer->has_stray[0] || lexer->has_stray[1];
}

/* A character that cannot be seen counts as a space, or it would spoil the name beside it. */
static size_t blank_length(const char *text)
{
    enum { LONGEST_CHARACTER = 4 };
    size_t length = 0;
    if (*text == ' ')
        return 1;
    if (*text == '\0' || *text == '\n' || (*text > ' ' && *text <= '~'))
        return 0;
    return unicode_is_invisible(unicode_next(text, LONGEST_CHARACTER, &length)) ? length : 0;
}

static size_t comment_length(struct lexer *lexer, const char *text)
{
    if (text[0] != '/' || !char_is_in(text[1], "/*"))
        return 0;
    if (text[1] == '/')
        return strcspn(text, "\n");
    size_t length = 2;
    for (; text[length] && !(text[length] == '\n' && is_hiding(lexer)); length++) {
        if (text[length] == '*' && text[length + 1] == '/')
            return length + 2;
    }
    if (!is_hiding(lexer))
        lexer->tokens->open_comment =
            place_of(lexer->tokens, (size_t)(text - lexer->tokens->code.bytes));
    return length;
}

static bool is_in_name(const char *text)
{
    return char_is_word(*text) || *text == '$' ||
           ((unsigned char)*text >= 0x80 &&
            (unicode_is_continuation(*text) || blank_length(text) == 0));
}

static size_t number_length(const char *text)
{
    size_t length = 1;
    while (char_is_word(text[length]) || text[length] == '.' ||
           (text[length] == '\'' && char_is_word(text[length + 1])) ||
           (char_is_in(text[length], "+-") && char_is_in(text[length - 1], "eEpP")))
        length++;
    return length;
}

/* These two take the opening quote, and give 0 if nothing closes it. */
static size_t literal_length(const struct lexer *lexer, const char *text)
{
    size_t length = 1;
    if (lexer->has_stray[*text == '"'])
        return 0;
    while (text[length] && text[length] != *text && text[length] != '\n')
        length += text[length] == '\\' && text[length + 1] && text[length + 1] != '\n' ? 2 : 1;
    return text[length] == *text ? length + 1 : 0;
}

static size_t raw_length(struct lexer *lexer, const char *text)
{
    enum { LONGEST_DELIMITER = 16 };
    const size_t delimiter = strcspn(text + 1, "()\\\" \t\n");
    if (delimiter > LONGEST_DELIMITER || text[1 + delimiter] != '(' || lexer->has_open_raw ||
        is_hiding(lexer))
        return 0;
    for (const char *end = text; (end = strchr(end + 1, ')'));) {
        if (strncmp(end + 1, text + 1, delimiter) == 0 && end[1 + delimiter] == '"')
            return (size_t)(end - text) + delimiter + 2;
    }
    lexer->has_open_raw = true;
    return 0;
}

static size_t hole_length(const struct lexer *lexer, const char *text)
{
    size_t length = 1;
    if (!lexer->is_pattern || *text != '<')
        return 0;
    while (char_is_word(text[length]))
        length++;
    return length > 1 && text[length] == '>' ? length + 1 : 0;
}

static size_t mark_length(const struct lexer *lexer, const char *text)
{
    static const char *const marks[] = {"<<=", ">>=", "...", "->", "++", "--", "<<", ">>",
                                        "<=",  ">=",  "==",  "!=", "&&", "||", "+=", "-=",
                                        "*=",  "/=",  "%=",  "&=", "|=", "^=", "##", "::"};
    for (size_t i = 0; i < COUNT_OF(marks); i++) {
        if (*text == *marks[i] && string_starts_with(text, marks[i]) &&
            hole_length(lexer, text + 1) == 0)
            return strlen(marks[i]);
    }
    return 1;
}

static enum lexeme_kind classify(struct lexer *lexer, const char *text, size_t *length)
{
    const size_t prefix = text[0] == 'u' && text[1] == '8' ? 2 : char_is_in(*text, "uUL");
    const char *quote = text + prefix;
    if (quote[0] == 'R' && quote[1] == '"' && (*length = raw_length(lexer, quote + 1)) > 0) {
        *length += prefix + 1;
        return LEXEME_STRING;
    }
    if (char_is_in(*quote, "\"'") && (*length = literal_length(lexer, quote)) > 0) {
        *length += prefix;
        return *quote == '"' ? LEXEME_STRING : LEXEME_CHARACTER;
    }
    if (char_is_digit(text[*text == '.'])) {
        *length = number_length(text);
        return LEXEME_NUMBER;
    }
    if ((*length = hole_length(lexer, text)) > 0)
        return LEXEME_HOLE;
    while (is_in_name(text + *length))
        ++*length;
    if (*length > 0)
        return LEXEME_NAME;
    *length = mark_length(lexer, text);
    if (*text == '#' && *length == 1 && lexer->starts_line && !lexer->is_pattern)
        return LEXEME_DIRECTIVE;
    return char_is_in(*text, "\"'")   ? LEXEME_STRAY
           : char_is_in(*text, "([{") ? LEXEME_OPENER
           : char_is_in(*text, ")]}") ? LEXEME_CLOSER
                                      : LEXEME_MARK;
}

static void add(struct lexer *lexer, enum lexeme_kind kind, const char *text, size_t length)
{
    struct tokens *tokens = lexer->tokens;
    tokens->at = mem_reserve(tokens->at, &tokens->capacity, tokens->count + 1, sizeof *tokens->at);
    tokens->at[tokens->count] = (struct lexeme){.start = (uint32_t)(text - tokens->code.bytes),
                                                .length = (uint32_t)length,
                                                .last = (uint32_t)tokens->count,
                                                .kind = kind,
                                                .starts_line = lexer->starts_line,
                                                .is_hidden = is_hiding(lexer)};
    tokens->count++;
    lexer->starts_line = false;
    lexer->in_directive |= kind == LEXEME_DIRECTIVE;
    if (kind == LEXEME_STRAY)
        lexer->has_stray[*text == '"'] = true;
}

static void end_line(struct lexer *lexer, const char *text)
{
    if (lexer->in_directive)
        add(lexer, LEXEME_END, text, 0);
    lexer->in_directive = lexer->has_stray[0] = lexer->has_stray[1] = false;
    lexer->starts_line = true;
}

static struct tokens cut(const char *text, size_t origin, bool is_pattern)
{
    struct tokens tokens = {.origin = origin, .open_comment = SIZE_MAX};
    struct lexer lexer = {.tokens = &tokens, .is_pattern = is_pattern, .starts_line = true};
    join_lines(&tokens, text);
    size_t length;
    for (text = tokens.code.bytes; *text; text += length) {
        if (*text == '\n') {
            end_line(&lexer, text);
            length = 1;
        } else if ((length = blank_length(text) + comment_length(&lexer, text)) == 0) {
            const enum lexeme_kind kind = classify(&lexer, text, &length);
            add(&lexer, kind, text, length);
        }
    }
    end_line(&lexer, text);
    add(&lexer, LEXEME_END, text, 0);
    brackets_link(&tokens);
    return tokens;
}

struct tokens tokens_of_file(const char *text, size_t origin)
{
    return cut(text, origin, false);
}

struct tokens tokens_of_pattern(const char *text)
{
    return cut(text, 0, true);
}

void tokens_release(struct tokens *tokens)
{
    mem_release(tokens->code.bytes);
    mem_release(tokens->at);
    mem_release(tokens->splices);
}

const char *tokens_start(const struct tokens *tokens, size_t index)
{
    return tokens->code.bytes + tokens->at[index].start;
}

const char *tokens_copy(const struct tokens *tokens, size_t index)
{
    return mem_copy(tokens_start(tokens, index), tokens->at[index].length);
}

bool tokens_is(const struct tokens *tokens, size_t index, const char *text)
{
    const char *start = tokens_start(tokens, index);
    const size_t length = tokens->at[index].length;
    return *start == *text && strncmp(start, text, length) == 0 && text[length] == '\0';
}

size_t tokens_place(const struct tokens *tokens, size_t index)
{
    return place_of(tokens, tokens->at[index].start);
}

size_t tokens_end_place(const struct tokens *tokens, size_t index)
{
    const struct lexeme *token = &tokens->at[index];
    return token->length > 0 ? place_of(tokens, token->start + token->length - 1) + 1
                             : place_of(tokens, token->start);
}

bool tokens_follows_gap(const struct tokens *tokens, size_t index)
{
    const struct lexeme *token = &tokens->at[index];
    return token->start > token[-1].start + token[-1].length;
}
