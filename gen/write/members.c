#include "c/cscan.h"
#include "write/private.h"

#include <stdlib.h>

static size_t round_up(size_t size, size_t alignment)
{
    return (size + alignment - 1) / alignment * alignment;
}

static size_t number_at(const char *text)
{
    return strtoul(text + strcspn(text, "123456789"), NULL, 10);
}

struct member_list members_of(const char *code, const char *tag)
{
    const char *head = string_format("struct %s {", tag), *start = strstr(code, head);
    struct member_list list = {.count = 0};
    size_t widest = 1;
    INVARIANT(start);
    for (struct scanner token = {.next = start + strlen(head)};
         cscan_next_code(&token) && !cscan_is(&token, "}");) {
        const bool is_pair = cscan_is(&token, "struct") && cscan_next_code(&token);
        const size_t alignment = is_pair ? sizeof(uint64_t) : number_at(token.start) / 8;
        widest = alignment > widest ? alignment : widest;
        do {
            INVARIANT(list.count < COUNT_OF(list.of) && cscan_next_code(&token));
            const size_t count = *token.next == '[' ? number_at(token.next) : 0;
            list.of[list.count].name = cscan_text(&token);
            list.of[list.count++].count = count;
            list.size = round_up(list.size, alignment) + alignment * (is_pair ? 2
                                                                      : count ? count
                                                                              : 1);
            while (cscan_next_code(&token) && !cscan_is_among(&token, " , ; "))
                continue;
        } while (cscan_is(&token, ","));
    }
    list.size = round_up(list.size, widest);
    return list;
}
