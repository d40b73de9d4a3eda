functions: [scan_str, prefix_str]
keywords: ['!', '!in', in]
