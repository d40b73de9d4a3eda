// Abseil's flat_hash_map, filled at start-up from words.h. To ignore case, it lowers a copy.
#include <absl/container/flat_hash_map.h>
#include <absl/strings/string_view.h>

namespace
{
using Map = absl::flat_hash_map<absl::string_view, int>;

const struct Row {
    const char *text;
    size_t length;
    int position;
} rows[] = {
#include "words.h"
};

Map fill() noexcept
{
    Map map;
    for (const Row &row : rows)
        map.emplace(absl::string_view(row.text, row.length), row.position);
    return map;
}

const Map map = fill();
} // namespace

extern "C" int peer_lookup(const char *s, size_t len)
{
    char lowered[64];
    if (IGNORES_CASE) {
        if (len > sizeof lowered)
            return -1;
        for (size_t i = 0; i < len; i++)
            lowered[i] = static_cast<char>(s[i] | (s[i] >= 'A' && s[i] <= 'Z' ? 0x20 : 0));
        s = lowered;
    }
    const Map::const_iterator found = map.find(absl::string_view(s, len));
    return found == map.end() ? -1 : found->second;
}
