word: [a-z, - ]
keywords: [if]
