default: 0
keywords: [if]
