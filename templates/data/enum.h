/* What a lookup returns. */
enum kw_id {
    $enumerators
    KW_NOT_FOUND = $not_found
};
