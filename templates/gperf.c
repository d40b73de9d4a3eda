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
FKS_INLINE size_t kw_fks_entry(size_t position)
{
    //@if duplicates
    return kw_fks_entries[position];
    //@else
    return position;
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
    return FKS_CAST(unsigned int, kw_fks_entry(kw_fks_candidate($candidate_arguments)));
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
    const size_t kw_fks_row = kw_fks_entry(FKS_CAST(size_t, kw_fks_i + (kw_fks_i < 0)));
    $results_declaration;
    kw_fks_results[0] = FKS_NULL;
    //@if struct_type
    kw_fks_results[1] = &$wordlist_name[kw_fks_row];
    //@elif !pic
    kw_fks_results[1] = $wordlist_name[kw_fks_row];
    //@else
    kw_fks_results[1] = $pool_cast $pool_name + $wordlist_name[kw_fks_row];
    //@end
    return kw_fks_results[kw_fks_i >= 0]; /* chosen without a jump */
}

//@use capacity.c
//@put trailer
