seed: -1
keywords: [if]
