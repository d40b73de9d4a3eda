//@use data/words.c

//@if has_text has_common_start
/* Every keyword starts with this, which the text below leaves out. */
static const char kw_fks_common_start[] $text_flash = {
    $common_start
};
//@end

//@if has_text
/* The keywords, end to end in the order of the input. */ //@if !text_has_padding
/* The keywords, end to end in the order of the input. Then zeros, for a load past the last. */ //@if text_has_padding
//@end
//@if has_text text_in_rows
static const char kw_fks_text[] = kw_fks_ROWS(kw_fks_TEXT);
//@elif has_text !text_is_paged
static const char kw_fks_text[] $text_flash = {
    $text_rows
};
//@elif has_text
static $const struct { /* in pages, since a string literal may be limited to 4,095 bytes */
    $page_members
    char padding[$text_padding + 1];
} kw_fks_pages $text_flash = {{
    $text_rows
}, ""};
#define kw_fks_text fks_at(&kw_fks_pages, 0)
//@end

//@if has_offsets
/* By row: where its keyword starts in the text, and so where the one before it ends. */
static $const $offset_type kw_fks_offsets[$rows + 2] $text_flash = {
    $offsets
};
//@end

//@if has_integers
/* By row: the keys, in the order of the input. Row 0 stands for no key. */
static $const $key_type kw_fks_keys[$rows + 1] $text_flash = {
    $integers
};
//@end

//@use data/list.c

//@helper kw_fks_owners kw_fks_tree
$conditions

//@helper kw_fks_owners
/* By row: which keyword it spells, counted from 1, or 0 for none. */
static $const $owner_type kw_fks_owners[$rows + 1] $flash = {
    $owners
};

//@part condition
enum { $condition_name = 1 };
#else
enum { $condition_name = 0 };
#endif
