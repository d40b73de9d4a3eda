includes: [types.h]
value_type: int (*)(int)
keywords: {twice: twice}
