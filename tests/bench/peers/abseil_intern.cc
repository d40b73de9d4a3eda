// Abseil's flat_hash_map as a symbol table. Like ours, it keeps a copy of each name.
#include "../intern.h"

#include <absl/container/flat_hash_map.h>
#include <absl/strings/string_view.h>
#include <string>

interned intern_abseil(const stream *names)
{
    absl::flat_hash_map<std::string, const span *> map;
    uint64_t sum = 0;
    for (size_t i = 0; i < names->count; i++) {
        const span *name = &names->spans[i];
        const absl::string_view text(names->text + name->offset, name->length);
        sum += map.try_emplace(text, name).first->second->offset;
    }
    return intern_result(map.size(), sum);
}
