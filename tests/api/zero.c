#include "expect.h"

int main(void)
{
    EXPECT(zero_value(KEY("digit")).low == 48 && zero_values[0].high == 57);
    EXPECT(zero_value(KEY("letter")).low == 0 && zero_value(KEY("letter")).high == 0);
    return 0;
}
