keywords: [ab]
