name: kw
functions: [word_length, lookup]
keywords: [nil, 'defined?']
