/* C's operators as a lexer's author would match them. The numbers are their lines in the set, from 0. */
#include <stddef.h>

int switch_prefix(const char *s, size_t len, size_t *length);

#define TAKE(count, position) (*length = (count), (position))
#define OR_WITH(c, position, otherwise) (s[1] == (c) ? TAKE(2, position) : (otherwise))

/* It relies on the NUL after the text. */
int switch_prefix(const char *s, size_t len, size_t *length)
{
    (void)len;
    switch (s[0]) {
    case '[':
        return TAKE(1, 0);
    case ']':
        return TAKE(1, 1);
    case '(':
        return TAKE(1, 2);
    case ')':
        return TAKE(1, 3);
    case '{':
        return TAKE(1, 4);
    case '}':
        return TAKE(1, 5);
    case '.':
        return s[1] == '.' && s[2] == '.' ? TAKE(3, 33) : TAKE(1, 6);
    case '&':
        return OR_WITH('&', 28, OR_WITH('=', 42, TAKE(1, 10)));
    case '*':
        return OR_WITH('=', 35, TAKE(1, 11));
    case '+':
        return OR_WITH('+', 8, OR_WITH('=', 38, TAKE(1, 12)));
    case '-':
        return OR_WITH('>', 7, OR_WITH('-', 9, OR_WITH('=', 39, TAKE(1, 13))));
    case '~':
        return TAKE(1, 14);
    case '!':
        return OR_WITH('=', 25, TAKE(1, 15));
    case '/':
        return OR_WITH('=', 36, TAKE(1, 16));
    case '%':
        return OR_WITH('=', 37, TAKE(1, 17));
    case '<':
        if (s[1] == '<')
            return s[2] == '=' ? TAKE(3, 40) : TAKE(2, 18);
        return OR_WITH('=', 22, TAKE(1, 20));
    case '>':
        if (s[1] == '>')
            return s[2] == '=' ? TAKE(3, 41) : TAKE(2, 19);
        return OR_WITH('=', 23, TAKE(1, 21));
    case '=':
        return OR_WITH('=', 24, TAKE(1, 34));
    case '^':
        return OR_WITH('=', 43, TAKE(1, 26));
    case '|':
        return OR_WITH('|', 29, OR_WITH('=', 44, TAKE(1, 27)));
    case '?':
        return TAKE(1, 30);
    case ':':
        return TAKE(1, 31);
    case ';':
        return TAKE(1, 32);
    case ',':
        return TAKE(1, 45);
    case '#':
        return OR_WITH('#', 47, TAKE(1, 46));
    default:
        return TAKE(0, -1);
    }
}
