//@use file/notice.h
$prologue
#include <string.h> //@if includes_string_h
$struct

//@use gperf/constants.h //@if !has_local_constants
#ifndef FKS_PADDING
#define FKS_PADDING 16
#endif
//@use file/tables.c

#undef kw_fks_text //@if has_text text_is_paged
//@if words_in_rows
#undef kw_fks_ROWS /* another table of the same name may follow, in another namespace */
#undef kw_fks_WORD0
#undef kw_fks_WORD1 //@if has_word1
#undef kw_fks_WORD2 //@if has_word2
#undef kw_fks_WORD3 //@if has_word3
//@end

//@use gperf/case.c //@if ignores_case

//@if has_duplicates
/* By keyword: where its first entry is in the word list. Its duplicates follow it. */
static const $first_entry_type kw_fks_entries[$rows] $flash = {
    $first_entries
};

FKS_INLINE int kw_fks_entry(int i)
{
    return FKS_CAST(int, $read(kw_fks_entries, kw_fks_entries[i]));
}
//@end

//@if has_pool
/* The word list holds offsets into this. */
struct $pool_type {
    $pool_members
};
static $pool_const struct $pool_type $pool_object = {
    $pool_strings
};
#define $pool FKS_CAST($string_type, FKS_CAST($pool_const void *, &$pool_object))
//@end

//@if has_struct
#if defined(__GNUC__) || defined(__clang__) /* an entry may leave its last members out */
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmissing-field-initializers"
#endif
//@end

//@if is_global
/* The entries, in the order of the input. There are no gaps between them. */
static $wordlist_declaration = {
    $entries
};
//@end

//@if has_length_table
static FKS_UNUSED $readonly $length_type $length_table[] = {
    $entry_lengths
};
//@end

//@if in_class
class $class_name
{
  private:
    static inline unsigned int $hash_name(const char *str, size_t len);

  public:
    static $result_type$lookup_name(const char *str, size_t len);
};
//@end

/* The place in the word list of the only entry that can match. */
inline unsigned int $class_name::$hash_name($string_type$str, size_t len) //@if in_class
FKS_STATIC unsigned int $hash_name($string_type$str, size_t len) //@if !in_class
{
    const int i = $guarded_lookup;
    return i < 0 ? 0 : FKS_CAST(unsigned int, $entry(i));
}

$result_type$class_name::$lookup_name($string_type$str, size_t len) //@if in_class
$result_type$lookup_name($string_type$str, size_t len) //@if !in_class
{
    //@use gperf/constants.h //@if has_local_constants
//@if !is_global
    static $wordlist_declaration = { /* in the order of the input, with no gaps */
        $entries
    };
//@end
    static $result_type$nothing; /* a null pointer, in every language */
    const int i = $guarded_lookup;
    (void)$hash_name; //@if is_picked !in_class
    (void)$pool; //@if has_pool has_struct
//@use gperf/own_case.c //@if ignores_case
    return i < 0 ? none : &$wordlist[$entry(i)]; //@if has_struct
    return i < 0 ? none : $pool + $wordlist[$entry(i)]; //@if !has_struct has_pool
    return i < 0 ? none : $wordlist[$entry(i)]; //@if !has_struct !has_pool
}

//@if has_struct
#if defined(__GNUC__) || defined(__clang__)
#pragma GCC diagnostic pop
#endif
//@end

//@use file/checks.c
$trailer
