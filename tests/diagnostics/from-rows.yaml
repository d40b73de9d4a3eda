value_type: int
keywords_from: {file: from-rows.def, rows: 'X("<key>", <value>)'}
