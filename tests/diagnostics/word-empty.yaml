word: []
keywords: [if]
