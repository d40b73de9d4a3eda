fields: [{name: enc, type: int[2]}]
keywords: []
