value_type: int
keywords: {if:TOK}
