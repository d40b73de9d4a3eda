name: kw
functions: [scan_str, prefix_str]
whole_words: true
keywords: ['!', '!in', '#', '#if', in]
