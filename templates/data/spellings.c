#define kw_fks_spelling($column_names) {text, sizeof(text) - 1},
static const struct { char text[$longest + 1]; uint8_t length; } kw_fks_keys[$rows] = {
    kw_fks_rows(kw_fks_spelling)};
