/*
 * The only code that reads C, and the code that writes text into it. The reader also meets C++, and
 * text that is only nearly C, such as a Bison grammar, so it refuses nothing: it marks what is left
 * open, and goes on. All of it takes time in proportion to the text. Trigraphs are not replaced, as
 * in the default modes of gcc and clang.
 */
#ifndef C_C_H
#define C_C_H

#include "base/base.h"

/* ---- Tokens, one at a time (scan.c) ---- */

enum c_kind {
    C_END, /* of the text; it has no length */
    C_NAME,
    C_NUMBER,
    C_STRING, /* with its prefix; it may be raw */
    C_CHARACTER,
    C_HEADER_NAME, /* <stdio.h> or "lex.h", after #include */
    C_OPENER,      /* ( [ { */
    C_CLOSER,
    C_PUNCTUATOR, /* or any byte that starts no other token */
    C_COMMENT,
    C_DIRECTIVE,    /* the '#' that starts one; the tokens of its line follow */
    C_DIRECTIVE_END /* at the end of that line; it has no length */
};

struct c_token {
    const char *start; /* in the scanned text, so its offset is `start - text` */
    uint32_t length;   /* as written, with any line splices inside it */
    /* c_link sets these two distances, in tokens. Both are 0 if there is no such token. */
    uint32_t to_partner; /* on to the end of a bracket, a directive or a template's arguments */
    uint32_t to_parent;  /* back to the bracket or the directive that the token stands in */
    enum c_kind kind : 8;
    bool starts_line : 1;   /* only white space and comments precede it on its line */
    bool follows_space : 1; /* or a comment */
    bool in_directive : 1;  /* from the C_DIRECTIVE to the C_DIRECTIVE_END */
    /* An unclosed quote takes the rest of its line, and a comment or a raw string all the rest. */
    bool is_unclosed : 1;
    bool may_have_splice : 1, is_digraph : 1;
};

/* A search that has been made is not repeated after c_restart, which keeps the time linear. */
struct c_search {
    const char *from, *to;
};

/* A copy of a scanner can look ahead. Only `token` is for its users. */
struct c_scanner {
    struct c_token token;
    const char *text, *next, *limit;
    bool at_line_start, in_directive;
    enum { C_EXPECT_ANY, C_EXPECT_DIRECTIVE_NAME, C_EXPECT_HEADER_NAME } expected;
    struct c_search quotes[2], comments[2], raw_string;
};

/* The text may hold any bytes, and needs no NUL after it. Invisible characters are white space. */
struct c_scanner c_scan(const char *text, size_t length);
struct c_scanner c_scan_string(const char *string);

/* Both return false at C_END. The second skips comments, and directives with all that is in them. */
bool c_next(struct c_scanner *scanner);
bool c_next_code(struct c_scanner *scanner);

/*
 * For text that is read a line at a time, and a character at a time. The line may start inside a
 * block comment. Code is whatever is outside comments, literals and #include; ask about
 * it from left to right. The last call tells whether the next line starts inside a comment.
 */
struct c_scanner c_scan_line(const char *line, size_t length, bool in_comment);
bool c_is_code_at(struct c_scanner *scanner, const char *at);
bool c_ends_in_comment(struct c_scanner *scanner);

/* Makes c_next go on from any offset. A directive stays open if that is inside its current token. */
void c_restart(struct c_scanner *scanner, size_t offset);

static inline const char *c_end(const struct c_token *token)
{
    return token->start + token->length;
}

/* These see a token as a compiler does: without its line splices, and "<%" as "{". */
bool c_is(const struct c_token *token, const char *spelling);
bool c_is_among(const struct c_token *token, const char *words); /* which spaces separate */
const char *c_spelling(const struct c_token *token);
void c_add_spelling(struct text *out, const struct c_token *token);

bool c_is_line_comment(const struct c_token *token);

/* ---- Arrays of tokens, with their brackets paired (tokens.c) ---- */

/* The last token is a C_END, and is counted. mem_release(at) frees them early. */
struct c_tokens {
    struct c_token *at;
    size_t count, capacity;
    const char *unclosed_comment; /* where it starts, or NULL */
};

/* Both leave out comments. The second leaves out directives too, and takes NULL as empty. */
struct c_tokens c_tokenize(const char *text, size_t length);
struct c_tokens c_tokenize_code(const char *string);

/*
 * For a caller that drives a scanner itself: add the tokens that count, then the C_END, and link.
 * The brackets of a directive pair only with each other. A bracket that is still open when an outer
 * one closes stays without a partner, as the '[' does in "( [ )".
 */
void c_append(struct c_tokens *tokens, struct c_token token);
void c_link(struct c_tokens *tokens);

/* What closes an opener or a directive, and what a token stands in. NULL if there is none. */
const struct c_token *c_partner(const struct c_token *token);
const struct c_token *c_parent(const struct c_token *token);

/* The '>' or ">>" that answers a '<' after a name, if that may open template arguments. Or NULL. */
const struct c_token *c_template_end(const struct c_token *token);

/* The next token, past a whole pair of brackets or a whole directive. C_END is its own next. */
const struct c_token *c_after(const struct c_token *token);

/*
 * The token that ends the cell which starts here: a ',' outside brackets and template arguments, or
 * else a closer, a C_DIRECTIVE_END or the C_END. "a < b, c > d" is two cells, and "T<1, 2>::v" one.
 */
const struct c_token *c_cell_end(const struct c_token *token);

/* The same in a list with no brackets around it, where only a ',' or the C_END ends a cell. */
const struct c_token *c_next_comma(const struct c_token *token);

/* Adds the tokens before `end`, with one space wherever white space or a comment parts them. */
void c_add_tokens(struct text *out, const struct c_token *first, const struct c_token *end);

/* ---- The values of literals (literal.c) ---- */

/*
 * Adds the text of the adjacent string literals, or the one character constant, before `end`. If any
 * of them is wide, all are, and a numeric escape is then a character, which is added as UTF-8.
 * Returns false if an escape is unknown or out of range, or if the prefixes conflict.
 */
bool c_decode(struct text *out, const struct c_token *first, const struct c_token *end);

/*
 * The same for one string literal that has no splice, and is allowed no prefix and only ISO C's
 * escapes for a byte. Returns where it first has anything else, or NULL.
 */
const char *c_decode_bytes(struct text *out, const struct c_token *string);

/* False unless the token is an integer of at most 64 bits, in any base and with any suffix. */
bool c_integer(const struct c_token *token, uint64_t *value);

/* ---- Directives, in an array of tokens (directive.c) ---- */

/* Whether the token starts a directive with one of these names, such as "if ifdef". */
bool c_is_directive(const struct c_token *token, const char *names);

/* The parts of a #define. Its body ends at the directive's partner. */
struct c_macro {
    const struct c_token *name;
    const struct c_token *parameters; /* the '(', or NULL */
    const struct c_token *body;
};

bool c_read_macro(const struct c_token *directive, struct c_macro *macro);

/*
 * What an #if, an #ifdef or any of their kin tests, as it would follow #if: "!defined(X)" for
 * "#ifndef X". It has no comments or splices. NULL for #else and for any other directive.
 */
const char *c_condition(const struct c_token *directive);

/* The same for a line such as "#ifdef X" or "if X", escaped for a message. NULL for other text. */
const char *c_condition_of_line(const char *line);

/* Whether the directive is "#ifndef X" or "#if !defined(X)", and a short "#define X" comes next. */
bool c_opens_guard(const struct c_token *directive);

/* The lines that one #if, #elif or #else governs. */
struct c_branch {
    const struct c_token *directive;
    const struct c_token *end;       /* the next #elif or #else, the #endif, or the C_END */
    const struct c_branch *previous; /* the branch before it of the same #if, or NULL */
    const struct c_branch *outer;    /* the branch that its #if stands in, or NULL */
};

struct c_branches {
    struct c_branch *at; /* in the order of the text */
    size_t count;
    const struct c_token *stray;     /* the first #elif, #else or #endif that has no #if, or NULL */
    const struct c_branch *unclosed; /* the innermost that has no #endif, or NULL */
};

struct c_branches c_read_branches(const struct c_tokens *tokens);

/* ---- Small pieces of the user's C (fragment.c) ---- */

/* A joining comment is a line comment whose last character is a backslash, or its trigraph. */
enum c_ending {
    C_ENDS_CLEANLY,
    C_ENDS_IN_LINE_COMMENT,
    C_ENDS_IN_JOINING_COMMENT,
    C_ENDS_IN_OPEN_COMMENT
};

/* Blanks and line ends after the code do not count. */
enum c_ending c_ending(const char *code);

/* What a piece of code does to a list that it is pasted into. With directives, it is one cell. */
struct c_outline {
    const char *flaw; /* what it leaves open or closes, and the cure, to follow "this value" */
    const char *designator;   /* the first, such as ".x" or "[2]", or NULL */
    size_t cells, semicolons; /* outside all brackets; a last comma starts a cell too */
    size_t cells_in_braces;   /* if it starts with a brace; else 0 */
    bool ends_in_comma, ends_in_semicolon, has_string;
    bool is_literal; /* it has no name, which could be a macro for any number of cells */
};

struct c_outline c_outline(const char *code);

/* Whether a name outside the brackets of this cell could be a macro with a comma in it. */
bool c_may_be_several_cells(const struct c_token *first, const struct c_token *end);

/* The tokens of one line as written, with the comments between them and at most one space each. */
const char *c_without_padding(const struct c_token *first, const struct c_token *end);

/* The lines of one or more comments, without their marks and margins, and with no last line end. */
const char *c_comment_text(const char *comments, size_t length);

/* These are for text that need not be C. The second is false of a block comment with no end. */
bool c_opens_comment(const char *text);
bool c_opens_whole_comment(const char *text);

/* Whether the text starts as a cast, an address or an initializer does, and is no statement. */
bool c_looks_like_expression(const char *text);

/* Whether the text of a comment is code that was put out of use, such as `{"if", IF},`. */
bool c_looks_like_code(const char *text);

/* ---- Types, as the user spells them (type.c) ---- */

enum type_kind {
    TYPE_STRING,    /* our own type, whose values are text */
    TYPE_TEXT,      /* takes a string literal: a pointer to char, an array of it, or a C++ string */
    TYPE_POINTER,   /* any other pointer */
    TYPE_CHARACTER, /* char, or one of its wide forms */
    TYPE_NUMBER,    /* any other arithmetic type, or an enum */
    TYPE_OTHER      /* a struct, an array, or a name that only the user's headers explain */
};

enum type_kind type_kind(const char *text);

/* Whether a value of this type, which may be NULL, is text to be escaped and not C. */
bool type_is_string(const char *type);

/* Whether one of its tokens is among these words. */
bool type_mentions(const char *type, const char *words);

bool type_may_be_null(const char *type);
bool type_may_be_class(const char *type);

/* What an initializer of the type looks like. A typedef is neither a scalar nor a struct here. */
struct type_shape {
    bool is_scalar, is_struct; /* the second holds for any type that starts with "struct" */
    bool is_reference;
    size_t dimensions; /* of an array; else 0 */
    size_t scalars;    /* in an array of numbers or pointers whose size is plain to see; else 0 */
};

struct type_shape type_shape(const char *text);

/* The message for a type that a field or the values cannot have, and for a suspect one. Or NULL. */
const char *type_error(const char *text, bool is_field);
const char *type_warning(const char *text);

/* Any type but exactly `string` is C. Returns the warning for one that nearly is, or NULL. */
const char *type_near_string(const char *type);

/* Declares `declarator` with the user's type, wherever in the type it belongs. */
enum constness { AS_WRITTEN, WITHOUT_CONST, WITH_CONST };
const char *ctext_declare(const char *text, enum constness constness, const char *declarator);

/* ---- Declarations (declaration.c) ---- */

/* One declaration or definition at file scope, among the tokens from c_tokenize_code. */
struct c_declaration {
    const struct c_token *first, *end; /* `end` follows its last token */
    const struct c_token *body;        /* its first '{', or NULL */
    const char *type; /* what it declares or names, such as "struct kw"; NULL if that is no type */
    bool is_typedef, has_base, is_closed;
};

/* Reads the declaration at the cursor, and moves the cursor past it. False at the end. */
bool c_next_declaration(const struct c_token **cursor, struct c_declaration *out);

/* Whether its body has this name, or a macro or a base class that could hide such a member. */
bool c_may_have_member(const struct c_declaration *declaration, const char *name);

/* What precedes the body or the ';', or NULL if that names nothing, as in "struct { ... }". */
const char *c_declaration_head(const struct c_declaration *declaration);

/* The name that follows the type, as in "int count;". NULL for a type alone, as in "short int;". */
const struct c_token *c_declared_name(const struct c_declaration *declaration);

/* "struct kw" for "typedef struct kw kw_t;", with or without a body. Else NULL. */
const char *c_typedef_tag(const struct c_declaration *declaration);

/* Whether this token from c_tokenize_code is the name of a typedef, a variable or an enumerator. */
bool c_is_declared_here(const struct c_tokens *tokens, const struct c_token *name);

/* Whether the code starts as "struct kw {" or "struct kw;" does. */
bool c_starts_with_struct(const char *code);

/* Where the code first defines a macro or a function of this name, or NULL. */
const char *c_find_definition(const char *code, const char *name);

/*
 * Where to put an #include that must be at file scope. That is the end, unless the code leaves a
 * brace open. Then it is the last start of a line at file scope before the declaration that holds
 * `first_use`, which may be NULL. An `extern "C" {` does not leave file scope.
 */
size_t c_include_offset(const char *code, const char *first_use);

struct c_member {
    const char *name, *type;
    const char *start; /* of the name, in the code */
};

struct c_members {
    struct c_member *at;
    size_t count, capacity;
    /* Where the struct is more than a list of members, or starts with another struct. Or NULL. */
    const char *obstacle;
};

/* Reads the struct or typedef that the code starts with, but stops soon after LIMIT_FIELDS members. */
struct c_members c_read_members(const char *code);

/* ---- Writing C (ctext.c) ---- */

/* C99 guarantees string literals of 4,095 bytes, after adjacent ones are joined. */
enum { CTEXT_LONGEST_LITERAL = 4000 };

/* A string literal, in ASCII, over several lines if it is long. `ending` goes in unescaped. */
void ctext_literal(struct text *out, const char *bytes, size_t length, const char *ending);
void ctext_one_line_literal(struct text *out, const char *bytes, size_t length);

/* A literal as gperf spells it: on one line, and with an octal escape for a line end or a tab too. */
void ctext_octal_literal(struct text *out, const char *bytes, size_t length);

/* A literal in an array of pointers. A long one gets parentheses, or clang suspects a lost comma. */
void ctext_pointer(struct text *out, const char *bytes, size_t length);

/* The bytes as character constants, each with a comma after it. */
void ctext_character_list(struct text *out, const char *bytes, size_t length);

/* Defines a static array of the bytes and a NUL, for text that is too long for a literal. */
void ctext_define_array(struct text *out, const char *qualifier, const char *name,
                        const char *bytes, size_t length);

/* Text for the inside of a block comment. */
void ctext_comment(struct text *out, const char *bytes, size_t length);
const char *ctext_comment_string(const char *string);

/* The user's C, with a line end after it if it may end in a line comment. */
void ctext_code(struct text *out, const char *code);

/* An int as a constant expression that needs no header. */
const char *ctext_int_string(int32_t number);

/* The narrowest unsigned type for numbers up to `highest`. */
const char *ctext_unsigned_type(uint64_t highest);
size_t ctext_unsigned_size(uint64_t highest);

#endif
