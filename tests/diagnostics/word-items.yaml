word: [a-zA-Z, z-a, é, nonascii, -]
keywords: [if]
