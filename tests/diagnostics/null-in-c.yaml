value_type: void *
default: null
keywords: {a: ~, b: NULL}
