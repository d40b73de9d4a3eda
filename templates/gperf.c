//@use notice.h
//@put prologue
//@if includes
#include <string.h>
//@end
//@put struct

//@if global_constants
//@use gperf_constants.c

//@end
//@use lookup.c
//@if duplicates
/* Where each keyword's first entry is in the word list. Its duplicates follow it. */
static const $entry_index_type kw_fks_entries[$rows] = {
    //@put first_entries
};

//@end
FKS_INLINE size_t kw_fks_entry(int position)
{
    //@if duplicates
    return kw_fks_entries[position];
    //@else
    return FKS_CAST(size_t, position);
    //@end
}

//@if pic
/* The word list holds offsets into this. */
//@put pool
#define $pool_name fks_at(&$pool_object, 0)

//@end
//@if global
//@use gperf_wordlist.c

//@end
//@if length_table
static FKS_UNUSED $readonly $length_type $length_table_name[] = {
    //@put entry_lengths
};

//@end
//@if class
class $class_name
{
  private:
    static inline unsigned int $hash_name(const char *str, size_t len);

  public:
    static $lookup_prototype;
};

//@end
/* The place in the word list of the only entry that can match. */
$hash_linkage unsigned int $hash_function($hash_parameters)
{
    //@if reads_key
    const char *const s = str;
    //@end
    const struct fks_words w = fks_read(str, len, $shortest, $longest);
    const int position = FKS_CAST(int, kw_fks_candidate($candidate_arguments));
    return FKS_CAST(unsigned int, kw_fks_entry(position));
}

$lookup_definition
{
    //@if !global_constants
    //@use gperf_constants.c
    //@end
    //@if !global
    //@use gperf_wordlist.c
    //@end
    const int kw_fks_i = kw_fks_match(fks_read(str, len, $shortest, $longest), str, len);
    //@if pic
    //@if struct_type
    (void)$pool_name; /* it is there for the callers */
    //@end
    //@end
    if (kw_fks_i < 0)
        return FKS_NULL;
    //@if struct_type
    return &$wordlist_name[kw_fks_entry(kw_fks_i)];
    //@elif !pic
    return $wordlist_name[kw_fks_entry(kw_fks_i)];
    //@else
    return $pool_cast $pool_name + $wordlist_name[kw_fks_entry(kw_fks_i)];
    //@end
}

//@use capacity.c
//@put trailer
