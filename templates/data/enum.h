/* What a lookup returns. */
enum kw_id {
    //@put enumerators
    KW_NOT_FOUND = $not_found
};
