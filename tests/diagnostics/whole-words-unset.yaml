functions: [scan, prefix]
keywords: ['!', '!in', '#if', in, order by]
