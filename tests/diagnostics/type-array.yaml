value_type: int[2]
keywords: {a: '{1, 2}'}
