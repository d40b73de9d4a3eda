functions: [scan]
word_start: [letters, z-a, é]
keywords: [if]
