#ifdef __cplusplus
#define FKS_CAST(type, value) static_cast<type>(value)
#else
#define FKS_CAST(type, value) ((type)(value))
#endif
