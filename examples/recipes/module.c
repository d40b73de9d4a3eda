/* Uses a table with no C library and no system header, as a kernel's module does. */
typedef __SIZE_TYPE__ size_t;
typedef __INT8_TYPE__ int8_t;
typedef __INT16_TYPE__ int16_t;
typedef __INT32_TYPE__ int32_t;
typedef __INT64_TYPE__ int64_t;
typedef __UINT8_TYPE__ uint8_t;
typedef __UINT16_TYPE__ uint16_t;
typedef __UINT32_TYPE__ uint32_t;
typedef __UINT64_TYPE__ uint64_t;
#define NULL ((void *)0)

#define FKS_NO_INCLUDES
#define FKS_NO_VECTOR
#include "module.inc"

int mount_option(const char *name)
{
    return kw_lookup_str(name);
}
