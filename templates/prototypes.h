//@if !static
#ifdef __cplusplus
extern "C" {
#endif

//@end
//@if strings
/* The keyword's position in the input, from 0, or -1. Reads s[0] to s[len - 1] and nothing else. */
$linkage int kw_lookup($parameters);

/* The same, faster, where FKS_PADDING bytes after s + len are readable, whatever they hold. */
$linkage int kw_lookup_padded($parameters);

/* The keyword at a position, as the input spelt it, and its length; NULL and 0 out of range. */
$linkage const char *kw_key(int index);
$linkage size_t kw_key_length(int index);
//@else
/* The key's position in the input, from 0, or -1. */
$linkage int kw_lookup($parameters);

/* The key at a position; 0 out of range. */
$linkage $key_type kw_key(int index);
//@end
//@if values

/* The keyword's value, or the default. kw_values has the values by position. */
$linkage $value_function;
//@if !static
extern $values_array;
//@end
//@end
//@if fields

/* The keyword's record, or NULL. kw_entries has the records by position. */
$linkage const struct kw_entry *kw_find($parameters);
//@if !static
extern const struct kw_entry kw_entries[$rows];
//@end
//@end
//@if !static

#ifdef __cplusplus
}
#endif
//@end
