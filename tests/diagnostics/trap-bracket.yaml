keywords: [a, (, ), [, b]
