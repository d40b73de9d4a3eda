#ifndef FKS_NO_INCLUDES
#include <limits.h>
#include <stddef.h>
#include <stdint.h>
#endif
