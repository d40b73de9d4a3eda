keywords: [if, else
  while, for]
