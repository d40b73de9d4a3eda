functions: scan
word: a-z, _
keywords: [if]
