//@helper kw_fks_keywords
$keyword_list

//@helper kw_fks_units
$unit_list

//@part list
$long_texts
/* The keywords, in the order of the input. */ //@if !lists_units !has_aliases
/* The keywords, in the order of the input, and then their aliases. */ //@if !lists_units has_aliases
/* The same keywords as 16-bit units, each with its low byte first. */ //@if lists_units
//@if !has_columns
static $const char $list[$rows][$text_size] = {
    $list_rows
};
//@elif list_is_made_by_call
struct kw_fks_keyword {
    $columns
};
static inline const kw_fks_keyword *$list()
{
    static const kw_fks_keyword kw_fks_all[$rows] = { /* made by the first call, not by a global constructor */
    $list_rows
    };
    return kw_fks_all;
}
//@else
static $const struct {
    $columns
} $list[$rows] = {
    $list_rows
};
//@end
