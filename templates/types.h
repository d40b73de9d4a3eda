#define KW_COUNT $count
//@if strings
#define KW_MIN_LENGTH $min_length
#define KW_MAX_LENGTH $max_length
//@end

//@if enum
/* What kw_lookup returns. */
enum kw_id {
    //@put enumerators
};

//@end
//@if fields
struct kw_entry {
    //@put members
};

//@end
