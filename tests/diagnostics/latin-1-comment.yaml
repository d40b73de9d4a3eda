# résumé
keywords: [if]
