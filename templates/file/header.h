//@use file/notice.h
#ifndef KW_FKSGEN_H
#define KW_FKSGEN_H

//@use file/interface.h

#endif /* KW_FKSGEN_H */
