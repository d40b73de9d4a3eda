keywords: [
  if,
  #if,
  else
]
