name: kw
functions: [word_length, lookup]
keywords: [if, while]
