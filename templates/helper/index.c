/* C can leave a row out and zero it, if the next one says where it belongs. C++ cannot. */
#ifdef __cplusplus
#define kw_fks_AT(index)
#else
#define kw_fks_AT(index) [index] =
#endif
