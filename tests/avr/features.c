/* The tables in flash that only some inputs have: the owners of aliases, and gperf's duplicates. */
#include "gperf.c" // NOLINT(bugprone-suspicious-include)
#include "table.c" // NOLINT(bugprone-suspicious-include)

#include "board.h"

int main(void)
{
    const struct entry *entry = in_word_set("ELSE", 4);
    board_report("alias", (uint32_t)kw_lookup("__inline", 8));
    board_report("value", (uint32_t)kw_value("inline", 6));
    board_report("absent", kw_lookup("asm", 3) < 0 && !in_word_set("elsf", 4));
    board_report("entry", entry && strcmp(entry->name, "else") == 0 ? (uint32_t)entry->number : 0);
    board_stop();
    return 0;
}
