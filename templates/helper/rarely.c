#if defined(__GNUC__) && !defined(FKS_PORTABLE)
#define FKS_RARELY(condition) __builtin_expect(!!(condition), 0)
#else
#define FKS_RARELY(condition) (condition)
#endif
