keywords_from: {file: list-unknown-hole.def, rows: 'X(<key>)', skip: '= <_G>'}
