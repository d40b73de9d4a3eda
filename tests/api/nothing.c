#include "expect.h"

int main(void)
{
    EXPECT(NOTHING_COUNT == 0 && NOTHING_MIN_LENGTH == 0 && NOTHING_MAX_LENGTH == 0);
    EXPECT(nothing_lookup(KEY("")) == NOTHING_NOT_FOUND && !nothing_key(0));
    EXPECT(nothing_value(KEY("a")) == 5 && !nothing_find(KEY("a")));
    return 0;
}
