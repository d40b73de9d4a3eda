keywords_from: {file: from-marker.def, rows: 'X(<key>)', after: END, before: BEGIN}
