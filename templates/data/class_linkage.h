#if defined(__cplusplus) && defined(__clang__) /* the type may be a class, and still links as C */
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wreturn-type-c-linkage"
#endif
//@use guarded
#if defined(__cplusplus) && defined(__clang__)
#pragma clang diagnostic pop
#endif
