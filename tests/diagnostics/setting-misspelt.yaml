nmae: kw
ignorecase: true
zzz: 1
keywords: [if]
