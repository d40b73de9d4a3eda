enum: true
value_type: const int
default: 5
fields: [{name: a, type: int}, {name: b, type: string}]
keywords: []
