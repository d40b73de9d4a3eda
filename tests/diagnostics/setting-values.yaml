ignore_case: flase
enum: yes
layout: flta
family: sha
optimize: 1
key_type: int
seed: 12abc
keywords: [if]
