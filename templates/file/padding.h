#ifndef FKS_PADDING
#define FKS_PADDING 16
#endif
