ignore_case: true
keywords: [{key: if, aliases: [IF]}]
