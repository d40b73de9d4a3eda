keywords: if
