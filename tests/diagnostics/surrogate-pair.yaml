{"keywords": ["\ud83d\ude00", "if", "if"]}
