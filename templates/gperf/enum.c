enum {
    $total_keywords = $entry_count,
    $min_word_length = $shortest,
    $max_word_length = $longest,
    $min_hash_value = 0,
    $max_hash_value = $last_hash
};
