includes: [a>b.h, <open.h, ""]
keywords: [if]
