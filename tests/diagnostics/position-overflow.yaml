first_position: 2147483646
keywords: [if, else, while]
