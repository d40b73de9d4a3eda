value_type: ' '
fields: [{name: a, type: int, default: ''}]
keywords: []
