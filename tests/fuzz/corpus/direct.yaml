layout: direct
key_type: int32
keywords: [-3, 0x10, 7]
