layout: direct
key_type: uint32
family: multiply-shift
keywords: [1]
