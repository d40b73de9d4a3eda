key_type: uint64
keywords: [-1, 18446744073709551616]
