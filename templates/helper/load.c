//@helper fks_at

/* The address `offset` bytes into a table. */
FKS_INLINE const char *fks_at(const void *table, size_t offset)
{
    return FKS_CAST(const char *, table) + offset;
}

//@helper kw_fks_bytes

FKS_INLINE const char *kw_fks_bytes(const void *units)
{
    return FKS_CAST(const char *, units);
}

//@helper kw_fks_byte

FKS_INLINE unsigned kw_fks_byte(const char *s) { return *s & 0xff; }

//@helper kw_fks_unit

/* The 16-bit unit at s. It is copied, since in C++ its type may be char16_t. */
FKS_INLINE unsigned kw_fks_unit(const void *s)
{
    uint16_t unit;
    memcpy(&unit, s, sizeof unit); //@if is_clear
    char *const copy = FKS_CAST(char *, FKS_CAST(void *, &unit)); //@if !is_clear
    copy[0] = kw_fks_bytes(s)[0]; //@if !is_clear
    copy[1] = kw_fks_bytes(s)[1]; //@if !is_clear
    return unit;
}

//@helper kw_fks_load1
FKS_INLINE uint32_t kw_fks_load1(const char *s) { return FKS_CAST(unsigned char, *s); }
//@helper kw_fks_load2
FKS_INLINE uint32_t kw_fks_load2(const char *s) { kw_fks_LOAD(uint16_t, 2); return n & 0xffff; }
//@helper kw_fks_load4
FKS_INLINE uint32_t kw_fks_load4(const char *s) { kw_fks_LOAD(uint32_t, 4); return n & 0xffffffff; }
//@helper kw_fks_load8
FKS_INLINE uint64_t kw_fks_load8(const char *s) { kw_fks_LOAD(uint64_t, 8); return n; }
//@helper

//@helper kw_fks_short_length
/* The length of a string, counted no further than one past the longest keyword. */
//@each_unit
FKS_INLINE size_t kw_fks_short_length(const $any_unit *s)
{
    size_t len = 0;
    while (len != KW_MAX_LENGTH + 1L && $unit_at(s + len) != 0)
        len++;
    return len;
}

