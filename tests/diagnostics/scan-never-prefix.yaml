functions: [scan, prefix]
keywords: [if, '+=', not-in]
