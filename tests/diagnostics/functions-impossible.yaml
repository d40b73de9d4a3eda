key_type: int32
functions: [lookup_padded, value, find, lookup_str, scan, prefix]
keywords: [1]
