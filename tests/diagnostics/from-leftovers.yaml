value_type: int
keywords_from: {file: from-leftovers.def, rows: '{"<key>", <value>}'}
keywords: [{key: inlin, value: 7}]
