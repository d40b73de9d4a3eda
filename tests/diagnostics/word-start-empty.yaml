functions: [scan]
word_start: []
keywords: [if]
