#include "expect.h"

int main(void)
{
    EXPECT(code_lookup(INT64_MIN) == CODE_LOWEST && code_lookup(16) == CODE_0X10);
    EXPECT(code_lookup(-1) == CODE__1 && code_lookup(INT64_C(0xffffffff)) == CODE_NOT_FOUND);
    EXPECT(code_key(0) == INT64_MIN && code_key(2) == -1 && code_key(CODE_COUNT) == 0);
    EXPECT(code_value(16) == 2.5 && code_value(17) == 0.5 && code_values[0] == 1.5);
    EXPECT(strcmp(code_find(INT64_MIN)->label, "lowest") == 0 && !code_find(0));
    EXPECT(strcmp(code_entries[1].label, "none") == 0);
    return 0;
}
