name: fks
keywords: [if]
