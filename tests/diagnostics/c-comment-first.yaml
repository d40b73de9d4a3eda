// The keywords
keywords: [if]
