name: kw
keywords: [if]
