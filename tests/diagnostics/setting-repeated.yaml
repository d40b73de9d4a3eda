name: a
keywords: [if]
name: b
keywords: [else]
