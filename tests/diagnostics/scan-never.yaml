functions: [scan]
keywords: [if, font-size, '+=', café, {key: do, aliases: [do!]}, '']
