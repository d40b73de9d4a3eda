//@use notice.h
#ifndef KW_FKSGEN_H
#define KW_FKSGEN_H

//@put includes
#include <stddef.h>
//@if strings

#ifndef FKS_PADDING
#define FKS_PADDING $padding
#endif
//@else
#include <stdint.h>
//@end

//@use types.h
//@if !static
//@use prototypes.h

//@end
#endif /* KW_FKSGEN_H */
