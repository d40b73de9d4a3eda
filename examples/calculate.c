/* Evaluates its arguments by the records in operators.yaml: calculate 2 + 3 '*' 4 */
#include "operators.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static unsigned long apply(enum op_id op, unsigned long a, unsigned long b)
{
    unsigned long power = 1;
    switch (op) {
    case OP_OR:
        return a || b;
    case OP_AND:
        return a && b;
    case OP_EQUAL:
        return a == b;
    case OP_LESS:
        return a < b;
    case OP_PLUS:
        return a + b;
    case OP_MINUS:
        return a - b;
    case OP_TIMES:
        return a * b;
    case OP_POWER:
        while (b-- > 0)
            power *= a;
        return power;
    case OP_NOT_FOUND:
        break;
    }
    return 0;
}

/* Precedence climbing. Stops at the first word that does not continue the expression. */
static unsigned long evaluate(char ***words, int lowest)
{
    unsigned long value = strtoul(*(*words)++, NULL, 0);
    while (**words && (*words)[1]) {
        const struct op_entry *op = op_find(**words, strlen(**words));
        if (!op || op->precedence < lowest)
            break;
        ++*words;
        value = apply((enum op_id)(op - op_entries), value,
                      evaluate(words, op->precedence + !op->right_associative));
    }
    return value;
}

int main(int argc, char **argv)
{
    char **words = argv + 1;
    const unsigned long value = argc > 1 ? evaluate(&words, 0) : 0;
    if (argc > 1 && !*words) {
        printf("%lu\n", value);
        return 0;
    }
    fputs("usage: calculate NUMBER [OPERATOR NUMBER]...\n", stderr);
    for (int i = 0; i < OP_COUNT; i++)
        fprintf(stderr, "  %-4s %s\n", op_key(i), op_entries[i].help);
    return 2;
}
