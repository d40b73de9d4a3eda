first_position: 258
not_found: 259
keywords: [if, else]
