name: tk
includes: [tokens.h]
first_position: TK_FIRST_POSITION
not_found: TK_NOT_FOUND
keywords: [if, else]
