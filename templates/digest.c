//@if has_coefficients
/* The random coefficients of the dot product below. */
static const uint64_t kw_fks_c[$coefficient_count] = {
    //@put coefficients
};

//@end
/*
 * The position of the only key that can equal this one.
//@if form_offset
 * x is its distance from the lowest key.
//@elif splits
 * x and y are two hashes of it, drawn until no two keys of this set had both alike.
//@elif form_dot
 * x is a dot product of its digits mod p, drawn until it told the keys of this set apart.
//@else
 * x is the cheapest number made from it that tells the keys of this set apart.
//@end
 */
FKS_INLINE size_t kw_fks_candidate($candidate_parameters)
{
    //@if strings
    //@use digest_string.c
    //@else
    //@use digest_integer.c
    //@end
}
