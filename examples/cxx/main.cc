/*
 * Lists the words of the text on standard input, each after its offset in code units. The text is
 * UTF-16LE if it starts with that byte order mark, and is scanned as it is, with no narrowing.
 */
#include "keywords.h"
#include "keywords16.h"

#include <cstddef>
#include <iostream>
#include <iterator>
#include <string>
#include <string_view>

namespace
{

/* The two tables come from one input, so a keyword has the same position in both. */
int scan(std::string_view text, std::size_t *length)
{
    return script::kw_scan(text, length);
}

int scan(std::u16string_view text, std::size_t *length)
{
    return script::kw16_scan(text, length);
}

template <typename Unit> void list_words(std::basic_string_view<Unit> text)
{
    for (std::size_t offset = 0; offset < text.size();) {
        std::size_t length = 0;
        const int position = scan(text.substr(offset), &length);
        if (position >= 0)
            std::cout << offset << " keyword " << script::kw_key(position) << '\n';
        else if (length > 0)
            std::cout << offset << " word of " << length << '\n';
        offset += length > 0 ? length : 1;
    }
}

std::u16string from_little_endian(std::string_view bytes)
{
    std::u16string units;
    for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
        const auto low = static_cast<unsigned char>(bytes[i]);
        const auto high = static_cast<unsigned char>(bytes[i + 1]);
        units.push_back(static_cast<char16_t>(high << 8 | low));
    }
    return units;
}

} // namespace

int main()
{
    const std::string input(std::istreambuf_iterator<char>(std::cin), {});
    const std::string_view bytes = input, mark = "\xff\xfe";
    if (bytes.substr(0, mark.size()) == mark)
        list_words<char16_t>(from_little_endian(bytes.substr(mark.size())));
    else
        list_words(bytes);
    return std::cout.flush() ? 0 : 1;
}
