key_type: utf16
functions: [scan]
keywords: [if, '+=', end if]
