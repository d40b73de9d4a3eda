functions: [scan]
keywords: [order, order by, '<=']
