#if !defined(FKS_NO_INCLUDES)$condition
#include <$library>
#endif
