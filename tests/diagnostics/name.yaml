name: my-table
keywords: [if]
