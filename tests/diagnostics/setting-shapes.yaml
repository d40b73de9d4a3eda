name: [a]
ignore_case:
includes: a.h
fields: {name: a}
banner: "a\0b"
keywords: [if]
