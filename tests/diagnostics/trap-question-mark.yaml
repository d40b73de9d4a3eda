value_type: int
keywords: {?=: 1, x: 2, ? y: 3, ?.: 4}
