#ifdef __cplusplus
extern "C" {
#endif
//@use functions
#ifdef __cplusplus
}
#endif
