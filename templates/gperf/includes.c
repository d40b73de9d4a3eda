#ifndef FKS_NO_INCLUDES
//@use headers
#endif
