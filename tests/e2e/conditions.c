/* Keyword "kN" of table.c has the value N and a field of twice that, and is there if WANTS(N). */
#include "table.c" // NOLINT(bugprone-suspicious-include)

#include "driver.h"

int main(void)
{
    for (int n = 0; n < KW_COUNT; n++) {
        char key[16];
        const size_t len = (size_t)snprintf(key, sizeof key, "k%d", n);
        const struct kw_entry *entry = kw_find(key, len);
        require(kw_value(key, len) == (WANTS(n) ? n : -1), key, "wrong value");
        require(WANTS(n) ? entry && entry->twice == 2 * n : !entry, key, "wrong record");
    }
    return 0;
}
