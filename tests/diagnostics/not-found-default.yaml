first_position: -2
keywords: [if, else]
