layout: classic
optimize: size
keywords: [if]
