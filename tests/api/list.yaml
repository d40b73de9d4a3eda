keywords: [if, else, true, null, ~, no, 007, 1e3, "", "a\0b", café]
