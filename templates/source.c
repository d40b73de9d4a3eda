//@use notice.h
//@if has_header
#include $header
//@else
//@put includes
//@end
//@if standalone

//@put runtime
//@else
#include "fks.h"
//@end

//@if !has_header
//@use types.h
//@end
//@if has_prototypes
//@use prototypes.h

//@end
//@if empty
//@use api_empty.c
//@else
//@use lookup.c
//@use api.c
//@end
//@use data.c

//@use capacity.c
