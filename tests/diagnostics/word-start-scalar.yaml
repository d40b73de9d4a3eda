functions: [scan]
word_start: a-z
keywords: [if]
