//@part lookup
/* Each word holds k bytes of the key. The same bytes of the keyword come from its padded text. */
static const unsigned char taken[17] = {0, 1, 2, 2, 4, 4, 4, 4, 8, 8, 8, 8, 8, 8, 8, 8, 8};
const size_t n = len < 16 ? len : 16, k = taken[n];
const uint64_t one = 1, mask = (one << 4 * k << 4 * k) - 1, last = word1 >> (64 - 8 * k) % 64;
const uint64_t difference = $text_differences;
