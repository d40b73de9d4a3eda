keywords: [if else while]
