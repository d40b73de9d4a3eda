#include "base/cscan.h"

#include "base/mem.h"
#include "base/text.h"

#include <string.h>

enum token_kind { TOKEN_END, TOKEN_LINE_END, TOKEN_DIRECTIVE, TOKEN_WORD, TOKEN_OTHER };

struct scanner {
    const char *start, *next; /* of the current token, and after it */
    enum token_kind kind;
    size_t braces; /* open after the current token */
};

/* Past the comment or spliced line end at `text`, or `text` itself. */
static const char *skip_comment(const char *text)
{
    if (string_starts_with(text, "/*")) {
        const char *end = strstr(text + 2, "*/");
        return end ? end + 2 : text + strlen(text);
    }
    if (string_starts_with(text, "//"))
        return text + strcspn(text, "\n");
    return string_starts_with(text, "\\\n") ? text + 2 : text;
}

/* Past one character, or one literal. */
static const char *skip_item(const char *text)
{
    const char quote = *text++;
    if (!char_is_in(quote, "\"'"))
        return text;
    while (*text && *text != quote && *text != '\n')
        text += text[0] == '\\' && text[1] ? 2 : 1;
    return text + (*text == quote);
}

static bool scan(struct scanner *scanner)
{
    const char *text = scanner->next;
    while (char_is_in(*text, " \t\f\v") || skip_comment(text) != text)
        text = skip_comment(text) != text ? skip_comment(text) : text + 1;
    scanner->start = text;
    scanner->kind = *text == '\0'         ? TOKEN_END
                    : *text == '\n'       ? TOKEN_LINE_END
                    : *text == '#'        ? TOKEN_DIRECTIVE
                    : char_is_word(*text) ? TOKEN_WORD
                                          : TOKEN_OTHER;
    if (scanner->kind == TOKEN_DIRECTIVE) {
        while (*text && *text != '\n')
            text = skip_comment(text) != text ? skip_comment(text) : skip_item(text);
    } else if (scanner->kind == TOKEN_WORD) {
        while (char_is_word(*text))
            text++;
    } else if (scanner->kind != TOKEN_END) {
        scanner->braces += *text == '{';
        scanner->braces -= *text == '}' && scanner->braces > 0;
        text = skip_item(text);
    }
    scanner->next = text;
    return scanner->kind != TOKEN_END;
}

static bool at_code(const struct scanner *scanner)
{
    return scanner->kind == TOKEN_WORD || scanner->kind == TOKEN_OTHER;
}

static const char *token_text(const struct scanner *scanner)
{
    return mem_copy(scanner->start, (size_t)(scanner->next - scanner->start));
}

static const char *last_declaration(const char *code)
{
    const char *last = NULL;
    bool between = true;
    for (struct scanner scanner = {.next = code}; scan(&scanner);) {
        const bool ends = *scanner.start == ';' && scanner.braces == 0;
        if (between && at_code(&scanner) && !ends)
            last = scanner.start;
        if (at_code(&scanner))
            between = ends;
    }
    return last;
}

const char *cscan_declared_type(const char *code)
{
    const char *declaration = last_declaration(code), *last_word = NULL;
    if (!declaration)
        return NULL;
    struct scanner scanner = {.next = declaration};
    scan(&scanner);
    const bool is_typedef = string_equal(token_text(&scanner), "typedef");
    struct text type = {0};
    for (bool after_word = false; scanner.kind != TOKEN_END; scan(&scanner)) {
        if (is_typedef ? *scanner.start == ';' && scanner.braces == 0
                       : char_is_in(*scanner.start, ";{"))
            break;
        if (!at_code(&scanner) || scanner.braces > 0)
            continue;
        const bool is_word = scanner.kind == TOKEN_WORD;
        if (!is_word && *scanner.start == ':' && scanner.start[1] != ':' && after_word)
            break; /* a base class follows */
        text_put(&type, is_word && after_word ? " " : "");
        text_put(&type, token_text(&scanner));
        last_word = is_word ? token_text(&scanner) : last_word;
        after_word = is_word;
    }
    if (is_typedef)
        return last_word;
    return last_word && !string_equal(last_word, "struct") ? text_finish(&type) : NULL;
}

bool cscan_lacks_semicolon(const char *code)
{
    bool lacks = false;
    for (struct scanner scanner = {.next = code}; scan(&scanner);) {
        if (at_code(&scanner))
            lacks = *scanner.start != ';';
    }
    return lacks;
}

size_t cscan_file_scope_end(const char *code)
{
    struct scanner scanner = {.next = code};
    size_t safe = 0, conditionals = 0;
    bool between = true;
    while (scan(&scanner)) {
        if (scanner.kind == TOKEN_DIRECTIVE) {
            const char *name = scanner.start + 1 + strspn(scanner.start + 1, " \t");
            conditionals += string_starts_with(name, "if");
            conditionals -= string_starts_with(name, "endif") && conditionals > 0;
        } else if (at_code(&scanner)) {
            between = char_is_in(*scanner.start, ";}");
        } else if (between && scanner.braces == 0 && conditionals == 0) {
            safe = (size_t)(scanner.next - code);
        }
    }
    return scanner.braces > 0 ? safe : strlen(code);
}
