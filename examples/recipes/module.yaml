name: kw
functions: [lookup_str]
keywords: [ro, rw, noexec, nosuid]
