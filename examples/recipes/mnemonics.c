/* Finds a mnemonic, and then the one of its rows that suits the operand. */
#include "mnemonics.inc"
#include <stdio.h>
#include <string.h>

static int opcode(const char *mnemonic, enum mode mode)
{
    const struct kw_entry *op = kw_find(mnemonic, strlen(mnemonic));
    for (size_t i = 0; op && op->forms[i].mode != NO_MORE; i++) {
        if (op->forms[i].mode == mode)
            return op->forms[i].opcode;
    }
    return -1;
}

int main(void)
{
    printf("%#x %#x ", opcode("lda", IMMEDIATE), opcode("lda", ABSOLUTE));
    printf("%d\n", opcode("jmp", IMMEDIATE));
}
