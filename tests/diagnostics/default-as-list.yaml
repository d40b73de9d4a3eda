value_type: struct pair
default: [0, 0]
keywords: []
