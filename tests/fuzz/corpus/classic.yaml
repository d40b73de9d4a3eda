layout: classic
family: multiply-shift
key_type: uint64
seed: 7
keywords: [0, 4294967291, 0xffffffffffffffff]
