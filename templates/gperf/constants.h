//@if has_enum_constants
enum {
    $total_keywords = $entry_count,
    $min_word_length = $shortest,
    $max_word_length = $longest,
    $min_hash_value = 0,
    $max_hash_value = $last_hash
};
//@else
#define $total_keywords $entry_count
#define $min_word_length $shortest
#define $max_word_length $longest
#define $min_hash_value 0
#define $max_hash_value $last_hash
//@end
