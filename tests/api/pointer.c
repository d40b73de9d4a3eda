#include "expect.h"

int main(void)
{
    EXPECT(pointer_value(KEY("twice"))(4) == 8 && pointer_values[0](1) == 2);
    EXPECT(!pointer_value(KEY("thrice")));
    return 0;
}
