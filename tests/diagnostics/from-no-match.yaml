keywords_from: {file: from-no-match.def, rows: 'X(<key>)'}
