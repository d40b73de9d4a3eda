key_type: uint32
functions: [scan_str, prefix_str, word_length]
keywords: [1]
