//@if multiply_shift
static const uint64_t kw_fks_level1 = $level1;
//@else
#define kw_fks_p UINT64_C($p)
static const struct fks_pair kw_fks_level1 = $level1;
//@end
