layout: direct
keywords: [if]
