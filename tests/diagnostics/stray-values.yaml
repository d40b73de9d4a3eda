value_type: string
keywords:
  a: “hello”
  b: hello // a remark
