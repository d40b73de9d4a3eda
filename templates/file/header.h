//@use file/notice.h
#ifndef $guard
#define $guard

//@use file/interface.h

#endif /* $guard */
