keywords_from: {file: nowhere.def, rows: 'X(<key>)'}
