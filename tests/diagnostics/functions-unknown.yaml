functions: [scna, kw_lookup, everything]
keywords: [if]
