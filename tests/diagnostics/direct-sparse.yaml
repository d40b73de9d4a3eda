layout: direct
key_type: uint32
keywords: [22, 80, 5432]
