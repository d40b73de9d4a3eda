keywords: [
  if, // a remark
  else]
