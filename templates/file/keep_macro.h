//@part save
#ifdef $macro /* yours, which a standard header must not replace */
#define kw_fks_HAS_$macro
#pragma push_macro("$macro")
#undef $macro
#endif
//@part supply
#ifndef kw_fks_HAS_$macro
#include <limits.h>
#endif
//@part restore
#ifdef kw_fks_HAS_$macro
#undef kw_fks_HAS_$macro
#pragma pop_macro("$macro")
#elif defined($macro)
#pragma push_macro("$macro")
#undef $macro
typedef int $macro; /* If this clashes, the name is yours: define FKS_NO_INCLUDES. */
#pragma pop_macro("$macro")
#endif
