functions: [prefix]
whole_words: yes
keywords: ['!in']
