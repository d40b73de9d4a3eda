key_type: uint32
ignore_case: true
keywords: [1]
