#include "more.yaml"
keywords:
#ifdef WITH_ASM
  - asm
#endif
  - if
  #if VERSION > 2 /* new */
  - match
  #else
  - switch
  #endif
# ifdef is not supported here
