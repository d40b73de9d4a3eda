functions: [scan, value_at]
keywords: [if]
