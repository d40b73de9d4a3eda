keywords: [
  if,
#ifndef SMALL
  asm,
#else
  tiny,
#endif
]
