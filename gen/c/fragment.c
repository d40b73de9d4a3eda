#include "c/fragment.h"
#include "base/base.h"
#include "c/cscan.h"

#include <string.h>

enum { DEEPEST_TEMPLATE = 32 };

struct walk {
    struct fragment outline;
    size_t parentheses, braces, squares;
    size_t angles; /* each '<' outside that may open a template's arguments */
    size_t items_before[DEEPEST_TEMPLATE]; /* by angle */
    const char *item;                      /* where the current one starts; NULL after a comma */
    bool after_operand;                    /* one that cannot be a template's name */
};

static void add_flaw(struct fragment *outline, const char *flaw)
{
    if (!outline->flaw)
        outline->flaw = flaw;
}

/* Only parentheses nest in a macro's arguments, so no other bracket counts inside them. */
static void count_bracket(struct walk *walk, char c)
{
    size_t *depth = char_is_in(c, "()")     ? &walk->parentheses
                    : walk->parentheses > 0 ? NULL
                    : char_is_in(c, "{}")   ? &walk->braces
                    : char_is_in(c, "[]")   ? &walk->squares
                                            : NULL;
    if (depth && char_is_in(c, "({["))
        ++*depth;
    else if (depth && *depth > 0)
        --*depth;
    else if (depth)
        add_flaw(&walk->outline,
                 string_format("has a '%c' that closes nothing; remove it, or open it", c));
}

/* A '<' counts as a template's once a '>' answers it, which takes back the commas between them. */
static void read_outside(struct walk *walk, struct scanner *token)
{
    static const char *const comparisons_and_arrows[] = {"<=>", "<<", "<=", ">=", "->", "==", "!="};
    struct fragment *outline = &walk->outline;
    const char c = *token->start;
    if (!walk->item)
        walk->item = token->start;
    for (size_t i = 0; i < COUNT_OF(comparisons_and_arrows) && char_is_in(c, "<>-=!"); i++) {
        if (string_starts_with(token->start, comparisons_and_arrows[i])) {
            token->next = token->start + strlen(comparisons_and_arrows[i]);
            return;
        }
    }
    if (c == ',') {
        outline->items++;
        walk->item = NULL;
    } else if (c == ';') {
        outline->semicolons++;
    } else if (c == '<' && !walk->after_operand && walk->angles < DEEPEST_TEMPLATE) {
        walk->items_before[walk->angles++] = outline->items;
    } else if (c == '>' && walk->angles > 0) {
        outline->items = walk->items_before[--walk->angles];
    } else if (c == '=' && char_is_in(*walk->item, "[.") && !outline->designator) {
        outline->designator = walk->item;
    }
}

static bool is_name(const struct scanner *token)
{
    return token->kind == TOKEN_WORD && !char_is_digit(*token->start);
}

static void read_code(const char *code, struct fragment *outline)
{
    struct walk walk = {.outline = *outline};
    for (struct scanner token = {.next = code}; cscan_next_code(&token);) {
        const char c = *token.start;
        if (cscan_is_open_literal(&token))
            add_flaw(&walk.outline, "leaves a quote open; close it");
        if (walk.parentheses + walk.braces + walk.squares == 0)
            read_outside(&walk, &token);
        count_bracket(&walk, c);
        walk.after_operand = char_is_digit(c) || char_is_in(c, ")'\"");
        walk.outline.is_literal &= !is_name(&token);
        if (!walk.outline.first)
            walk.outline.first = c;
        walk.outline.last = c;
    }
    if (walk.parentheses + walk.braces + walk.squares > 0) {
        const char *pair = walk.parentheses > 0 ? "()" : walk.squares > 0 ? "[]" : "{}";
        add_flaw(&walk.outline,
                 string_format("leaves a '%c' open; close it with '%c'", pair[0], pair[1]));
    }
    *outline = walk.outline;
}

/* Returns whether there are any. A '#' with no name after it is left to the compiler. */
static bool read_directives(const char *code, struct fragment *outline)
{
    size_t open = 0;
    bool has_any = false;
    for (struct scanner token = {.next = code}; cscan_next(&token);) {
        struct scanner name = {.next = token.start + 1};
        if (token.kind != TOKEN_DIRECTIVE || !cscan_next(&name))
            continue;
        has_any = true;
        if (cscan_is_among(&name, " if ifdef ifndef "))
            open++;
        else if (open > 0)
            open -= cscan_is(&name, "endif");
        else if (cscan_is_among(&name, " elif elifdef elifndef else endif "))
            add_flaw(outline, string_format("has an #%s with no #if; remove it, or add the #if",
                                            cscan_text(&name)));
    }
    if (open > 0)
        add_flaw(outline, "leaves an #if open; close it with #endif, or use 'when'");
    return has_any;
}

struct fragment fragment_outline(const char *code)
{
    struct fragment outline = {.items = 1};
    const enum ending ending = cscan_ending(code);
    if (ending == ENDS_IN_OPEN_COMMENT)
        outline.flaw = "leaves a comment open; close it with */";
    else if (ending == ENDS_IN_JOINING_COMMENT)
        outline.flaw = "ends its comment with a backslash or ?\?/, which in C continues it on the "
                       "next line; write the comment between /* and */";
    if (!strchr(code, '#') || !read_directives(code, &outline)) {
        outline.is_literal = true;
        read_code(code, &outline);
    }
    return outline;
}
