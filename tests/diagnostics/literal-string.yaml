value_type: const char *
default: "none"
keywords:
  a: "hello"
  b: hello world
  c: '"right"'
  d: NAME
  e: "(NAME)"
