first_position: 2147483648
not_found: TOK_LAST + 1
keywords: [if]
