name: kw
functions: [prefix, key]
whole_words: true
ignore_case: true
keywords: [order, order by, is, is not]
