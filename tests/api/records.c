#include "expect.h"

int main(void)
{
    const struct op_entry *plus = op_find(KEY("+")), *conjunction = op_find(KEY("and"));
    EXPECT(plus == &op_entries[OP_PLUS] && conjunction == &op_entries[OP_AND]);
    EXPECT(!op_find(KEY("-")) && !op_find(NULL, 0));
    EXPECT(sizeof op_entries == OP_COUNT * sizeof *plus);
    EXPECT(plus->precedence == 4 && strcmp(plus->help, "adds \"a\" to \\b?\?/") == 0);
    EXPECT(conjunction->precedence == 2 && conjunction->help[0] == '\0');
    EXPECT(conjunction->range.high == 9 && conjunction->pair[1] == 6);
    EXPECT(op_entries[OP_OR].precedence == -1 && op_entries[OP_OR].apply(21) == 42);
    EXPECT(memcmp(op_value(KEY("+")), "x\0y", 4) == 0);
    EXPECT(strcmp(op_value(KEY("or")), "no \"value\"") == 0);
    EXPECT(strcmp(op_value(KEY("xor")), op_values[OP_OR]) == 0);
    return 0;
}
