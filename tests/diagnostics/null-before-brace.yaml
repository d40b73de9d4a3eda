value_type: string
keywords: {a: !!null}
