functions: [scan]
word_start: [a-z, '#']
keywords: ['#if', 2nd, '@end', 'a#b']
