/*
 * The scanner, which cuts text into C's tokens. It reads the text where it lies and steps over each
 * line splice, so that a token keeps its place and a raw string keeps its splices.
 */
#include "c/c.h"

enum { LONGEST_DELIMITER = 16 }; /* of a raw string */

static const struct {
    const char *written, *meant;
} digraphs[] = {{"%:%:", "##"}, {"%:", "#"}, {"<%", "{"}, {"%>", "}"}, {"<:", "["}, {":>", "]"}};

/* Past the line splices at `text`. Like gcc and clang, it allows blanks after the backslash. */
static const char *skip_splices(const char *text, const char *limit)
{
    while (text < limit && *text == '\\') {
        const char *end = text + 1;
        while (end < limit && char_is_in(*end, " \t\r"))
            end++;
        if (end == limit || *end != '\n')
            break;
        text = end + 1;
    }
    return text;
}

/* Past the next character if it is one of the set, or else NULL. `at` may be NULL too. */
static const char *accept(const struct c_scanner *scanner, const char *at, const char *set)
{
    at = at ? skip_splices(at, scanner->limit) : scanner->limit;
    return at < scanner->limit && char_is_in(*at, set) ? at + 1 : NULL;
}

/* The same for a sequence of characters. */
static const char *accept_all(const struct c_scanner *scanner, const char *at, const char *sequence)
{
    for (; at && *sequence; sequence++) {
        at = skip_splices(at, scanner->limit);
        at = at < scanner->limit && *at == *sequence ? at + 1 : NULL;
    }
    return at;
}

static uint32_t character_at(const struct c_scanner *scanner, const char *at, size_t *length)
{
    *length = 0;
    return unicode_next(at, (size_t)(scanner->limit - at), length);
}

/* Past the next character if a name can hold it, or else NULL. */
static const char *accept_letter(const struct c_scanner *scanner, const char *at)
{
    at = skip_splices(at, scanner->limit);
    if (at == scanner->limit)
        return NULL;
    if ((unsigned char)*at < 0x80)
        return char_is_word(*at) || *at == '$' ? at + 1 : NULL;
    size_t length;
    return unicode_is_invisible(character_at(scanner, at, &length)) ? NULL : at + length;
}

static size_t blank_length(const struct c_scanner *scanner, const char *at)
{
    if ((unsigned char)*at < 0x80)
        return *at <= ' ';
    size_t length;
    const uint32_t code = character_at(scanner, at, &length);
    return code != UNICODE_INVALID && unicode_is_invisible(code) ? length : 0;
}

/* Stops at a token, or at the line end that closes a directive. */
static void skip_white_space(struct c_scanner *scanner)
{
    for (;;) {
        const char *at = scanner->next = skip_splices(scanner->next, scanner->limit);
        if (at == scanner->limit || (*at == '\n' && scanner->in_directive))
            return;
        const size_t length = blank_length(scanner, at);
        if (length == 0)
            return;
        scanner->at_line_start |= *at == '\n';
        scanner->token.follows_space = true;
        scanner->next += length;
    }
}

static bool covers(const struct c_search *search, const char *at)
{
    return search->from && search->from <= at && at < search->to;
}

/* The functions that end in _end take the text after a token's opening, and return the token's end. */
static const char *line_comment_end(struct c_scanner *scanner, const char *at)
{
    struct c_search *search = &scanner->comments[0];
    if (!covers(search, at)) {
        search->from = at;
        while ((at = skip_splices(at, scanner->limit)) < scanner->limit && *at != '\n')
            at++;
        search->to = at;
    }
    return search->to;
}

static const char *block_comment_end(struct c_scanner *scanner, const char *at)
{
    struct c_search *search = &scanner->comments[1]; /* which leads to the last star */
    if (!covers(search, at)) {
        search->from = at;
        while (at < scanner->limit && !(*at == '*' && accept(scanner, at + 1, "/")))
            at++;
        search->to = at;
    }
    scanner->token.is_unclosed = search->to == scanner->limit;
    return scanner->token.is_unclosed ? scanner->limit : accept(scanner, search->to + 1, "/");
}

static const char *quoted_end(struct c_scanner *scanner, const char *at)
{
    const char quote = at[-1];
    struct c_search *failed = &scanner->quotes[quote == '"'];
    if (!covers(failed, at)) {
        const char *from = at;
        for (bool is_escaped = false;
             (at = skip_splices(at, scanner->limit)) < scanner->limit && *at != '\n'; at++) {
            if (*at == quote && !is_escaped)
                return at + 1;
            is_escaped = *at == '\\' && !is_escaped;
        }
        *failed = (struct c_search){from, at};
    }
    scanner->token.is_unclosed = true;
    return failed->to;
}

/* NULL if no delimiter and '(' follow the quote. */
static const char *raw_string_end(struct c_scanner *scanner, const char *delimiter)
{
    const char *at = delimiter;
    while (at < scanner->limit && at - delimiter != LONGEST_DELIMITER && *at >= '!' && *at <= '~' &&
           !char_is_in(*at, "()\\\""))
        at++;
    if (at == scanner->limit || *at != '(')
        return NULL;
    const size_t length = (size_t)(at - delimiter);
    if (!covers(&scanner->raw_string, at)) {
        for (; (size_t)(scanner->limit - at) > length + 1; at++) {
            if (*at == ')' && at[length + 1] == '"' && memcmp(at + 1, delimiter, length) == 0)
                return at + length + 2;
        }
        scanner->raw_string = (struct c_search){delimiter, scanner->limit};
    }
    scanner->token.is_unclosed = true;
    return scanner->limit;
}

/* The functions that start with read_ take a token's start, and return its end or else NULL. */
static const char *read_comment(struct c_scanner *scanner, const char *at)
{
    const char *inside = *at == '/' ? accept(scanner, at + 1, "/*") : NULL;
    if (!inside)
        return NULL;
    scanner->token.kind = C_COMMENT;
    return inside[-1] == '/' ? line_comment_end(scanner, inside)
                             : block_comment_end(scanner, inside);
}

static const char *read_header_name(struct c_scanner *scanner, const char *at)
{
    if (scanner->expected != C_EXPECT_HEADER_NAME || !char_is_in(*at, "<\""))
        return NULL;
    const char closer = *at == '<' ? '>' : '"';
    do
        at = skip_splices(at + 1, scanner->limit);
    while (at < scanner->limit && *at != closer && *at != '\n');
    scanner->token.kind = C_HEADER_NAME;
    return at < scanner->limit && *at == closer ? at + 1 : NULL;
}

static const char *read_literal(struct c_scanner *scanner, const char *at)
{
    if (!char_is_in(*at, "\"'uULR"))
        return NULL;
    const char *prefix_end = accept_all(scanner, at, "u8");
    prefix_end = prefix_end ? prefix_end : at + char_is_in(*at, "uUL");
    const char *inside = accept_all(scanner, prefix_end, "R\"");
    scanner->token.kind = C_STRING;
    if (inside)
        return raw_string_end(scanner, inside);
    if (!(inside = accept(scanner, prefix_end, "\"'")))
        return NULL;
    scanner->token.kind = inside[-1] == '"' ? C_STRING : C_CHARACTER;
    return quoted_end(scanner, inside);
}

/* As the preprocessor reads one, so "1e+5" and "1'000" are whole, and so is "3rd". */
static const char *read_number(struct c_scanner *scanner, const char *at)
{
    if (!char_is_digit(*at) && !(*at == '.' && accept(scanner, at + 1, "0123456789")))
        return NULL;
    scanner->token.kind = C_NUMBER;
    for (at++;;) {
        const char *separator = accept(scanner, at, "'");
        const char *next = accept_letter(scanner, separator ? separator : at);
        next = next ? next : accept(scanner, at, char_is_in(at[-1], "eEpP") ? ".+-" : ".");
        if (!next)
            return at;
        at = next;
    }
}

static const char *read_name(struct c_scanner *scanner, const char *at)
{
    const char *end = NULL;
    while ((at = accept_letter(scanner, at)))
        end = at;
    scanner->token.kind = C_NAME;
    return end;
}

/* In C++, "<::" is a '<' before a qualified name, unless a ':' or a '>' follows. */
static const char *read_digraph(struct c_scanner *scanner, const char *at)
{
    const char *colons = accept_all(scanner, at, "<::"), *end = NULL;
    if (!char_is_in(*at, "%<:") || (colons && !accept(scanner, colons, ":>")))
        return NULL;
    for (size_t i = 0; i < COUNT_OF(digraphs) && !end; i++)
        end = accept_all(scanner, at, digraphs[i].written);
    scanner->token.is_digraph = end != NULL;
    scanner->token.kind = C_PUNCTUATOR;
    return end;
}

static const char *read_punctuator(struct c_scanner *scanner, const char *at)
{
    static const char *const longer[] = {"<<=", ">>=", "<=>", "...", "->", "++", "--", "<<", ">>",
                                         "<=",  ">=",  "==",  "!=",  "&&", "||", "+=", "-=", "*=",
                                         "/=",  "%=",  "&=",  "|=",  "^=", "##", "::"};
    const char *end = NULL;
    for (size_t i = 0; i < COUNT_OF(longer) && !end; i++)
        end = *at == *longer[i] ? accept_all(scanner, at, longer[i]) : NULL;
    scanner->token.kind = C_PUNCTUATOR;
    return end ? end : at + 1;
}

static void read_token(struct c_scanner *scanner)
{
    static const char *(*const readers[])(struct c_scanner *, const char *) = {
        read_comment, read_header_name, read_literal,   read_number,
        read_name,    read_digraph,     read_punctuator};
    struct c_token *token = &scanner->token;
    const char *end = NULL;
    for (size_t i = 0; !end; i++)
        end = readers[i](scanner, token->start);
    token->length = (uint32_t)(end - token->start);
    scanner->next = end;
    /* The end of an unclosed token may be far off, and known from an earlier search. */
    token->may_have_splice = token->is_unclosed || token->kind == C_COMMENT ||
                             memchr(token->start, '\n', token->length) != NULL;
    if (token->kind == C_PUNCTUATOR && (token->length == 1 || token->is_digraph)) {
        const char c = *(token->is_digraph ? c_spelling(token) : token->start);
        token->kind = char_is_in(c, "([{")                     ? C_OPENER
                      : char_is_in(c, ")]}")                   ? C_CLOSER
                      : token->starts_line && c_is(token, "#") ? C_DIRECTIVE
                                                               : C_PUNCTUATOR;
    }
}

struct c_scanner c_scan(const char *text, size_t length)
{
    INVARIANT(length < UINT32_MAX);
    return (struct c_scanner){.token = {.start = text},
                              .text = text,
                              .next = text,
                              .limit = text + length,
                              .at_line_start = true};
}

struct c_scanner c_scan_string(const char *string)
{
    return c_scan(string, strlen(string));
}

struct c_scanner c_scan_line(const char *line, size_t length, bool in_comment)
{
    struct c_scanner scanner = c_scan(line, length);
    if (in_comment) {
        scanner.next = block_comment_end(&scanner, line);
        scanner.token.kind = C_COMMENT;
        scanner.token.length = (uint32_t)(scanner.next - line);
    }
    return scanner;
}

bool c_next(struct c_scanner *scanner)
{
    struct c_token *token = &scanner->token;
    *token = (struct c_token){.follows_space = token->kind == C_COMMENT};
    skip_white_space(scanner);
    token->start = scanner->next;
    token->starts_line = scanner->at_line_start;
    if (scanner->next < scanner->limit && *scanner->next != '\n')
        read_token(scanner);
    else
        token->kind = scanner->in_directive ? C_DIRECTIVE_END : C_END;
    token->in_directive = scanner->in_directive || token->kind == C_DIRECTIVE;
    if (token->kind == C_COMMENT)
        return true;
    const bool includes = scanner->expected == C_EXPECT_DIRECTIVE_NAME &&
                          c_is_among(token, "include include_next import embed");
    scanner->expected = token->kind == C_DIRECTIVE ? C_EXPECT_DIRECTIVE_NAME
                        : includes                 ? C_EXPECT_HEADER_NAME
                                                   : C_EXPECT_ANY;
    scanner->in_directive = token->in_directive && token->kind != C_DIRECTIVE_END;
    scanner->at_line_start = false;
    return token->kind != C_END;
}

bool c_next_code(struct c_scanner *scanner)
{
    while (c_next(scanner) && (scanner->token.kind == C_COMMENT || scanner->token.in_directive))
        continue;
    return scanner->token.kind != C_END;
}

bool c_is_code_at(struct c_scanner *scanner, const char *at)
{
    const struct c_token *token = &scanner->token;
    while (c_end(token) <= at && c_next(scanner))
        continue;
    if (scanner->expected == C_EXPECT_HEADER_NAME)
        return false;
    return at < token->start || !(token->kind == C_COMMENT || token->kind == C_STRING ||
                                  token->kind == C_CHARACTER || token->kind == C_HEADER_NAME);
}

bool c_ends_in_comment(struct c_scanner *scanner)
{
    while (!(scanner->token.kind == C_COMMENT && scanner->token.is_unclosed) && c_next(scanner))
        continue;
    return scanner->token.kind == C_COMMENT;
}

void c_restart(struct c_scanner *scanner, size_t offset)
{
    INVARIANT(offset <= (size_t)(scanner->limit - scanner->text));
    const char *at = scanner->text + offset, *line = at;
    while (line > scanner->text && char_is_in(line[-1], " \t"))
        line--;
    scanner->in_directive &= scanner->token.start <= at && at <= c_end(&scanner->token) &&
                             scanner->token.kind != C_DIRECTIVE;
    scanner->at_line_start = !scanner->in_directive && (line == scanner->text || line[-1] == '\n');
    scanner->expected = C_EXPECT_ANY;
    scanner->token = (struct c_token){.start = at};
    scanner->next = at;
}

/* Whether the token is written as these bytes, apart from its splices. */
static bool is_written(const struct c_token *token, const char *bytes, size_t length)
{
    if (!token->may_have_splice)
        return token->length == length && memcmp(token->start, bytes, length) == 0;
    const char *at = token->start, *end = c_end(token);
    for (size_t i = 0; i < length; i++, at = skip_splices(at + 1, end)) {
        if (at == end || *at != bytes[i])
            return false;
    }
    return at == end;
}

static const char *meaning_of_digraph(const struct c_token *token)
{
    size_t i = 0;
    while (!is_written(token, digraphs[i].written, strlen(digraphs[i].written)))
        i++;
    return digraphs[i].meant;
}

static bool is_spelled(const struct c_token *token, const char *bytes, size_t length)
{
    if (!token->is_digraph)
        return is_written(token, bytes, length);
    const char *meant = meaning_of_digraph(token);
    return strlen(meant) == length && memcmp(meant, bytes, length) == 0;
}

bool c_is(const struct c_token *token, const char *spelling)
{
    return is_spelled(token, spelling, strlen(spelling));
}

bool c_is_line_comment(const struct c_token *token)
{
    return token->kind == C_COMMENT && *token->start == '/' && token->length > 1 &&
           *skip_splices(token->start + 1, c_end(token)) == '/';
}

bool c_is_among(const struct c_token *token, const char *words)
{
    for (size_t length; *(words += strspn(words, " ")); words += length) {
        length = strcspn(words, " ");
        if (is_spelled(token, words, length))
            return true;
    }
    return false;
}

void c_add_spelling(struct text *out, const struct c_token *token)
{
    const char *at = token->start, *end = c_end(token);
    if (token->is_digraph) {
        text_put(out, meaning_of_digraph(token));
        return;
    }
    /* From the quote of a raw string on, a splice is part of the text. */
    bool in_prefix = token->kind == C_STRING, is_raw = false;
    for (char previous = '\0'; token->may_have_splice && !is_raw && at < end;) {
        is_raw = in_prefix && *at == '"' && previous == 'R';
        in_prefix &= *at != '"';
        text_char(out, previous = *at++);
        at = is_raw ? at : skip_splices(at, end);
    }
    text_add(out, at, (size_t)(end - at));
}

const char *c_spelling(const struct c_token *token)
{
    if (!token->may_have_splice && !token->is_digraph)
        return mem_copy(token->start, token->length);
    struct text spelling = {0};
    c_add_spelling(&spelling, token);
    return text_finish(&spelling);
}
