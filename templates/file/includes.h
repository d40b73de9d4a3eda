$first_includes
#ifndef FKS_NO_INCLUDES
#include <stddef.h>
#include <stdint.h>
#endif
$includes
