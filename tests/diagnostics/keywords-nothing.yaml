keywords:
