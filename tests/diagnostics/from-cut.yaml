keywords_from: {file: from-cut.def, rows: 'X(<key>, <_>)', before: LAST}
