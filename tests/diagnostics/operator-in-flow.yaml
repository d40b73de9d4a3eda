keywords: [+, *=, <]
