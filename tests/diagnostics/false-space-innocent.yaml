keywords: [a b, if, if]
