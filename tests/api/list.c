#include "expect.h"

int main(void)
{
    static const char sized[LIST_COUNT][LIST_MAX_LENGTH + 1] = {"if"};
    char padded[4 + FKS_PADDING];
#if LIST_COUNT != 11 || LIST_MIN_LENGTH != 0 || LIST_MAX_LENGTH != 5
#error "wrong constants"
#endif
    EXPECT(list_lookup(sized[0], 2) == 0 && list_lookup("elsewhere", 4) == 1);
    EXPECT(list_lookup(KEY("true")) == 2 && list_lookup(KEY("null")) == 3);
    EXPECT(list_lookup(KEY("~")) == 4 && list_lookup(KEY("no")) == 5);
    EXPECT(list_lookup(KEY("007")) == 6 && list_lookup(KEY("7")) == -1);
    EXPECT(list_lookup(KEY("1e3")) == 7 && list_lookup(KEY("IF")) == -1);
    EXPECT(list_lookup(NULL, 0) == 8 && list_lookup(KEY("a\0b")) == 9);
    EXPECT(list_lookup(KEY("caf\303\251")) == 10 && list_lookup(KEY("a")) == -1);

    memset(padded, 0xff, sizeof padded);
    strncpy(padded, "else", 5);
    EXPECT(list_lookup_padded(padded, 4) == 1 && list_lookup_padded(padded, 3) == -1);

    EXPECT(strcmp(list_key(1), "else") == 0 && list_key_length(1) == 4);
    EXPECT(memcmp(list_key(9), "a\0b", 4) == 0 && list_key_length(9) == 3);
    EXPECT(!list_key(-1) && !list_key(LIST_COUNT) && list_key_length(LIST_COUNT) == 0);
    return 0;
}
