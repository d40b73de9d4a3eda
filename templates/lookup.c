//@if strings
//@if has_text
//@use text.c

//@end
//@if stores_words
//@use words.c

//@end
//@else
/* The keys, in the order of the input. */
static const $key_type kw_fks_keys[$rows] = {
    //@put keys
};

//@end
//@use $place

//@use digest.c

//@if strings
//@use match.c

//@end
